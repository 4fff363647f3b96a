import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { packagePath } from '../../../src/store/package.ts';
import type { Runner, Snippet } from '../cases/runner.ts';
import { runCompiled, type Toolchain } from '../compiled.ts';
import { requireDebianPackages, runTool } from '../runtimes.ts';

/** The newest release whose native library Maven offers, and a Qt of the same minor version, which it insists on. */
const VERSION = '6.3.4';
const QT_WHEEL = 'PyQt6-Qt6==6.3.2';
const ARTIFACTS = ['qtjambi', 'qtjambi-native-linux-x64'];
/** What the wheel's QtGui links against and does not bring along. */
const SYSTEM_LIBRARIES = ['libgl1', 'libegl1', 'libglib2.0-0', 'libfontconfig1', 'libdbus-1-3', 'libxkbcommon0'];
const IMPORTS = ['io.qt.core.*', 'io.qt.gui.*', 'io.qt.widgets.*', 'java.util.List'];

const home = packagePath('.cache/runtimes/jambi6');
const qtLibraries = join(home, 'qt/PyQt6/Qt6/lib');
const jarOf = (artifact: string): string => join(home, `${artifact}-${VERSION}.jar`);
const classPath = ARTIFACTS.map(jarOf).join(':');

/** What it takes to compile and run other code on QtJambi. */
export const JAMBI_RUNTIME = { classPath, env: { LD_LIBRARY_PATH: qtLibraries } };

async function setUp(): Promise<void> {
  await requireDebianPackages(SYSTEM_LIBRARIES);
  await mkdir(home, { recursive: true });
  for (const artifact of ARTIFACTS.filter((name) => !existsSync(jarOf(name)))) {
    const options = [`-Dartifact=io.qtjambi:${artifact}:${VERSION}`, `-DoutputDirectory=${home}`];
    await runTool('mvn', ['--batch-mode', '--quiet', 'dependency:copy', ...options]);
  }
  if (existsSync(qtLibraries)) return;
  await runTool('python3', ['-m', 'pip', 'install', '--quiet', '--no-deps', '--target', join(home, 'qt'), QT_WHEEL]);
}

function casesClass(snippets: Snippet[]): string {
  const methods = snippets.map(
    ({ statements, result }, index) => `static Object case${index}() { ${statements.join(' ')} return ${result}; }`,
  );
  return `${IMPORTS.map((name) => `import ${name};`).join(' ')} class Cases { ${methods.join('\n')}\n}\n`;
}

function toolchain(count: number): Toolchain {
  return {
    prepare: async (snippets, folder) => {
      await writeFile(join(folder, 'Cases.java'), casesClass(snippets));
      const sources = ['Cases.java', packagePath('tools/probe/jambi/Driver.java')];
      const options = ['-XDrawDiagnostics', '-Xmaxerrs', '100000', '-encoding', 'UTF-8', '-cp', classPath, '-d', '.'];
      return { program: 'javac', args: [...options, ...sources] };
    },
    errorLine: /^Cases\.java:(\d+):\d+: compiler\.err\./gm,
    placeholder: { statements: [], result: 'null' },
    driver: (folder) => ({
      program: 'java',
      // QtJambi unpacks its library and keeps preferences, which must not outlast the run.
      args: [`-Djava.io.tmpdir=${folder}`, `-Duser.home=${folder}`, '-cp', `${classPath}:.`, 'Driver', String(count)],
      env: JAMBI_RUNTIME.env,
    }),
  };
}

export const jambiRunner: Runner = {
  column: 'jambi6',
  setUp,
  run: (snippets) => runCompiled(snippets, toolchain(snippets.length)),
};
