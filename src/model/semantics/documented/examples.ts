import { forQt, OPERATOR_METHODS, QT_VERSIONS, type QtReference, VALUE_CLASSES } from '../../../reference/index.ts';
import type { Column } from '../../../schema/model.ts';
import type { Example } from '../../../schema/snapshot.ts';
import type { Defect } from './defect.ts';
import { majorOf } from './forms.ts';

type Argument = Example['args'][number];

/** Qt 4.8's reference is written from its docs, so it cannot contradict them. */
function referenceFor(column: Column): QtReference | undefined {
  const minor = column.qtVersion.split('.', 2).join('.');
  const sameMajor = QT_VERSIONS.filter((version) => version !== '4.8' && version.startsWith(`${majorOf(column)}.`));
  const version = sameMajor.find((known) => known === minor) ?? sameMajor.at(-1);
  return version && forQt(version);
}

function classNamed(qt: QtReference, type: string): new (...numbers: number[]) => object {
  const name = VALUE_CLASSES.find((known) => known === type);
  if (!name) throw new TypeError(`${type} is no value class`);
  return qt[name] as new (
    ...numbers: number[]
  ) => object;
}

function evaluate(qt: QtReference, argument: Argument): unknown {
  if (typeof argument === 'number') return argument;
  if (typeof argument === 'string') return Reflect.get(qt.Qt, argument);
  const type = classNamed(qt, argument.type);
  return argument.numbers.length > 0 ? new type(...argument.numbers) : type;
}

function methodOf({ member }: Example): string {
  return OPERATOR_METHODS.get(member) ?? member;
}

/** What the example really gives, or undefined if the reference cannot run it. */
function run(qt: QtReference, example: Example): number[] | undefined {
  try {
    const receiver = evaluate(qt, example.receiver) as object;
    const args = example.args.map((argument) => evaluate(qt, argument));
    const result: unknown = Reflect.apply(Reflect.get(receiver, methodOf(example)), receiver, args);
    const outcome = example.about === 'receiver' ? receiver : result;
    if (typeof outcome === 'number') return [example.about === 'int-result' ? Math.trunc(outcome) : outcome];
    return (outcome as { components(): number[] }).components();
  } catch {
    return undefined;
  }
}

/** Docs write 2.1 for 3.1 - 1.0. */
function agrees(stated: readonly number[], actual: readonly number[] | undefined): boolean {
  return (
    actual?.every((number, at) => Math.abs(number - (stated[at] ?? 0)) <= 1e-9 * Math.max(1, Math.abs(number))) ?? false
  );
}

/** Saving a page as text can lose its minus signs, which is no fault of the docs. */
function agreesButForSigns(qt: QtReference, example: Example): boolean {
  if (JSON.stringify([example.receiver, example.args, example.stated]).includes('-')) return false;
  for (let signs = 1; signs < 256; signs++) {
    let bit = 0;
    const flip = (number: number): number => ((signs >> bit++) & 1 ? -number : number);
    const flipAll = (value: Example['receiver']): Example['receiver'] => ({
      ...value,
      numbers: value.numbers.map(flip),
    });
    const args = example.args.map((argument) => (typeof argument === 'object' ? flipAll(argument) : argument));
    if (agrees(example.stated, run(qt, { ...example, args, receiver: flipAll(example.receiver) })?.map(Math.abs)))
      return true;
  }
  return false;
}

/** As C++ or, with `new`, as JavaScript for the playground. */
function printCall(example: Example, isScript: boolean): string {
  const print = (argument: Argument): string => {
    if (typeof argument !== 'object')
      return typeof argument === 'number' ? `${argument}` : `Qt${isScript ? '.' : '::'}${argument}`;
    return argument.numbers.length > 0
      ? `${isScript ? 'new ' : ''}${argument.type}(${argument.numbers.join(', ')})`
      : argument.type;
  };
  const receiver = print(example.receiver);
  const args = example.args.map(print).join(', ');
  if (isScript) return `${receiver}.${methodOf(example)}(${args})`;
  if (example.member.startsWith('operator')) return `${receiver} ${example.member.slice('operator'.length)} ${args}`;
  const call = `${receiver}${example.receiver.numbers.length > 0 ? '.' : '::'}${example.member}(${args})`;
  return example.about === 'int-result' ? `int(${call})` : call;
}

function printNumbers(numbers: readonly number[]): string {
  const text = numbers.map((number) => Number(number.toPrecision(12))).join(', ');
  return numbers.length > 1 ? `(${text})` : text;
}

/** A defect, if the Qt version beneath the column does not give what its docs say. */
export function contradiction(example: Example, column: Column): Defect[] {
  const qt = referenceFor(column);
  const actual = qt && run(qt, example);
  if (!qt || actual?.length !== example.stated.length) return [];
  if (agrees(example.stated, actual) || agreesButForSigns(qt, example)) return [];
  const expression = printCall(example, false);
  const [stated, given] = [printNumbers(example.stated), printNumbers(actual)];
  return [
    {
      column,
      subject: `example:${expression}`,
      value: `said to give ${stated}, gives ${given}`,
      evidence: column.language === 'cpp' && column.qtVersion.startsWith(qt.version) ? 'measured' : 'inferred',
      explain: (docs) =>
        `An example in ${docs} says that ${expression} gives ${stated}; Qt ${qt.version} gives ${given}.`,
      playground: printCall(example, true),
    },
  ];
}
