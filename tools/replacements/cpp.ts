import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { BINDINGS } from '../../src/bindings/index.ts';
import { splitKey } from '../../src/code/find.ts';
import { type Code, type EntryOf, type Hole, importLines, parseUse, tryWrite } from '../../src/code/index.ts';
import { isFailure } from '../../src/schema/results.ts';
import { packagePath } from '../../src/store/package.ts';
import { unique } from '../../src/util/collections.ts';
import type { Run, Snippet } from '../probe/cases/runner.ts';
import { runCompiled } from '../probe/compiled.ts';
import { runTool } from '../probe/runtimes.ts';
import { sampleOf, typeKeyOf, whyNotRun } from './samples.ts';
import {
  comparisonOf,
  failureOf,
  holesOf,
  namesType,
  type Outcome,
  oldCodeIn,
  type Trial,
  targetOf,
} from './trials.ts';

type CppColumn = 'qt5' | 'qt6';

/** Those of Debian's qtbase packages. */
const MODULES = ['Core', 'Gui', 'Widgets', 'Network', 'Sql', 'Xml', 'PrintSupport', 'Test', 'DBus'];
/** What samples are made of, and what chains of calls pass through. */
const COMMON_HEADERS = [
  'functional',
  'QCompleter',
  'QDateTime',
  'QHeaderView',
  'QSslCipher',
  'QSslConfiguration',
  'QScreen',
  'QAbstractItemModel',
];
const PLAIN_TYPES = new Map(
  Object.entries({ int: 'int', float: 'double', bool: 'bool', callable: 'std::function<void()>' }),
);
const TEMPLATE =
  /^Q(?:(?:Multi)?(Map|Hash)|List|Vector|Set|Future|FutureWatcher|Atomic\w+|\w*(?:List|Vector)Iterator)$|^std::list$/;
/** Values of the classes that C++ alone has. */
const OWN_SAMPLES = new Map(
  Object.entries({
    QByteArray: 'QByteArray("abc")',
    QChar: "QChar('b')",
    QList: 'QList<int>({1, 2, 3})',
    QSet: 'QSet<int>({1})',
    QString: 'QString("abcdef")',
    QVariant: 'QVariant(QString("12"))',
    string: 'QString("ab")',
  }),
);

function withArguments(name: string): string {
  const template = TEMPLATE.exec(name);
  return template ? `${name}<${template[1] ? 'int, int' : 'int'}>` : name;
}

/** `const char *` takes the place of QString where the name says so. */
function typeOf(hole: Hole, trial: Trial, entryOf: EntryOf): string | undefined {
  if (hole.type === 'string')
    return /^(?:member|context|disambiguation|data|name|encoding|sourceText|str)$/.test(hole.text)
      ? 'const char *'
      : 'QString';
  const key = PLAIN_TYPES.get(hole.type ?? '') ?? typeKeyOf(hole, trial, entryOf);
  return key && withArguments(key);
}

function sampleText(hole: Hole, trial: Trial, entryOf: EntryOf): string | undefined {
  if (hole.pointer && hole.type !== 'string') return undefined;
  if (typeOf(hole, trial, entryOf) === 'const char *') return '"ab"';
  const expression = sampleOf(hole, trial, entryOf);
  return (
    OWN_SAMPLES.get(hole.type ?? '') ?? (expression && tryWrite(parseUse(expression), targetOf('qt6', entryOf))?.text)
  );
}

/** Code that runs if every hole has a sample, and is only compiled otherwise. Undefined if a type is not known. */
function snippetOf(
  code: Code,
  holes: readonly Hole[],
  trial: Trial,
  entryOf: EntryOf,
): (Snippet & { runs: boolean }) | undefined {
  if (namesType(trial, entryOf))
    return { statements: [`using Named = ${withArguments(code.text)};`], result: '""', runs: false };
  const values = holes.map((hole) => sampleText(hole, trial, entryOf));
  if (values.every(Boolean) && !whyNotRun(trial, entryOf)) {
    const statements = holes.map(({ text }, index) => `auto ${text} = ${values[index]};`);
    // A call with no result is seen in its receiver.
    const state =
      trial.use.receiver && holes[0]?.text === trial.use.receiver.text ? `shown(${holes[0].text}, 0)` : 'QString()';
    return {
      statements: [...statements, `auto seen = resultOf([&] { return ${code.text}; });`],
      result: `seen.isEmpty() ? ${state} : seen`,
      runs: true,
    };
  }
  const types = holes.map((hole) => typeOf(hole, trial, entryOf));
  if (!types.every(Boolean)) return undefined;
  const declarations = holes.map(({ text, pointer, type }, index) => {
    const nothing = `static_cast<${types[index]} *>(nullptr)`;
    return pointer && type !== 'string' ? `auto ${text} = ${nothing};` : `auto &${text} = *${nothing};`;
  });
  return {
    statements: [`if (false) { auto slot = [] {}; { ${declarations.join(' ')} (void)(${code.text}); } }`],
    result: '""',
    runs: false,
  };
}

async function runCpp(column: CppColumn, snippets: Snippet[], includes: readonly string[]): Promise<Run> {
  const flags = await runTool('pkg-config', [
    '--cflags',
    '--libs',
    ...MODULES.map((name) => `Qt${column.at(-1)}${name}`),
  ]);
  // Qt 5 still has what it hid in 5.0. In Qt 6, a replacement must not be deprecated itself.
  const deprecation = `-DQT_DISABLE_DEPRECATED_BEFORE=${column === 'qt5' ? 0 : '0x060400'}`;
  const options = [
    '-std=c++17',
    '-fPIC',
    '-w',
    '-DQT_NO_DEBUG',
    deprecation,
    '-I.',
    '-Wl,--unresolved-symbols=ignore-all',
  ];
  return runCompiled(snippets, {
    prepare: async (kept, folder) => {
      const lines = kept.map(
        ({ statements, result }) => `[]() -> QString { ${statements.join(' ')} return ${result}; },\n`,
      );
      await writeFile(join(folder, 'cases.inc'), lines.join(''));
      await writeFile(join(folder, 'includes.inc'), unique(includes).join('\n'));
      const driver = packagePath('tools/replacements/driver.cpp');
      return { program: 'g++', args: [...options, '-o', 'driver', driver, ...flags.trim().split(/\s+/)] };
    },
    errorLine: /^(?:\.\/)?cases\.inc:(\d+):\d+: +(?:error|required from here)/gm,
    placeholder: { statements: [], result: '""' },
    driver: (folder) => ({ program: join(folder, 'driver'), args: [] }),
  });
}

/** Compiles snippets in one translation unit, with the headers that their imports and holes name. */
async function attempt(
  column: CppColumn,
  jobs: { trial: Trial; code: Code; holes: Hole[] }[],
  entryOf: EntryOf,
): Promise<{ qtVersion: string; seen: Map<Trial, { result: string; runs: boolean }> }> {
  const root = (await runTool('pkg-config', ['--variable=includedir', `Qt${column.at(-1)}Core`])).trim();
  const isThere = (line: string): boolean =>
    !line.includes('<Q') ||
    MODULES.some((name) => existsSync(join(root, `Qt${name}`, line.slice('#include <'.length, -1))));
  const ready = jobs.flatMap(({ trial, code, holes }) => {
    const outer = (key: string | undefined): string[] =>
      key?.startsWith('Q') ? [`#include <${key.split('::')[0]}>`] : [];
    const needed = [
      ...importLines(code.imports, BINDINGS[column]),
      ...holes.flatMap((hole) => outer(typeKeyOf(hole, trial, entryOf))),
    ];

    const snippet = needed.every(isThere) ? snippetOf(code, holes, trial, entryOf) : undefined;
    return snippet
      ? { trial, snippet, includes: [...needed, ...outer(splitKey(trial.choice.old)[0]).filter(isThere)] }
      : [];
  });
  const seen = new Map<Trial, { result: string; runs: boolean }>();
  if (ready.length === 0) return { qtVersion: '', seen };
  const includes = [...ready.flatMap((each) => each.includes), ...COMMON_HEADERS.map((name) => `#include <${name}>`)];
  const { qtVersion, results } = await runCpp(
    column,
    ready.map(({ snippet }) => snippet),
    includes,
  );
  for (const [index, { trial, snippet }] of ready.entries())
    seen.set(trial, { result: results[index] ?? 'crashes', runs: snippet.runs });
  return { qtVersion, seen };
}

/** Compiles each replacement against Qt 6, runs those whose holes have samples, and the exact ones' old code on Qt 5. */
export async function proveCpp(trials: readonly Trial[], entryOf: EntryOf): Promise<Outcome[]> {
  const after = await attempt(
    'qt6',
    [...trials].map((trial) => ({ trial, code: trial.code, holes: trial.holes })),
    entryOf,
  );
  const exact = trials.filter((trial) => trial.choice.replacement.fit === 'exact' && after.seen.get(trial)?.runs);
  const olds = exact.flatMap((trial) => {
    const code = oldCodeIn('qt5', trial, entryOf);
    return code ? { trial, code, holes: holesOf(trial.use) } : [];
  });
  const before = await attempt('qt5', olds, entryOf);
  return trials.map((trial): Outcome => {
    const { result, runs } = after.seen.get(trial) ?? {};
    if (result === undefined)
      return { trial, verdict: 'untried', detail: 'its headers are not in qtbase, or a type is not known' };
    if (isFailure(result)) return failureOf(trial, after.qtVersion, result);
    const old = before.seen.get(trial)?.result;
    return runs
      ? comparisonOf(trial, old && !isFailure(old) ? old : undefined, result || undefined)
      : { trial, verdict: 'compiled' };
  });
}
