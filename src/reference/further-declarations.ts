import { common, lines, since } from './declarations.ts';
import type { FurtherClassName } from './runtime.ts';

// The overloads of the classes beyond geometry, in the notation of declarations.ts.

function chronological(self: string): string[] {
  return [
    ...common(self),
    ...lines(`
      operator<(${self}); operator<=(${self}); operator>(${self}); operator>=(${self}); isNull(); isValid()
      toString(); toString(Qt::DateFormat); toString(QString format)
      static fromString(QString text, Qt::DateFormat); static fromString(QString text, QString format)`),
  ];
}

/** A call whose last parameter has a default: without it, and with it. */
function optional(name: string, required: string, last: string): string[] {
  return [`${name}(${required})`, `${name}(${required}, ${last})`];
}

function colourSpace(space: string, channels: string): string[] {
  const typed = (type: string): string => channels.replace(/\w+/g, `${type} $&`);
  return [`set${space}`, `static from${space}`]
    .flatMap((name) => [
      ...optional(name, typed('int'), 'int alpha'),
      ...optional(`${name}F`, typed('qreal'), 'qreal alpha'),
    ])
    .concat(`to${space}()`);
}

const CHANNELS = `red; green; blue; alpha; hue; saturation; hsvHue; hsvSaturation; value
  hslHue; hslSaturation; lightness; cyan; magenta; yellow; black`;
const CLOCK = 'int hour, int minute, int second';
const DAY = 'int year, int month, int day';
const MATRIX = 'm11, m12, m13, m21, m22, m23, m31, m32, m33'.replace(/\w+/g, 'qreal $&');

export const FURTHER_DECLARATIONS: Readonly<Record<FurtherClassName, readonly string[]>> = {
  QTime: [
    ...chronological('QTime'),
    ...['QTime', 'setHMS', 'static isValid'].flatMap((name) => optional(name, CLOCK, 'int msec')),
    ...lines(`
      QTime(int hour, int minute); hour(); minute(); second(); msec()
      addSecs(int seconds); addMSecs(int msecs); secsTo(QTime); msecsTo(QTime)`),
    ...since('5', 'msecsSinceStartOfDay(); static fromMSecsSinceStartOfDay(int msecs)'),
  ],
  QDate: [
    ...chronological('QDate'),
    ...lines(`
      QDate(${DAY}); setDate(${DAY}); static isValid(${DAY}); static isLeapYear(int year)
      year(); month(); day(); dayOfWeek(); dayOfYear(); daysInMonth(); daysInYear(); weekNumber()
      addDays(qint64 days); addMonths(int months); addYears(int years); daysTo(QDate)
      toJulianDay(); static fromJulianDay(qint64 julianDay)`),
  ],
  QColor: [
    ...common('QColor'),
    ...optional('QColor', 'int red, int green, int blue', 'int alpha'),
    ...colourSpace('Rgb', 'red, green, blue'),
    ...colourSpace('Hsv', 'hue, saturation, value'),
    ...colourSpace('Hsl', 'hue, saturation, lightness'),
    ...colourSpace('Cmyk', 'cyan, magenta, yellow, black'),
    ...lines(CHANNELS.replace(/\w+/g, '$&(); $&F()')),
    ...lines('Red; Green; Blue; Alpha'.replace(/\w+/g, 'set$&(int level); set$&F(qreal level)')),
    ...lines(`
      QColor(QString name); setNamedColor(QString name); static isValidColor(QString name); name()
      name(QColor::NameFormat) since 5; isValid(); spec(); convertTo(QColor::Spec)
      rgb(); rgba(); setRgb(QRgb); setRgba(QRgb); static fromRgb(QRgb); static fromRgba(QRgb)
      lighter(); lighter(int factor); darker(); darker(int factor)`),
    ...since('6.4', 'static fromString(QString name); static isValidColorName(QString name)'),
  ],
  QTransform: [
    ...common('QTransform'),
    ...lines(`
      QTransform(qreal m11, qreal m12, qreal m21, qreal m22, qreal dx, qreal dy); QTransform(${MATRIX})
      setMatrix(${MATRIX}); reset(); static fromScale(qreal sx, qreal sy); static fromTranslate(qreal dx, qreal dy)
      m11(); m12(); m13(); m21(); m22(); m23(); m31(); m32(); m33(); dx(); dy(); type(); determinant()
      isAffine(); isIdentity(); isInvertible(); isRotating(); isScaling(); isTranslating()
      translate(qreal dx, qreal dy); scale(qreal sx, qreal sy); shear(qreal sh, qreal sv)
      rotate(qreal degrees); rotateRadians(qreal radians); inverted(); adjoint(); transposed()
      operator*(QTransform); operator*=(QTransform); mapRect(QRect); mapRect(QRectF); mapToPolygon(QRect)
      map(QPoint); map(QPointF); map(QLine); map(QLineF); map(QPolygon); map(QPolygonF)`),
  ],
};
