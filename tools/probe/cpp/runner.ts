import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { packagePath } from '../../../src/store/package.ts';
import type { Runner, Snippet } from '../cases/runner.ts';
import { runCompiled, type Toolchain } from '../compiled.ts';
import { requireDebianPackages, runTool } from '../runtimes.ts';

const DEBIAN_PACKAGES = { qt5: ['qtbase5-dev'], qt6: ['qt6-base-dev', 'qt6-qpa-plugins'] };
type CppColumn = keyof typeof DEBIAN_PACKAGES;

function casesFile(snippets: Snippet[]): string {
  return snippets.map(({ statements, result }) => `[] { ${statements.join(' ')} return show(${result}); },\n`).join('');
}

function toolchain(column: CppColumn): Toolchain {
  return {
    prepare: async (snippets, folder) => {
      await writeFile(join(folder, 'cases.inc'), casesFile(snippets));
      const flags = await runTool('pkg-config', ['--cflags', '--libs', `Qt${column.at(-1)}Gui`]);
      // Without assertions, like the release builds that the bindings wrap.
      const options = ['-std=c++17', '-fPIC', '-w', '-DQT_NO_DEBUG', '-I.', '-o', 'driver'];
      const driver = packagePath('tools/probe/cpp/driver.cpp');
      return { program: 'g++', args: [...options, driver, ...flags.trim().split(/\s+/)] };
    },
    errorLine: /^(?:\.\/)?cases\.inc:(\d+):\d+: +(?:error|required from here)/gm,
    placeholder: { statements: [], result: '0' },
    driver: (folder) => ({ program: join(folder, 'driver'), args: [] }),
  };
}

export function cppRunner(column: CppColumn): Runner {
  return {
    column,
    setUp: () => requireDebianPackages(['g++', 'pkgconf', ...DEBIAN_PACKAGES[column]]),
    run: (snippets) => runCompiled(snippets, toolchain(column)),
  };
}
