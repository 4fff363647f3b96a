// Runs programs for real: the C++ as it is, and each translation on its binding.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../../src/store/package.ts';
import { JAMBI_RUNTIME } from '../../../tools/probe/jambi/runner.ts';
import { PYTHON_RUNTIMES, type PythonColumn, pythonExecutable } from '../../../tools/probe/runtimes.ts';
import { RUST_RUNTIME } from '../../../tools/probe/rust/runner.ts';
import { probeEnvironment, runInScratch, withScratchFolder } from '../../../tools/probe/scratch.ts';
import type { Program } from './programs.ts';

const BETWEEN = '@@@@';
const outputsIn = (text: string) => text.split(`${BETWEEN}\n`).slice(1);
const run = (program: string, args: string[], cwd: string, env = {}) =>
  execFileSync(program, args, {
    cwd,
    env: { ...probeEnvironment(cwd), ...env },
    stdio: 'pipe',
    timeout: 300_000,
  }).toString();

/** All in one translation unit, which is kept by its text. */
export function runCpp(programs: Program[]): string[] {
  const source = `#include <QtWidgets>
${programs.map(({ definitions, statements }, index) => `namespace p${index} {\n${definitions}void run() {\n${statements}}\n}`).join('\n')}
int main(int argc, char **argv) {
  qInstallMessageHandler([](QtMsgType type, const QMessageLogContext &, const QString &text) { if (type == QtDebugMsg) puts(qUtf8Printable(text)); });
  QApplication app(argc, argv);
${programs.map((_, index) => `  puts("${BETWEEN}"); p${index}::run();`).join('\n')}
}
#include "main.moc"
`;
  const folder = packagePath('.cache/translate', createHash('sha1').update(source).digest('hex').slice(0, 12));
  const output = join(folder, 'output.txt');
  if (!existsSync(output)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'main.cpp'), source);
    const flags = run('pkg-config', ['--cflags', '--libs', 'Qt6Widgets'], folder).trim().split(/\s+/);
    run(
      join(run('qmake6', ['-query', 'QT_HOST_LIBEXECS'], folder).trim(), 'moc'),
      ['main.cpp', '-o', 'main.moc'],
      folder,
    );
    run('g++', ['-std=c++17', '-fPIC', '-w', 'main.cpp', '-o', 'main', ...flags], folder);
    writeFileSync(output, run('./main', [], folder));
  }
  return outputsIn(readFileSync(output, 'utf8'));
}

export async function runPython(column: PythonColumn, codes: string[]): Promise<string[]> {
  const args = ['-B', join(import.meta.dirname, 'run_programs.py'), PYTHON_RUNTIMES[column].package];
  return JSON.parse(await runInScratch(pythonExecutable(column), args, JSON.stringify(codes)));
}

/** Compiles all at once, and again without those that the compiler names, which get its message as their output. */
function compiledTogether(
  codes: string[],
  attempt: (indexes: number[]) => { errors: string; output: () => string },
): string[] {
  const failed = new Map<number, string>();
  for (;;) {
    const indexes = [...codes.keys()].filter((index) => !failed.has(index));
    const { errors, output } = attempt(indexes);
    const named = [...errors.matchAll(/^\S*\bp(\d+)\b\S*: error.*/gm)];
    for (const [message, index] of named.reverse()) failed.set(Number(index), message);
    if (named.length > 0) continue;
    const outputs = outputsIn(output());
    return codes.map((_, index) => failed.get(index) ?? outputs[indexes.indexOf(index)] ?? 'It did not run.');
  }
}

export function runJava(codes: string[]): Promise<string[]> {
  const { classPath, env } = JAMBI_RUNTIME;
  return withScratchFolder(async (folder) =>
    compiledTogether(codes, (indexes) => {
      const files = indexes.map((index) => {
        mkdirSync(join(folder, `p${index}`), { recursive: true });
        writeFileSync(
          join(folder, `p${index}/Main.java`),
          `package p${index}; ${codes[index]!.replace(/^class Main/m, 'public class Main')}`,
        );
        return `p${index}/Main.java`;
      });
      const calls = indexes.map(
        (index) =>
          `System.out.println("${BETWEEN}"); try { p${index}.Main.main(args); } catch (Throwable e) { System.out.println(e); }`,
      );
      writeFileSync(
        join(folder, 'All.java'),
        `class All { public static void main(String[] args) { io.qt.widgets.QApplication.initialize(args); ${calls.join('\n')} Runtime.getRuntime().halt(0); } }`,
      );
      const { stderr } = spawnSync(
        'javac',
        ['-encoding', 'UTF-8', '-Xmaxerrs', '10000', '-cp', classPath, 'All.java', ...files],
        { cwd: folder, encoding: 'utf8' },
      );
      const options = [`-Djava.io.tmpdir=${folder}`, `-Duser.home=${folder}`, '-cp', `${classPath}:.`, 'All'];
      return { errors: stderr, output: () => run('java', options, folder, env) };
    }),
  );
}

/** As an example of the probes' crate, whose dependencies take minutes to build. */
export function runRust(codes: string[]): string[] {
  const { home, cargoArguments, env } = RUST_RUNTIME;
  const folder = join(home, 'examples/translated');
  mkdirSync(folder, { recursive: true });
  return compiledTogether(codes, (indexes) => {
    for (const index of indexes)
      writeFileSync(join(folder, `p${index}.rs`), codes[index]!.replace(/^fn main/m, 'pub fn main'));
    const calls = indexes.map((index) => `println!("${BETWEEN}"); p${index}::main();`);
    writeFileSync(
      join(folder, 'main.rs'),
      `#![allow(warnings)]\n${indexes.map((index) => `mod p${index};`).join('\n')}\nfn main() { qt_gui::QGuiApplication::init(|_| { ${calls.join('\n')} 0 }) }`,
    );
    const { stderr } = spawnSync('cargo', [...cargoArguments, '--example', 'translated'], {
      env: { ...process.env, ...env },
      encoding: 'utf8',
    });
    return {
      errors: stderr,
      output: () =>
        spawnSync(join(home, 'target/debug/examples/translated'), { env: probeEnvironment(folder), encoding: 'utf8' })
          .stdout,
    };
  });
}
