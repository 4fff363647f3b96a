import type { Parameter } from '../../src/reference/overloads.ts';
import type { Numbers } from './numbers.ts';
import type { Row } from './rows.ts';

/** An operand as numbers: a QRect by its corners, a polygon by its points, a stream by its settings and bytes. */
export type Operand = number[];

interface Draw {
  numbers: Numbers;
  row: Row;
  earlier: Operand[];
}

const PART_COUNTS = new Map([
  ['QPoint', 2],
  ['QSize', 2],
  ['QRect', 4],
  ['QLine', 4],
  ['QMargins', 4],
]);

function repeat<T>(count: number, make: () => T): T[] {
  return Array.from({ length: count }, make);
}

function pointCount({ earlier }: Draw): number {
  return (earlier[0]?.length ?? 0) / 2;
}

type DrawNumber = (draw: Draw) => number;

const SCALARS = new Map<string, DrawNumber>([
  ['int', ({ numbers }) => numbers.int()],
  [
    'qreal',
    ({ numbers, earlier: [first] }) =>
      first?.length === 1 && numbers.chance(0.3) ? numbers.near(first[0] as number) : numbers.real(),
  ],
  ['float', ({ numbers }) => Math.fround(numbers.real())],
  ['bool', ({ numbers }) => numbers.between(0, 1)],
  ['Qt::FillRule', ({ numbers }) => numbers.between(0, 1)],
  ['Qt::AspectRatioMode', ({ numbers }) => numbers.between(0, 2)],
  ['int*', () => 0],
  ['qreal*', () => 0],
]);

/** Numbers that have to meet a member's preconditions, by their declaration. */
const CONSTRAINED = new Map<string, DrawNumber>([
  [
    'qreal degrees',
    ({ numbers }) => (numbers.chance(0.5) ? numbers.between(-48, 48) * 15 : (numbers.fraction() - 0.5) * 1440),
  ],
  ['int nPoints', () => 2],
  ['int fromIndex', ({ numbers }) => numbers.between(0, 2)],
  ['int size', ({ numbers }) => numbers.between(0, 9)],
  ['int start', ({ numbers }) => numbers.between(0, 9)],
  ['int from', ({ numbers }) => numbers.between(-9, 9)],
  ['int length', ({ numbers }) => numbers.between(-9, 9)],
  ['int divisor', ({ numbers }) => numbers.pick([2, 3, 4, 7, -2, -3, 1, 1000, 2 ** 31 - 1])],
  ['int index', (draw) => draw.numbers.between(0, pointCount(draw) - 1)],
  ['int position', (draw) => draw.numbers.between(0, pointCount(draw))],
  ['int count', (draw) => draw.numbers.between(0, pointCount(draw) - (draw.earlier[1]?.[0] ?? 0))],
]);

export function isScalar(type: string): boolean {
  return SCALARS.has(type) || /^(qint64|QRgb|\w+::\w+)$/.test(type);
}

/** The type without its pointer or reference mark, and a list of points as the polygon that it converts to. */
export function baseType(type: string): string {
  return type.replace(/^QPoint(F?)\[\]$/, 'QPolygon$1').replace(/[*&]$/, '');
}

export function drawOperands(row: Row, numbers: Numbers): Operand[] {
  numbers.style = numbers.pick(
    row.comparison === 'as areas' ? ['small', 'wide'] : ['small', 'small', 'wide', 'edge', 'edge', 'tiny'],
  );
  const earlier: Operand[] = [];
  for (const operand of row.operands) earlier.push(drawOperand(operand, { numbers, row, earlier }));
  return earlier;
}

function drawOperand({ type, name }: Parameter, draw: Draw): Operand {
  const scalar = CONSTRAINED.get(`${type} ${name}`) ?? SCALARS.get(type);
  if (scalar) return [scalar(draw)];
  if (type === 'QPointF*') return [0, 0];
  if (type === 'int[]' || name === 'source') return repeat(8, () => draw.numbers.int());
  return type === 'QDataStream&' ? drawStream(draw) : drawValue(baseType(type), draw);
}

/** Often close to the first operand, or to null: independent values would hardly ever compare equal. */
function drawValue(name: string, draw: Draw): Operand {
  const { numbers, row, earlier } = draw;
  const [first] = earlier;
  const real = name.endsWith('F');
  const near = (value: number): number => (real && row.comparison !== 'as areas' ? numbers.near(value) : value);
  const number = (): number => (real ? numbers.real() : numbers.int());
  if (first && name === row.operands[0]?.type && numbers.chance(/^operator[=!]=|qFuzzy/.test(row.name) ? 0.8 : 0.15))
    return first.map(near);
  if (name.startsWith('QPolygon')) return drawPolygon(draw, number, near);
  if (first?.length && name.startsWith('QPoint') && row.owner.startsWith('QPolygon') && numbers.chance(0.4)) {
    const at = 2 * numbers.between(0, pointCount(draw) - 1);
    return first.slice(at, at + 2).map(near);
  }
  const parts = repeat(PART_COUNTS.get(name.replace(/F$/, '')) ?? 0, number);
  if (numbers.chance(0.08)) return nearlyNull(name, parts).map(near);
  return parts;
}

function nearlyNull(name: string, parts: Operand): Operand {
  const [x = 0, y = 0] = parts;
  if (name === 'QRect') return [x, y, (x - 1) | 0, (y - 1) | 0];
  if (name === 'QRectF') return [x, y, 0, 0];
  return name.startsWith('QLine') ? [x, y, x, y] : parts.map(() => 0);
}

function drawPolygon({ numbers, row }: Draw, number: () => number, near: (value: number) => number): Operand {
  const needsPoint = /(first|last)$/i.test(row.name) || row.parameters.some(({ name }) => name === 'index');
  const [left, top, right, bottom] = [number(), number(), number(), number()];
  const coordinates = numbers.chance(0.25)
    ? [left, top, right, top, right, bottom, left, bottom]
    : repeat(2 * numbers.between(needsPoint ? 1 : 0, 7), number);
  return numbers.chance(0.3) ? [...coordinates, ...coordinates.slice(0, 2).map(near)] : coordinates;
}

/** Byte order, precision, then the bytes to read: random, and sometimes too few. */
function drawStream({ numbers, row }: Draw): Operand {
  const [littleEndian, double] = [Number(numbers.chance(0.2)), Number(numbers.chance(0.8))];
  if (row.name === 'operator<<') return [littleEndian, double];
  const count = [0, 0, 0, numbers.between(0, 3)];
  const header = row.owner.startsWith('QPolygon') ? (littleEndian ? count.reverse() : count) : [];
  const body = repeat(numbers.chance(0.25) ? numbers.between(0, 20) : 48, () => numbers.between(0, 255));
  return [littleEndian, double, ...header, ...body];
}
