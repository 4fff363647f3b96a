import { BINDINGS } from '../../src/bindings/index.ts';
import { unique } from '../../src/util/collections.ts';
import { runPythonScript } from '../probe/python/run.ts';
import type { PythonColumn } from '../probe/runtimes.ts';
import { type Answer, type Call, type Run, UNTRIED } from './calls.ts';
import { isSafeMember } from './safety.ts';
import { LACKING, type Values } from './values.ts';

/** What calls.py reads. The call is taken if any of its variants, each a list of arguments, is. */
interface Request {
  receiver: string;
  name?: string;
  variants: string[][];
  keyword?: string;
  isSignal: boolean;
  filler?: { name: string; value: string };
}

/** The arguments. C++'s `const char *` is text in one binding and bytes in another, so both are offered. */
function variantsOf({ params, declaredBy, entry, column }: Call, values: Values): (string | undefined)[][] {
  const types = params.map(({ type = '' }) => ({ type, ...BINDINGS[declaredBy.binding].neutralType(type) }));
  // Bindings return what C++ writes through a pointer to a plain value.
  const passed = types.filter(({ name, writable }) => !(writable && /^(?:int|float|bool)$/.test(name)));
  const args = passed.map(({ type }) => values.of({ text: type, by: declaredBy, scope: entry }, column));
  const isChars = passed.map(
    ({ name, alternatives }) => declaredBy.language === 'cpp' && name === 'string' && alternatives,
  );
  return isChars.some(Boolean) ? [args, args.map((arg, index) => (isChars[index] ? "b'a'" : arg))] : [args];
}

function requestFor(call: Call, values: Values): Request | Answer {
  const { entry, row, column, keyword, filler } = call;
  const cell = row.columns[column.id];
  const members = cell?.forms.map(({ member }) => member) ?? [];
  const path = values.pathOf(entry, column);
  if (!path || !isSafeMember(row.name) || !members[0] || cell?.owner) return UNTRIED;
  const variants = variantsOf(call, values);
  if (variants[0]?.includes(LACKING)) return { outcome: 'refused' };
  const isConstructor = row.kind === 'constructor';
  const needsNoInstance =
    isConstructor || entry.kind !== 'class' || members.every(({ qualifiers }) => qualifiers?.includes('static'));
  const holder = entry.kind === 'module' ? cell?.module : path;
  const receiver = needsNoInstance ? holder : values.instanceOf(entry, column);
  if (!receiver || variants[0]?.includes(undefined)) return UNTRIED;
  const setter = `set${row.name.charAt(0).toUpperCase()}${row.name.slice(1)}`;
  const value = filler && isSafeMember(setter) && values.of({ ...filler, scope: entry }, column);
  return {
    receiver,
    name: isConstructor ? undefined : members[0].name,
    variants: variants as string[][],
    keyword,
    isSignal: row.kind === 'signal',
    filler: value && value !== LACKING ? { name: setter, value } : undefined,
  };
}

/**
 * Some types do not say which values will do: `object` may mean a signal, and `bytes` a slot's signature. A refusal of
 * our value then shows nothing, unless the column that declares the type took it. Nor does it show anything that
 * another column takes the one value that we chose for `object`.
 */
function weighed(answer: Answer, { params, column, declaredBy, entry }: Call): Answer {
  const types = params.map(({ type = '' }) => BINDINGS[declaredBy.binding].neutralType(type));
  const has = (...names: string[]): boolean => types.some(({ name }) => names.includes(name));
  const isOwn = column === declaredBy;
  if (answer.outcome === 'taken') return has('any') && !isOwn ? UNTRIED : answer;
  const hasChars =
    declaredBy.language === 'cpp' && types.some(({ name, alternatives }) => name === 'string' && alternatives);
  // The overloads of a free function may be spread over several modules.
  const isGuess = has('any', 'callable', 'bytes') || hasChars || entry.kind === 'module';
  return isGuess && (isOwn || declaredBy.language === 'cpp') ? UNTRIED : answer;
}

export async function runInPython(column: PythonColumn, calls: readonly Call[], values: Values): Promise<Run> {
  const texts = calls
    .map((call) => requestFor(call, values))
    .map((each) => ('outcome' in each ? each : JSON.stringify(each)));
  const distinct = unique(texts.filter((each) => typeof each === 'string'));
  const modules = unique(distinct.join().match(/\bQt\w+(?=[."])/g) ?? []);
  const request = { modules, calls: distinct.map((text) => JSON.parse(text) as Request) };
  const { version, answers } = await runPythonScript<Run>(column, 'calls.py', request);
  const byText = new Map(distinct.map((text, index) => [text, answers[index]]));
  const answerTo = (text: string | Answer, index: number): Answer =>
    typeof text === 'string' ? weighed(byText.get(text) ?? UNTRIED, calls[index] as Call) : text;
  return { version, answers: texts.map(answerTo) };
}
