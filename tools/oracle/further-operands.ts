import type { Parameter } from '../../src/reference/overloads.ts';
import { drawText } from './further-texts.ts';
import type { Numbers } from './numbers.ts';
import type { Operand } from './operands.ts';
import type { Row } from './rows.ts';

// A QString is its UTF-16 units, a QTime its milliseconds, and a QDate its Julian day. A QColor is its spec and the
// arguments of that spec's `from…F`. A QTransform is its matrix, then three numbers for each step taken from there.

const NO_JULIAN_DAY = 1e15;
const YEARS = [-401, -101, -5, -2, -1, 0, 1, 4, 99, 100, 1582, 1900, 2000, 2024, 9999, 10_000];
/** 1 January of the year 1, the end of the Julian calendar, the start of 2000, and the end of 9999. */
const TURNING_DAYS = [0, 1_721_426, 2_299_161, 2_451_545, 5_373_484];

type DrawNumber = (numbers: Numbers) => number;

const upTo =
  (limit: number): DrawNumber =>
  (n) =>
    n.chance(0.85) ? n.between(0, limit) : n.pick([-2, -1, 0, 0, limit, limit, limit + 1, 2 * limit + 2]);
const offset =
  (limit: number): DrawNumber =>
  (n) =>
    n.chance(0.5) ? n.between(-30, 30) : n.between(-limit, limit);

function julianDay(n: Numbers): number {
  if (n.chance(0.4)) return n.pick(TURNING_DAYS) + n.between(-800, 800);
  return n.chance(0.8) ? n.between(2_400_000, 2_500_000) : n.between(-1e9, 1e9);
}

function unit(n: Numbers): number {
  return n.pick([n.fraction(), n.fraction(), n.between(0, 255) / 255, n.between(0, 255) / 255, n.between(0, 4) / 4]);
}

/** Finite and moderate, with many halves, and some at the size where Qt takes a number for zero. */
function real(n: Numbers): number {
  if (n.style === 'wide') return (n.fraction() - 0.5) * 40;
  return n.style === 'tiny' && n.chance(0.3) ? n.pick([1e-13, 1e-11, 1 + 1e-13]) : n.between(-6, 8) / n.pick([1, 2, 4]);
}

const NUMBERS = new Map<string, DrawNumber>([
  ['int hour', upTo(23)],
  ['int minute', upTo(59)],
  ['int second', upTo(59)],
  ['int msec', upTo(999)],
  ['int seconds', offset(2 ** 31 - 1)],
  ['int msecs', offset(3e8)],
  ['int year', (n) => (n.chance(0.5) ? n.pick(YEARS) : n.between(-3000, 3000))],
  ['int month', upTo(12)],
  ['int day', (n) => (n.chance(0.5) ? n.between(28, 32) : n.between(-1, 28))],
  ['int months', offset(50_000)],
  ['int years', offset(5000)],
  ['qint64 days', offset(1e7)],
  ['qint64 julianDay', (n) => (n.chance(0.05) ? NO_JULIAN_DAY : julianDay(n))],
  ['int hue', upTo(359)],
  ['int factor', (n) => n.between(-20, 500)],
  ['qreal degrees', (n) => (n.chance(0.6) ? n.between(-30, 30) * 15 : (n.fraction() - 0.5) * 1440)],
  ['int', upTo(255)],
  ['QRgb', (n) => n.between(0, 2 ** 32 - 1)],
  ['QColor::Spec', (n) => n.between(0, 4)],
  ['QColor::NameFormat', (n) => n.between(0, 1)],
  ['Qt::DateFormat', (n) => n.pick([0, 1, 1, 8, 9])],
]);

function repeat(count: number, make: () => number): number[] {
  return Array.from({ length: count }, make);
}

function time(n: Numbers): Operand {
  if (n.chance(0.06)) return [n.pick([-1, -1, -7, 86_400_000])];
  const step = n.pick([1, 1, 10, 100, 1000, 3_600_000]);
  return [n.between(0, 86_400_000 / step - 1) * step];
}

function colour(n: Numbers): Operand {
  const spec = n.chance(0.03) ? 0 : n.pick([1, 1, 2, 3, 4]);
  const channels = repeat(5, () => unit(n));
  if (spec === 1 && n.chance(0.1)) channels.fill(unit(n), 0, 3);
  if (spec % 2 === 0 && n.chance(0.05)) channels[0] = -1;
  return [spec, ...channels];
}

function transform(n: Numbers): Operand {
  const free = n.pick([[], [6, 7], [0, 4, 6, 7], [0, 4, 6, 7], [0, 1, 3, 4, 6, 7], [0, 1, 2, 3, 4, 5, 6, 7, 8]]);
  const matrix = [1, 0, 0, 0, 1, 0, 0, 0, 1].map((entry, index) => (free.includes(index) ? real(n) : entry));
  const steps = repeat(n.pick([0, 0, 1, 2, 3]), () => n.between(0, 3));
  return [...matrix, ...steps.flatMap((step) => [step, step === 3 ? n.pick([90, 180, 30, -45]) : real(n), real(n)])];
}

function geometry(type: string, n: Numbers): Operand {
  const count = type.startsWith('QPolygon') ? 2 * n.between(0, 4) : type.startsWith('QPoint') ? 2 : 4;
  return repeat(count, () => (type.endsWith('F') ? real(n) : n.between(-9, 12)));
}

const VALUES = new Map<string, (numbers: Numbers) => Operand>([
  ['QTime', time],
  ['QDate', (n) => [n.chance(0.05) ? NO_JULIAN_DAY : julianDay(n)]],
  ['QColor', colour],
  ['QTransform', transform],
]);

export function drawFurtherOperands(row: Row, n: Numbers): Operand[] {
  n.style = n.pick(['small', 'small', 'wide', 'tiny']);
  const texts = drawText(row, n);
  const drawn: Operand[] = [];
  const draw = ({ type, name = '' }: Parameter): Operand => {
    const [first] = drawn;
    if (type === 'QString') return Array.from(texts[name] ?? '', (letter) => letter.charCodeAt(0));
    const number = NUMBERS.get(`${type} ${name}`) ?? NUMBERS.get(type);
    if (number) return [number(n)];
    if (type === 'qreal' && row.owner === 'QColor') return [n.chance(0.96) ? unit(n) : n.pick([-1, -0.25, 1.5])];
    if (type === 'qreal') return [real(n)];
    if (first && type === row.owner && n.chance(0.4)) return type === 'QColor' ? nearColour(first, n) : first;
    return VALUES.get(type)?.(n) ?? geometry(type, n);
  };
  for (const operand of row.operands) drawn.push(draw(operand));
  return drawn;
}

function nearColour(first: Operand, n: Numbers): Operand {
  const changed = n.between(1, 4);
  return first.map((part, index) => (index === changed && part > 0 ? part * n.pick([1, 0.9995, 0.998, 0]) : part));
}
