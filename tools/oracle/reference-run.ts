import {
  forQt,
  NotCoveredError,
  type NumberReference,
  type QtReference,
  type ValueClassName,
} from '../../src/reference/index.ts';
import { QDataStream } from '../../src/reference/stream.ts';
import { formatNumber, Value } from '../../src/reference/value.ts';
import { type Case, NOT_COVERED } from './cases.ts';
import { BUILDERS, READERS } from './further-values.ts';
import { baseType, isScalar, type Operand } from './operands.ts';
import { hasReceiver, observedOperands, type Row } from './rows.ts';

interface ReferenceOutcome {
  /** In the drivers' format. */
  outcome: string;
  undefinedBehaviour: boolean;
}

type ReferenceRunner = (testCase: Case) => ReferenceOutcome;

const NUMBER_POINTER = /^(int|qreal)\*$/;

export function referenceRunner(version: string): ReferenceRunner {
  let undefinedBehaviour = false;
  const qt = forQt(version, {
    onUndefinedBehaviour: () => {
      undefinedBehaviour = true;
    },
  });
  return ({ row, operands }) => {
    undefinedBehaviour = false;
    const values = row.operands.map(({ type }, index) => build(qt, row, type, operands[index] as Operand));
    let result: unknown;
    try {
      result = call(qt, row, values);
    } catch (error) {
      if (error instanceof NotCoveredError) return { outcome: NOT_COVERED, undefinedBehaviour };
      throw error;
    }
    const observed = observedOperands(row).map((index) => showOperand(values[index]));
    return { outcome: [...(result === undefined ? [] : [show(result)]), ...observed].join(';'), undefinedBehaviour };
  };
}

function build(qt: QtReference, row: Row, type: string, numbers: Operand): unknown {
  const [name, first = 0] = [baseType(type), numbers[0]];
  const builder = BUILDERS.get(type);
  if (builder) return builder(qt, numbers);
  if (type === 'float') return qt.float(first);
  if (type === 'qreal' && /^operator[*/]/.test(row.name)) return qt.qreal(first);
  if (isScalar(type)) return type === 'bool' ? first === 1 : first;
  if (type === 'int[]') return numbers;
  if (name === 'QDataStream') return buildStream(numbers);
  if (name === 'QRect') return new qt.QRect(...(pointsOf(qt.QPoint, numbers) as [never, never]));
  if (!name.startsWith('QPolygon')) return Reflect.construct(qt[name as ValueClassName], numbers);
  const points = pointsOf(name.endsWith('F') ? qt.QPointF : qt.QPoint, numbers);
  return type.endsWith('[]') ? points : Reflect.construct(qt[name as ValueClassName], [points]);
}

function pointsOf(Point: QtReference['QPoint' | 'QPointF'], numbers: Operand): Value[] {
  return Array.from({ length: numbers.length / 2 }, (_, index) =>
    Reflect.construct(Point, numbers.slice(2 * index, 2 * index + 2)),
  );
}

function buildStream([order, precision, ...bytes]: Operand): QDataStream {
  const stream = new QDataStream(bytes);
  stream.setByteOrder(order as 0 | 1);
  stream.setFloatingPointPrecision(precision as 0 | 1);
  return stream;
}

/** The result. Numeric out-parameters, which the reference returns, are put back among the values. */
function call(qt: QtReference, row: Row, values: unknown[]): unknown {
  if (row.form === 'constructor') return Reflect.construct(qt[row.owner], values);
  const receiver = (hasReceiver(row.form) ? values[0] : row.form === 'static' ? qt[row.owner] : qt) as object;
  const pointers = row.parameters.filter(({ type }) => NUMBER_POINTER.test(type)).length;
  const args = row.form === 'assigned' ? [] : values.slice(hasReceiver(row.form) ? 1 : 0, values.length - pointers);
  const result: unknown = Reflect.apply(Reflect.get(receiver, row.method), receiver, args);
  if (row.form === 'assigned') return Object.assign(result as NumberReference, { value: values[1] }).value;
  if (pointers === 0) return result;
  values.splice(-pointers, pointers, ...(result instanceof Value ? result.components() : (result as number[])));
  return undefined;
}

function showOperand(value: unknown): string {
  return value instanceof QDataStream ? ['bytes', ...value.bytes()].join(' ') : show(value);
}

function show(value: unknown): string {
  if (typeof value === 'boolean') return `bool ${Number(value)}`;
  if (typeof value === 'number') return `number ${formatNumber(value)}`;
  if (typeof value === 'string') return ['QString', ...Array.from(value, (letter) => letter.charCodeAt(0))].join(' ');
  if (value instanceof QDataStream) return `QDataStream ${value.status()} ${Number(value.atEnd())}`;
  if (!(value instanceof Value)) return `unexpected ${value}`;
  const numbers =
    READERS.get(value.className)?.(value as never) ??
    (value.className === 'QRect' ? (value as InstanceType<QtReference['QRect']>).getCoords() : value.components());
  return [value.className, ...numbers.map(formatNumber)].join(' ');
}
