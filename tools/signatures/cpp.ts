import { spawnSync } from 'node:child_process';
import { UserError } from '../../src/schema/errors.ts';
import { unique } from '../../src/util/collections.ts';
import { runTool } from '../probe/runtimes.ts';
import { type Answer, type Call, type Run, UNTRIED } from './calls.ts';

/** Those of Debian's qtbase packages. */
const MODULES = 'Core Gui Widgets Network Sql Xml Test PrintSupport DBus Concurrent'
  .split(' ')
  .map((name) => `Qt${name}`);
const NO_SUCH_TYPE = /does not name a type|not been declared|not declared in this scope|is not a member of/;
const NO_SUCH_CALL =
  /no matching function|no member named|is not a member of|cannot convert|invalid conversion|too (?:many|few) arg/;

/** Three lines, which fail apart: the types of the arguments, the call, and its result. */
function linesOf({ entry, row, column, params, form }: Call): string | undefined {
  const cell = row.columns[column.id];
  const members = cell?.forms.map(({ member }) => member) ?? [];
  const isReachable = members.every(({ qualifiers }) => !qualifiers?.includes('template')) && row.kind !== 'macro';
  if (
    !MODULES.includes(cell?.module ?? '') ||
    !isReachable ||
    /\bT\b|\bKey\b/.test(params.map(({ type }) => type).join())
  )
    return undefined;
  const owner = entry.columns[column.id]?.names[0];
  const types = params.map(({ type }, index) => `using A${index} = ${type};`).join(' ');
  const args = params.map((_, index) => `std::declval<A${index}>()`).join(', ');
  const isFree = entry.kind === 'module' || members.every(({ qualifiers }) => qualifiers?.includes('free'));
  const callee = isFree ? row.name : row.kind === 'constructor' ? owner : `${owner}::${row.name}`;
  const list = params.map((_, index) => `A${index}`).join(', ');
  // A connection needs the exact types, where a call would convert them.
  const use = row.kind === 'signal' ? `QOverload<${list}>::of(&${callee})` : `${callee}(${args})`;
  const result = form?.member.result;
  const check = result && `static_assert(std::is_same_v<std::decay_t<decltype(${use})>, std::decay_t<${result}>>);`;
  // From a derived class, protected members and nested types are in reach.
  const base = entry.kind === 'class' ? `: ${owner}` : '';
  return `struct Trial ${base} { void trial() { ${types}\nusing Result = decltype(${use});\n${check ?? ''} } };`;
}

function answerFrom([types, call, result]: (string | undefined)[], { form, column, declaredBy }: Call): Answer {
  // A type that its own column lacks is newer than the headers, or not on this platform.
  if (types) return NO_SUCH_TYPE.test(types) && column !== declaredBy ? { outcome: 'refused' } : UNTRIED;
  if (call) return NO_SUCH_CALL.test(call) ? { outcome: 'refused' } : UNTRIED;
  return { outcome: 'taken', result: form && !result ? 'as declared' : undefined };
}

/** Compiles the calls against Qt's headers. Nothing runs. */
export async function compileInCpp(column: 'qt5' | 'qt6', calls: readonly Call[]): Promise<Run> {
  const library = `Qt${column.at(-1)}Core`;
  const texts = calls.map(linesOf);
  const distinct = unique(texts.flatMap((text) => text ?? []));
  const source = [
    ...MODULES.map((module) => `#include <${module}/${module}>`),
    '#line 1 "trials"',
    ...distinct.map((text, index) => `namespace trial${index} { ${text} }`),
  ];
  const flags = (await runTool('pkg-config', ['--cflags', library])).trim().split(/\s+/);
  // QtTest declares its functions for windows only where their modules are linked.
  const options = [
    '-DQT_GUI_LIB',
    '-DQT_WIDGETS_LIB',
    '-std=c++17',
    '-fPIC',
    '-w',
    '-fsyntax-only',
    '-fno-diagnostics-show-caret',
    '-xc++',
    '-',
  ];
  const { stderr, error } = spawnSync('g++', [...flags, ...options], {
    input: source.join('\n'),
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C' },
    maxBuffer: 1 << 28,
  });
  const fatal = error?.message ?? /.*fatal error.*/.exec(stderr)?.[0];
  if (fatal) throw new UserError(`g++ failed. \`npm run probe -- setup\` installs what it needs.\n${fatal}`);
  const complaints = [...stderr.matchAll(/^trials:(\d+):\d+: error: (.*)/gm)].reverse();
  const byLine = new Map(complaints.map(([, line, text]) => [Number(line), text]));
  const answers = calls.map((call, index) => {
    const at = 3 * distinct.indexOf(texts[index] ?? '');
    return at < 0
      ? UNTRIED
      : answerFrom(
          [1, 2, 3].map((line) => byLine.get(at + line)),
          call,
        );
  });
  return { version: (await runTool('pkg-config', ['--modversion', library])).trim(), answers };
}
