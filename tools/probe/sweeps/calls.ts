import type { EntryOf } from '../../../src/code/index.ts';
import { type CppOverload, cppOverloads, typeName } from '../../../src/code/overloads.ts';
import type { ClassEntry, MemberRow } from '../../../src/schema/model.ts';
import type { Pattern } from '../patterns.ts';
import type { PythonColumn } from '../runtimes.ts';
import { SAMPLES } from '../samples.ts';
import { likeControl, nameIn, type Trial } from './trial.ts';
import { type Argument, argumentFor } from './values.ts';

const FLOAT_GEOMETRY = /^Q(?:Point|Size|Rect|Line|Margins|Polygon)F$/;
const BYTES = Object.entries({ str: "'a'", bytes: "b'a'", QByteArray: "QByteArray(b'a')" });
/** Calls that touch files, or that change what later calls in the same process would see. */
const OUT_OF_BOUNDS =
  /^(?:load|save|print|register|setDefault|insertSubstitution|removeSubstitution|setCacheLimit|setInvalidDataPolicy)/;

/** One C++ overload, with arguments that suit it. */
interface Invocation {
  args: Argument[];
  /** The names that a reader of PySide's stubs, or else of the C++ docs, would use as keywords. */
  names: (string | undefined)[];
  /** A trial that passes `tried` where the control passes `expected`, by default the arguments as they are. */
  trial(pattern: Pattern, variant: string, tried: string[], expected?: string[]): Trial;
}

function keywordNames(row: MemberRow, { column, index, member }: CppOverload): (string | undefined)[] {
  const group = row.overloads.find((each) => each[column]?.includes(index));
  const stub = row.columns.pyside6?.forms[group?.pyside6?.[0] ?? -1]?.member.params;
  const params = stub?.length === member.params?.length ? stub : member.params;
  return params?.map(({ name }) => (name && !/^(?:arg__\d+|from|in|is|lambda)$/.test(name) ? name : undefined)) ?? [];
}

function invocationOf(
  entry: ClassEntry,
  row: MemberRow,
  overload: CppOverload,
  sample: string,
  entryOf: EntryOf,
): Invocation | [] {
  const { params = [], qualifiers = [], result } = overload.member;
  const made = params.map((param, position) => argumentFor(param, position, entry.key, entryOf));
  const gap = made.indexOf(undefined);
  if (qualifiers.includes('protected') || (gap >= 0 && params[gap]?.default === undefined)) return [];
  const args = made.slice(0, gap < 0 ? undefined : gap).flatMap((arg) => arg ?? []);
  const call = (codes: string[], column: PythonColumn): string | undefined => {
    const [name, list] = [nameIn(row, column), `(${codes.join(', ')})`];
    if (!name) return undefined;
    if (row.kind === 'constructor') return entry.key + list;
    if (qualifiers.includes('static')) return `${entry.key}.${name}${list}`;
    return `value = ${sample}; value.${name}${list}${result === 'void' ? '; value' : ''}`;
  };
  const trial: Invocation['trial'] = (pattern, variant, tried, expected = args.map(({ code }) => code)) => ({
    key: row.key,
    pattern,
    variant: `${variant}(${args.map(({ type }) => type).join(', ')})`,
    snippet: (column) => call(tried, column),
    control: (column) => call(expected, column),
    verdict: likeControl,
  });
  return { args, names: keywordNames(row, overload), trial };
}

/** Puts something else in the place of the first argument that `other` has a replacement for. */
function replacingFirst(
  { args }: Invocation,
  other: (arg: Argument) => string | false | undefined,
): string[] | undefined {
  const position = args.findIndex(other);
  return position < 0 ? undefined : args.map((arg, index) => (index === position && other(arg)) || arg.code);
}

function typeTrials(call: Invocation, hasTwin: (from: string, to: string) => boolean): Trial[] {
  const fractional = replacingFirst(
    call,
    ({ type, code }) => type === 'int' && !hasTwin('int', 'float') && `${code}.5`,
  );
  const integral = (type: string): string | undefined =>
    FLOAT_GEOMETRY.test(type) && !hasTwin(type, type.slice(0, -1)) ? SAMPLES.get(type.slice(0, -1)) : undefined;
  const coarse = replacingFirst(call, ({ type }) => integral(type));
  const converted = replacingFirst(call, ({ type }) => integral(type) && `${type}(${integral(type)})`);
  return [
    ...(fractional ? [call.trial('float-for-int', '', fractional)] : []),
    ...(coarse ? [call.trial('int-geometry', '', coarse, converted)] : []),
  ];
}

/** No one type is the declared one here, so any of them that works serves as the control. */
function bytesTrials({ args, trial }: Invocation): Trial[] {
  return args.flatMap(({ type }, position) => {
    if (type !== 'bytes') return [];
    const codes = args.map(({ code }) => code);
    const tried = BYTES.map(([name, code]) =>
      trial('bytes-argument', `${name}@${position}`, codes.with(position, code)),
    );
    const control = (column: PythonColumn): string[] => tried.flatMap(({ snippet }) => snippet(column) ?? []);
    return tried.map((each) => ({ ...each, control, verdict: () => 'taken' }));
  });
}

function keywordTrials({ args, names, trial }: Invocation): Trial[] {
  if (args.length === 0 || args.some((_, index) => !names[index])) return [];
  const byKeyword = (chosen: (arg: Argument) => boolean): string[] =>
    args.map((arg, index) => (chosen(arg) ? `${names[index]}=${arg.code}` : arg.code));
  return [
    ...(args[0]?.optional ? [] : [trial('keywords', 'all', byKeyword(Boolean))]),
    ...(args.at(-1)?.optional
      ? [
          trial(
            'keywords',
            'optional',
            byKeyword(({ optional }) => optional),
          ),
        ]
      : []),
  ];
}

/** `QPoint + QPointF` and the like: C++ converts the integer operand, on either side. */
function mixedOperandTrials(entry: ClassEntry, row: MemberRow, sample: string): Trial[] {
  const twin = FLOAT_GEOMETRY.test(entry.key)
    ? entry.key.slice(0, -1)
    : FLOAT_GEOMETRY.test(`${entry.key}F`) && `${entry.key}F`;
  const symbol = /^operator([-+&|]|==)$/.exec(row.name)?.[1];
  if (!twin || !symbol) return [];
  const snippet = (other: string | undefined) => (column: PythonColumn) =>
    nameIn(row, column) && `${sample} ${symbol} ${other}`;
  return [{ key: row.key, pattern: 'int-geometry', snippet: snippet(SAMPLES.get(twin)), control: snippet(sample) }];
}

/** What a member makes of arguments that are not quite of the declared type, or are passed by keyword. */
export function callTrials(entry: ClassEntry, row: MemberRow, sample: string, entryOf: EntryOf): Trial[] {
  if (row.kind === 'operator') return mixedOperandTrials(entry, row, sample);
  if ((row.kind !== 'method' && row.kind !== 'constructor') || OUT_OF_BOUNDS.test(row.name)) return [];
  const overloads = cppOverloads(row).filter(({ column }) => column !== 'qt4');
  const calls = overloads.flatMap((overload) => invocationOf(entry, row, overload, sample, entryOf));
  const signatures = overloads.map(
    ({ column, member }) => member.params?.map(({ type }) => typeName(column, type)) ?? [],
  );
  return calls.flatMap((call) => {
    // With `translate(qreal, qreal)` beside `translate(int, int)`, a float is no stand-in for an integer.
    const hasTwin = (from: string, to: string): boolean =>
      signatures.some((types) => call.args.every(({ type }, at) => types[at] === (type === from ? to : type)));
    return [...typeTrials(call, hasTwin), ...bytesTrials(call), ...keywordTrials(call)];
  });
}
