import { TransformationType } from './enums.ts';
import type { QLine } from './line.ts';
import type { QLineF } from './line-f.ts';
import {
  adjugate,
  affine,
  effective,
  IDENTITY,
  type Matrix,
  preceded,
  product,
  requireFinite,
  transpose,
  typeOf,
} from './matrix.ts';
import { NotCoveredError } from './not-covered.ts';
import { isNearZero } from './numbers.ts';
import type { QPoint, QPointF } from './point.ts';
import type { QPolygon, QPolygonF } from './polygon.ts';
import type { QRect } from './rect.ts';
import type { QRectF } from './rect-f.ts';
import { TransformState } from './transform-state.ts';
import type { Pair, Quad } from './value.ts';

const { TxNone, TxTranslate, TxScale, TxRotate, TxShear, TxProject } = TransformationType;

type Mappable = QPoint | QPointF | QLine | QLineF | QPolygon | QPolygonF;
type Six = Parameters<typeof affine>;

/** The angles whose sine and cosine Qt has exactly. */
const QUARTER_TURNS = new Map<number, Pair>([
  [90, [1, 0]],
  [-270, [1, 0]],
  [180, [0, -1]],
  [270, [-1, 0]],
  [-90, [-1, 0]],
]);
/** A projection clips what comes nearer to the eye than this. */
const NEAR_PLANE = 1e-6;

export class QTransform extends TransformState<QTransform> {
  static readonly TransformationType = TransformationType;
  static readonly TxNone = TxNone;
  static readonly TxTranslate = TxTranslate;
  static readonly TxScale = TxScale;
  static readonly TxRotate = TxRotate;
  static readonly TxShear = TxShear;
  static readonly TxProject = TxProject;

  constructor(...args: [] | [transform: QTransform] | Six | [...Matrix]) {
    super();
    if (args.length === 1) this.assign(args[0]);
    else this.hold(args.length === 0 ? IDENTITY : args.length === 6 ? affine(...args) : args);
  }

  static fromScale(sx: number, sy: number): QTransform {
    return new this().hold(affine(sx, 0, 0, sy, 0, 0), sx === 1 && sy === 1 ? TxNone : TxScale);
  }

  static fromTranslate(dx: number, dy: number): QTransform {
    return new this().hold(affine(1, 0, 0, 1, dx, dy), dx === 0 && dy === 0 ? TxNone : TxTranslate);
  }

  assign(other: QTransform): this {
    return this.hold(other.matrix, other.kind);
  }

  /** `operator==`: exact. */
  equals(other: QTransform): boolean {
    return this.matrix.every((entry, index) => entry === other.matrix[index]);
  }

  setMatrix(...matrix: Matrix): void {
    this.hold(matrix);
  }

  reset(): void {
    this.hold(IDENTITY);
  }

  translate(dx: number, dy: number): this {
    return this.precede(affine(1, 0, 0, 1, dx, dy), TxTranslate);
  }

  scale(sx: number, sy: number): this {
    return this.precede(affine(sx, 0, 0, sy, 0, 0), TxScale);
  }

  shear(sh: number, sv: number): this {
    return this.precede(affine(1, sv, sh, 1, 0, 0), TxShear);
  }

  rotate(degrees: number): this {
    const exact = QUARTER_TURNS.get(degrees);
    return exact ? this.turn(...exact) : this.rotateRadians(degrees * (Math.PI / 180));
  }

  rotateRadians(radians: number): this {
    return this.turn(Math.sin(radians), Math.cos(radians));
  }

  /** `operator*`: this one first, then the other. */
  times(other: QTransform): QTransform {
    return this.clone().timesAssign(other);
  }

  /** `operator*=` */
  timesAssign(other: QTransform): this {
    if (other.kind === TxNone) return this;
    if (this.kind === TxNone) return this.assign(other);
    const kind = Math.max(this.kind, other.kind) as TransformationType;
    return this.hold(product(effective(this.matrix, kind), effective(other.matrix, kind)));
  }

  adjoint(): QTransform {
    return this.clone().hold(adjugate(this.matrix));
  }

  transposed(): QTransform {
    return this.clone().hold(transpose(this.matrix));
  }

  /** The identity, if there is no inverse. */
  inverted(): QTransform {
    const isStrict = this.qt.further.invertsNearlySingular && this.isRotating() && this.isAffine();
    const inverse = this.clone().hold(effective(this.matrix, this.isRotating() && !isStrict ? TxProject : this.kind));
    const divisors = this.kind <= TxScale ? [inverse.m11(), inverse.m22()] : [this.determinant()];
    if (isStrict ? inverse.determinant() === 0 : divisors.some(isNearZero)) return inverse.hold(IDENTITY);
    return inverse.hold(adjugate(inverse.matrix, inverse.determinant()), this.kind);
  }

  /** A class of ints gets each coordinate rounded. */
  map<Shape extends Mappable>(shape: Shape): Shape {
    const { className } = shape;
    const [isPolygon, isReal] = [className.startsWith('QPolygon'), className.endsWith('F')];
    if (isPolygon && !this.isAffine()) throw new NotCoveredError('the projection of a polygon');
    if (className === 'QPolygon' && this.kind <= TxTranslate)
      return (shape as QPolygon).translated(...this.shift()) as Shape;
    const numbers = shape.components();
    const points = numbers.flatMap((x, index) => (index % 2 ? [] : [this.image(x, numbers[index + 1] as number)]));
    const mapped = isReal ? points : points.map((point) => this.rounded(point));
    if (!isPolygon) return Reflect.construct(shape.constructor, mapped.flat());
    return Reflect.construct(shape.constructor, [
      mapped.map((point) => new this.qt[isReal ? 'QPointF' : 'QPoint'](...point)),
    ]);
  }

  mapRect(rect: QRect): QRect;
  mapRect(rect: QRectF): QRectF;
  mapRect(rect: QRect | QRectF): QRect | QRectF {
    const { QRect, QRectF } = this.qt;
    const box = rect.components() as Quad;
    if (rect.className === 'QRectF') {
      return this.kind <= TxTranslate ? rect.translated(this.dx(), this.dy()) : new QRectF(...this.bounds(box));
    }
    if (this.kind <= TxTranslate) return rect.translated(...this.shift());
    if (this.kind > TxScale) {
      if (this.qt.further.mappedRectRounds !== 'corners') return new QRectF(...this.bounds(box)).toRect();
      const [topLeft, bottomRight] = this.extremes(box);
      const [[left, top], [right, bottom]] = [this.rounded(topLeft), this.rounded(bottomRight)];
      return new QRect(left, top, right - left, bottom - top);
    }
    const [x, y] = this.rounded(this.image(box[0], box[1]));
    const [width, height] = this.rounded([this.m11() * box[2], this.m22() * box[3]]);
    return new QRect(x + Math.min(width, 0), y + Math.min(height, 0), Math.abs(width), Math.abs(height));
  }

  mapToPolygon(rect: QRect): QPolygon {
    const box = rect.components() as Quad;
    const corners = this.kind <= TxScale ? cornersOf(this.scaledBox(box)) : this.imagesOfCorners(box);
    return new this.qt.QPolygon(corners.map((corner) => new this.qt.QPoint(...this.rounded(corner))));
  }

  private turn(sine: number, cosine: number): this {
    return this.precede(affine(cosine, sine, -sine, cosine, 0, 0), TxRotate);
  }

  /** Puts a step before this transform. A step of a lesser type leaves the type as it was. */
  private precede(step: Matrix, stepKind: TransformationType): this {
    if (step.every((entry, index) => entry === IDENTITY[index])) return this;
    const matrix = preceded(this.matrix, this.kind, step, stepKind);
    return this.hold(matrix, stepKind < this.kind ? this.kind : typeOf(matrix));
  }

  private image(x: number, y: number): Pair {
    const [m11, m12, m13, m21, m22, m23, dx, dy, m33] = effective(this.matrix, this.kind);
    requireFinite([x, y]);
    const depth = m13 * x + m23 * y + m33;
    if (depth < NEAR_PLANE) throw new NotCoveredError('the projection of a point at or behind the eye');
    return [(m11 * x + m21 * y + dx) * (1 / depth), (m12 * x + m22 * y + dy) * (1 / depth)];
  }

  private imagesOfCorners(box: Quad): Pair[] {
    return cornersOf(box).map((corner) => this.image(...corner));
  }

  private extremes(box: Quad): [topLeft: Pair, bottomRight: Pair] {
    const corners = this.imagesOfCorners(box);
    const [xs, ys] = [corners.map(([x]) => x), corners.map(([, y]) => y)];
    return [
      [Math.min(...xs), Math.min(...ys)],
      [Math.max(...xs), Math.max(...ys)],
    ];
  }

  private bounds(box: Quad): Quad {
    const [[left, top], [right, bottom]] = this.extremes(box);
    return [left, top, right - left, bottom - top];
  }

  private scaledBox([x, y, width, height]: Quad): Quad {
    const [w, h] = [this.m11() * width, this.m22() * height];
    const [left, top] = [this.m11() * x + this.dx(), this.m22() * y + this.dy()];
    return [left + Math.min(w, 0), top + Math.min(h, 0), Math.abs(w), Math.abs(h)];
  }

  private shift(): Pair {
    return this.rounded([this.dx(), this.dy()]);
  }

  private rounded([x, y]: Pair): Pair {
    return [this.qt.math.round(x), this.qt.math.round(y)];
  }
}

function cornersOf([x, y, width, height]: Quad): Pair[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}
