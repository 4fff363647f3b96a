import type { QColor, QDate, QTime, QTransform, QtReference } from '../../src/reference/index.ts';
import type { Operand } from './operands.ts';

// The reference's side of further.hpp.

type Five = [number, number, number, number, number];

function buildColour({ QColor }: QtReference, [spec, ...levels]: Operand): QColor {
  const [a, b, c, d, e] = levels as Five;
  if (spec === QColor.Rgb) return QColor.fromRgbF(a, b, c, d);
  if (spec === QColor.Hsv) return QColor.fromHsvF(a, b, c, d);
  if (spec === QColor.Hsl) return QColor.fromHslF(a, b, c, d);
  return spec === QColor.Cmyk ? QColor.fromCmykF(a, b, c, d, e) : new QColor();
}

function buildTransform(qt: QtReference, numbers: Operand): QTransform {
  const transform: QTransform = Reflect.construct(qt.QTransform, numbers.slice(0, 9));
  for (let at = 9; at < numbers.length; at += 3) {
    const [step, a, b] = numbers.slice(at) as [0 | 1 | 2 | 3, number, number];
    if (step === 3) transform.rotate(a);
    else transform[(['translate', 'scale', 'shear'] as const)[step]](a, b);
  }
  return transform;
}

export const BUILDERS = new Map<string, (qt: QtReference, numbers: Operand) => unknown>([
  ['QString', (_, units) => String.fromCharCode(...units)],
  ['QTime', (qt, [msecs = 0]) => qt.QTime.fromMSecsSinceStartOfDay(msecs)],
  ['QDate', (qt, [day = 0]) => qt.QDate.fromJulianDay(day)],
  ['QColor', buildColour],
  ['QTransform', buildTransform],
]);

function channelsOf(colour: QColor): number[] {
  const spec = colour.spec();
  if (spec === 2) return [colour.hsvHueF(), colour.hsvSaturationF(), colour.valueF()];
  if (spec === 3) return [colour.cyanF(), colour.magentaF(), colour.yellowF(), colour.blackF()];
  if (spec === 4) return [colour.hslHueF(), colour.hslSaturationF(), colour.lightnessF()];
  return [colour.redF(), colour.greenF(), colour.blueF()];
}

export const READERS = new Map<string, (value: never) => number[]>([
  ['QTime', (time: QTime) => [Number(time.isNull()), time.msecsSinceStartOfDay()]],
  ['QDate', (date: QDate) => [date.toJulianDay()]],
  ['QColor', (colour: QColor) => [colour.spec(), colour.alphaF(), ...channelsOf(colour)]],
  ['QTransform', (transform: QTransform) => [transform.type(), ...transform.components()]],
]);
