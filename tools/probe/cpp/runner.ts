import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { packagePath } from '../../../src/store/package.ts';
import type { Runner, Snippet } from '../cases/runner.ts';
import { runCompiled, type Toolchain } from '../compiled.ts';
import { requireDebianPackages, runTool } from '../runtimes.ts';

const DEBIAN_PACKAGES = { qt5: ['qtbase5-dev'], qt6: ['qt6-base-dev', 'qt6-qpa-plugins'] };
type CppColumn = keyof typeof DEBIAN_PACKAGES;

/** The program that runs the snippets, and the Qt modules that it links. */
export interface CppDriver {
  file: string;
  modules: readonly string[];
  /** Runs it in a network namespace of its own. */
  isOffline?: boolean;
}

const CASE_DRIVER: CppDriver = { file: 'tools/probe/cpp/driver.cpp', modules: ['Gui'] };

function casesFile(snippets: Snippet[]): string {
  return snippets.map(({ statements, result }) => `[] { ${statements.join(' ')} return show(${result}); },\n`).join('');
}

function toolchain(column: CppColumn, { file, modules, isOffline }: CppDriver): Toolchain {
  return {
    prepare: async (snippets, folder) => {
      await writeFile(join(folder, 'cases.inc'), casesFile(snippets));
      const libraries = modules.map((module) => `Qt${column.at(-1)}${module}`);
      const flags = await runTool('pkg-config', ['--cflags', '--libs', ...libraries]);
      // Without assertions, like the release builds that the bindings wrap.
      const options = ['-std=c++17', '-fPIC', '-w', '-DQT_NO_DEBUG', '-I.', '-o', 'driver'];
      const driver = packagePath(file);
      return { program: 'g++', args: [...options, driver, ...flags.trim().split(/\s+/)] };
    },
    errorLine: /^(?:\.\/)?cases\.inc:(\d+):\d+: +(?:error|required from here)/gm,
    placeholder: { statements: [], result: '0' },
    driver: (folder) =>
      isOffline
        ? { program: 'unshare', args: ['--map-root-user', '--net', join(folder, 'driver')] }
        : { program: join(folder, 'driver'), args: [] },
  };
}

export function cppRunner(column: CppColumn, driver = CASE_DRIVER): Runner {
  return {
    column,
    setUp: () => requireDebianPackages(['g++', 'pkgconf', ...DEBIAN_PACKAGES[column]]),
    run: (snippets) => runCompiled(snippets, toolchain(column, driver)),
  };
}
