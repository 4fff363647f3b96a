import { copyFile, mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readBundledSnapshot } from '../../../src/store/bundled.ts';
import { packagePath } from '../../../src/store/package.ts';
import type { Run, Runner, Snippet } from '../cases/runner.ts';
import { runCompiled, type Toolchain } from '../compiled.ts';
import { requireDebianPackages } from '../runtimes.ts';
import { namingResults } from './results.ts';

const VERSION = '0.5.0';
/** Without qt_widgets, which no case needs and which doubles the time to build. */
const MANIFEST = `[package]
name = "qt-probe"
version = "0.0.0"
edition = "2021"

[workspace]

[dependencies]
cpp_core = "=0.6.0"
qt_core = "=${VERSION}"
qt_gui = "=${VERSION}"

[profile.dev]
debug = false
incremental = false
`;

const home = packagePath('.cache/runtimes/rust');

const places = ['--manifest-path', join(home, 'Cargo.toml'), '--target-dir', join(home, 'target')];

/** What it takes to build other code beside the cases. */
export const RUST_RUNTIME = {
  home,
  cargoArguments: ['build', '--quiet', '--color', 'never', '--message-format', 'short', ...places],
  // The crates' C++ half asks for debug information, which only this flag of GCC's can take back.
  env: { CXXFLAGS: '-gtoggle -w', QT_SELECT: '5', CRATES_VERSION: VERSION },
};

function casesArray(snippets: Snippet[]): string {
  const closures = snippets.map(
    ({ statements, result }) => `|| unsafe { ${statements.join(' ')} let text = (&&Shown(${result})).text(); text },`,
  );
  return `[${closures.join('\n')}\n]\n`;
}

const toolchain: Toolchain = {
  prepare: async (snippets) => {
    await mkdir(join(home, 'src'), { recursive: true });
    await writeFile(join(home, 'Cargo.toml'), MANIFEST);
    await writeFile(join(home, 'src/cases.rs'), casesArray(snippets));
    await copyFile(packagePath('tools/probe/rust/driver.rs'), join(home, 'src/main.rs'));
    return { program: 'cargo', args: RUST_RUNTIME.cargoArguments, env: RUST_RUNTIME.env };
  },
  errorLine: /^src\/cases\.rs:(\d+):\d+: error/gm,
  placeholder: { statements: [], result: 'false' },
  driver: () => ({ program: join(home, 'target/debug/qt-probe'), args: [] }),
};

async function setUp(): Promise<void> {
  await requireDebianPackages(['qtbase5-dev', 'cmake', 'make', 'g++']);
  await runCompiled([], toolchain);
}

async function run(snippets: Snippet[]): Promise<Run> {
  const { results, ...versions } = await runCompiled(snippets, toolchain);
  return { ...versions, results: namingResults(results, readBundledSnapshot('rust')) };
}

export const rustRunner: Runner = { column: 'rust', setUp, run };
