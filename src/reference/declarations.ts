import type { ValueClassName } from './runtime.ts';

// Every overload, as `[static | free] name(type [name], …) [since V] [until V]`, with operators as members.
// No version lies between 4.8 and 5.15, so `since 5` is exact enough.

export function lines(text: string): string[] {
  return text.trim().split(/\s*[\n;]\s*/);
}

export function since(version: string, text: string): string[] {
  return lines(text).map((line) => `${line} since ${version}`);
}

export function common(self: string): string[] {
  return lines(`${self}(); ${self}(${self}); operator=(${self}); operator==(${self}); operator!=(${self})`);
}

const STREAMING = 'operator<<(QDataStream); operator>>(QDataStream)';

function fuzzy(self: string): string[] {
  return since('6.8', `free qFuzzyCompare(${self}, ${self}); free qFuzzyIsNull(${self})`);
}

function vector(self: string): string {
  return `
    operator+(${self}); operator-(${self}); operator+=(${self}); operator-=(${self})
    operator*(qreal); operator*=(qreal); operator/(qreal); operator/=(qreal); ${STREAMING}`;
}

function point(f: string, n: string): string[] {
  const self = `QPoint${f}`;
  return [
    ...common(self),
    ...lines(`${vector(self)}
      ${self}(${n} x, ${n} y); x(); y(); setX(${n}); setY(${n}); rx(); ry(); isNull(); manhattanLength(); operator-()`),
    ...since('5', `transposed(); static dotProduct(${self}, ${self}); operator+()`),
  ];
}

function size(f: string, n: string): string[] {
  const [self, both] = [`QSize${f}`, `${n} width, ${n} height`];
  return [
    ...common(self),
    ...lines(`${vector(self)}
      ${self}(${both}); width(); height(); setWidth(${n}); setHeight(${n}); rwidth(); rheight()
      isNull(); isEmpty(); isValid(); transpose(); boundedTo(${self}); expandedTo(${self})
      scale(${self}, Qt::AspectRatioMode); scale(${both}, Qt::AspectRatioMode)`),
    ...since(
      '5',
      `
      transposed(); grownBy(QMargins${f}); shrunkBy(QMargins${f})
      scaled(${self}, Qt::AspectRatioMode); scaled(${both}, Qt::AspectRatioMode)`,
    ),
  ];
}

function margins(f: string, n: string): string[] {
  const self = `QMargins${f}`;
  const basics = [
    ...common(self),
    ...lines(`
      ${self}(${n} left, ${n} top, ${n} right, ${n} bottom); left(); top(); right(); bottom(); isNull()
      setLeft(${n}); setTop(${n}); setRight(${n}); setBottom(${n})`),
  ];
  return [
    ...(f ? since('5', basics.join(';')) : basics),
    ...since(
      '5',
      `${vector(self)}
      operator+(); operator-(); operator+(${n}); operator-(${n}); operator+=(${n}); operator-=(${n})`,
    ),
    `operator|(${self}) since 6.0`,
  ];
}

function line(f: string, n: string): string[] {
  const [self, p, ends] = [`QLine${f}`, `QPoint${f}`, `${n} x1, ${n} y1, ${n} x2, ${n} y2`];
  return [
    ...common(self),
    ...lines(`${STREAMING}
      ${self}(${p}, ${p}); ${self}(${ends}); p1(); p2(); x1(); y1(); x2(); y2(); dx(); dy(); isNull()
      center() since 5; setP1(${p}); setP2(${p}); setPoints(${p}, ${p}); setLine(${ends}); ${translation(p, n)}`),
  ];
}

function translation(p: string, n: string): string {
  return `translate(${p}); translate(${n} dx, ${n} dy); translated(${p}); translated(${n} dx, ${n} dy)`;
}

function rectangle(f: string, n: string): string[] {
  const [self, p, m] = [`QRect${f}`, `QPoint${f}`, `QMargins${f}`];
  const numbers = (names: string): string => names.replace(/\w+/g, `${n} $&`);
  const [box, changes] = [numbers('x, y, width, height'), numbers('dx1, dy1, dx2, dy2')];
  const setAndMove = (places: string, type: string): string =>
    places.replace(/\w+/g, `set$&(${type}); move$&(${type})`);
  return [
    ...common(self),
    ...lines(`${STREAMING}
      ${self}(${p} topLeft, ${p} bottomRight); ${self}(${p}, QSize${f}); ${self}(${box})
      x(); y(); left(); top(); right(); bottom(); width(); height(); size(); center(); getRect(); getCoords()
      topLeft(); topRight(); bottomLeft(); bottomRight(); isNull(); isEmpty(); isValid(); normalized()
      ${setAndMove('Left; Top; Right; Bottom', n)}; ${setAndMove('TopLeft; TopRight; BottomLeft; BottomRight', p)}
      setRect(${box}); setCoords(${numbers('x1, y1, x2, y2')}); setSize(QSize${f})
      setX(${n}); setY(${n}); setWidth(${n}); setHeight(${n}); adjust(${changes}); adjusted(${changes})
      moveTo(${p}); moveTo(${numbers('x, y')}); moveCenter(${p}); ${translation(p, n)}
      contains(${p}); contains(${self}); contains(${numbers('x, y')})
      intersects(${self}); intersected(${self}); united(${self}); intersect(${self}) until 6.0; unite(${self}) until 6.0
      operator&(${self}); operator|(${self}); operator&=(${self}); operator|=(${self})`),
    ...since(
      '5',
      `
      transposed(); marginsAdded(${m}); marginsRemoved(${m})
      operator+(${m}); operator-(${m}); operator+=(${m}); operator-=(${m})`,
    ),
  ];
}

/** The members of QVector and QList that code commonly calls on a polygon. */
function list(self: string, p: string): string[] {
  return [
    ...lines(`
      size(); count(); count(${p}); isEmpty(); at(int index); operator[](int index); value(int); value(int, ${p})
      first(); last(); contains(${p}); startsWith(${p}); endsWith(${p}); mid(int from); mid(int from, int length)
      indexOf(${p}); indexOf(${p}, int from); lastIndexOf(${p}); lastIndexOf(${p}, int from)
      append(${p}); prepend(${p}); insert(int position, ${p}); replace(int index, ${p})
      remove(int index); remove(int position, int count); clear(); resize(int size); fill(${p}); fill(${p}, int size)
      operator+(${self}); operator+=(${self}); operator+=(${p})`),
    ...since(
      '5',
      `
      length(); append(${self}); removeAt(int index); removeFirst(); removeLast(); removeOne(${p}); removeAll(${p})
      takeAt(int index); takeFirst(); takeLast()`,
    ),
  ];
}

function polygon(f: string, n: string): string[] {
  const [self, p] = [`QPolygon${f}`, `QPoint${f}`];
  return [
    ...common(self),
    ...list(self, p),
    ...lines(`${STREAMING}
      ${self}(int size); ${self}(${p}[]); ${self}(QRect${f}); swap(${self}&); ${translation(p, n)}
      boundingRect(); containsPoint(${p}, Qt::FillRule)
      intersects(${self}) since 5; united(${self}); intersected(${self}); subtracted(${self})`),
  ];
}

export const DECLARATIONS: Readonly<Record<ValueClassName, readonly string[]>> = {
  QPoint: [
    ...point('', 'int'),
    ...lines('operator*(int); operator*=(int); operator*(float); operator*=(float); toPointF() since 6.4'),
  ],
  QPointF: [
    ...point('F', 'qreal'),
    ...fuzzy('QPointF'),
    ...lines(
      'QPointF(QPoint); toPoint(); free qRound(qreal); free qFuzzyCompare(qreal, qreal); free qFuzzyIsNull(qreal)',
    ),
  ],
  QSize: [...size('', 'int'), 'toSizeF() since 6.4'],
  QSizeF: [...size('F', 'qreal'), ...fuzzy('QSizeF'), 'QSizeF(QSize)', 'toSize()'],
  QRect: [
    ...rectangle('', 'int'),
    ...lines(`
      contains(QPoint, bool proper); contains(QRect, bool proper); contains(int x, int y, bool proper)
      static span(QPoint, QPoint) since 6.0; toRectF() since 6.4`),
  ],
  QRectF: [...rectangle('F', 'qreal'), ...fuzzy('QRectF'), ...lines('QRectF(QRect); toRect(); toAlignedRect()')],
  QLine: [...line('', 'int'), 'toLineF() since 6.4'],
  QLineF: [
    ...line('F', 'qreal'),
    ...fuzzy('QLineF'),
    ...lines(`
      QLineF(QLine); toLine(); length(); setLength(qreal); unitVector(); normalVector(); pointAt(qreal)
      intersects(QLineF, QPointF*) since 5; intersects(QLineF) since 6.0; intersect(QLineF, QPointF*) until 6.0
      angle(); angleTo(QLineF); angle(QLineF) until 6.0
      setAngle(qreal degrees); static fromPolar(qreal length, qreal degrees)`),
  ],
  QMargins: [
    ...margins('', 'int'),
    ...since('5', 'operator*(int); operator*=(int); operator/(int divisor); operator/=(int divisor)'),
    'toMarginsF() since 6.4',
  ],
  QMarginsF: [...margins('F', 'qreal'), ...fuzzy('QMarginsF'), ...since('5', 'QMarginsF(QMargins); toMargins()')],
  QPolygon: [
    ...polygon('', 'int'),
    ...lines(`
      QPolygon(QRect, bool closed); point(int index); setPoint(int index, int x, int y); setPoint(int index, QPoint)
      setPoints(int nPoints, int... coordinates); setPoints(int nPoints, int[] coordinates)
      putPoints(int start, int nPoints, int... coordinates); putPoints(int start, int nPoints, QPolygon source)
      putPoints(int start, int nPoints, QPolygon source, int fromIndex); toPolygonF() since 6.4`),
  ],
  QPolygonF: [...polygon('F', 'qreal'), 'QPolygonF(QPolygon)', 'isClosed()', 'toPolygon()'],
};
