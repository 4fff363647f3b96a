import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Fetched, run } from './packages.ts';

const CRATES = [
  ...['qt_core', 'qt_gui', 'qt_widgets', 'qt_ui_tools', 'qt_qml', 'qt_charts'],
  ...['qt_3d_core', 'qt_3d_render', 'qt_3d_input', 'qt_3d_logic', 'qt_3d_extras'],
];
/** The crates' last release. */
const DEFAULT_VERSION = '0.5.0';

// The real build helper compiles the C++ wrappers, which docs do not need.
const BUILD_HELPER_MANIFEST = `[package]
name = "qt_ritual_build"
version = "0.5.0"
edition = "2021"

[lib]
path = "lib.rs"
`;
const BUILD_HELPER = `pub fn run(_crate_name: &str) {
    let out = std::path::PathBuf::from(std::env::var("OUT_DIR").unwrap());
    std::fs::copy("src/ffi.in.rs", out.join("ffi.rs")).unwrap();
}
`;

/** Runs `cargo doc` on the Qt crates, unless its output is there already. Needs neither Qt nor a C++ compiler. */
export function fetchRust(directory: string, version: string = DEFAULT_VERSION): Fetched {
  const docs = join(directory, `doc-${version}`);
  if (!existsSync(docs)) {
    const project = join(directory, 'project');
    writeProject(project, version);
    const packages = CRATES.flatMap((crate) => ['--package', crate]);
    run('cargo', ['doc', '--no-deps', '--target-dir', 'target', ...packages], project);
    const output = join(project, 'target', 'doc');
    rmSync(join(output, 'src'), { recursive: true, force: true });
    renameSync(output, docs);
    rmSync(project, { recursive: true });
  }
  return { inputs: [docs], package: 'qt_core and its family', version };
}

function writeProject(project: string, version: string): void {
  mkdirSync(join(project, 'build-helper'), { recursive: true });
  writeFileSync(join(project, 'build-helper', 'Cargo.toml'), BUILD_HELPER_MANIFEST);
  writeFileSync(join(project, 'build-helper', 'lib.rs'), BUILD_HELPER);
  writeFileSync(join(project, 'lib.rs'), '');
  writeFileSync(join(project, 'Cargo.toml'), manifest(version));
}

/** `ritual_rustdoc` turns on the items that only some Qt versions have. */
function manifest(version: string): string {
  const dependencies = CRATES.map((crate) => `${crate} = { version = "=${version}", features = ["ritual_rustdoc"] }`);
  return `[package]
name = "qt-docs"
version = "0.0.0"
edition = "2021"

[lib]
path = "lib.rs"

[workspace]

[dependencies]
${dependencies.join('\n')}

[patch.crates-io]
qt_ritual_build = { path = "build-helper" }
`;
}
