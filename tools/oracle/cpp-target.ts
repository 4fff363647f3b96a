import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseVersion } from '../../src/reference/versions.ts';
import { packagePath } from '../../src/store/package.ts';
import { driverSource } from './cpp-source.ts';
import { DRIVER_ENVIRONMENT, runProgram } from './process.ts';
import { type Row, rowsOf } from './rows.ts';
import type { Target } from './target.ts';

const HEADERS = ['driver.hpp', 'further.hpp'];
const SANITISER = '-fsanitize=signed-integer-overflow,float-cast-overflow';
// A release build, as applications ship. The second definition brings back the members that Qt 5.0 deprecated.
const FLAGS = ['-std=c++17', '-O0', '-fPIC', '-w', '-DQT_NO_DEBUG', '-DQT_DISABLE_DEPRECATED_BEFORE=0'];

/** Compiles the driver against the system's Qt 5 or Qt 6, unless the same driver was compiled before. */
export function cppTarget(major: 5 | 6, suite?: readonly Row[]): Target {
  const hint = `The oracle needs g++, pkg-config and Debian's ${major === 5 ? 'qtbase5-dev' : 'qt6-base-dev'}.`;
  const ask = (option: string): string[] =>
    runProgram('pkg-config', [option, `Qt${major}Gui`], { hint })
      .trim()
      .split(/\s+/);
  const [fullVersion = ''] = ask('--modversion');
  const version = parseVersion(fullVersion);
  const rows = rowsOf(version, suite);
  const source = driverSource(rows);
  const headers = new Map(HEADERS.map((name) => [name, readFileSync(packagePath(`tools/oracle/${name}`), 'utf8')]));
  const digest = createHash('sha256')
    .update([source, ...headers.values(), SANITISER, ...FLAGS].join('\n'))
    .digest('hex');
  const folder = packagePath(`.cache/oracle/cpp-${fullVersion}-${digest.slice(0, 12)}`);
  const [program, object] = [join(folder, 'driver'), join(folder, 'driver.o')];
  if (!existsSync(program)) {
    mkdirSync(folder, { recursive: true });
    for (const [name, text] of headers) writeFileSync(join(folder, name), text);
    writeFileSync(`${program}.cpp`, source);
    runProgram('g++', [...FLAGS, SANITISER, ...ask('--cflags'), '-c', `${program}.cpp`, '-o', object], { hint });
    // Linked without the sanitiser's runtime: the driver has its own handlers.
    runProgram('g++', [object, ...ask('--libs'), '-o', `${program}.new`], { hint });
    renameSync(`${program}.new`, program);
  }
  const run = (input: string): string =>
    runProgram(program, [], { input, env: DRIVER_ENVIRONMENT, hint: 'A case crashed the driver.' });
  return { through: 'C++', version, rows, sanitised: true, run };
}
