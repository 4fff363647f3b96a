import type { AnyPoint } from './point.ts';
import type { ValueClassName } from './runtime.ts';
import { QDataStream } from './stream.ts';
import { formatNumber, isOfFamily, Value } from './value.ts';

/** Keeps a damaged count in a stream from using up memory. */
const MAX_POINTS = 2 ** 20;

/** The members that polygons inherit from QVector or QList. Points are copied on the way in and out, as in C++. */
export abstract class PointList<Operand, Point extends AnyPoint, PointOperand> extends Value<Operand, ValueClassName> {
  protected points: Point[] = [];

  *[Symbol.iterator](): Iterator<Point> {
    for (const point of this.points) yield this.copyOf(point);
  }

  components(): number[] {
    return this.points.flatMap((point) => point.components());
  }

  override toString(): string {
    const points = this.points.map((point) => `(${point.components().map(formatNumber).join(', ')})`);
    return `${this.className}(${points.join(', ')})`;
  }

  size(): number {
    return this.points.length;
  }

  length(): number {
    return this.size();
  }

  count(point?: PointOperand): number {
    return point === undefined ? this.size() : this.points.filter(this.matcher(point)).length;
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  at(index: number): Point {
    return this.copyOf(this.points[this.checkIndex(index)]);
  }

  value(index: number, fallback?: PointOperand): Point {
    return this.copyOf(this.points[Math.trunc(index)] ?? fallback ?? this.make('QPoint'));
  }

  first(): Point {
    return this.at(0);
  }

  last(): Point {
    return this.at(this.size() - 1);
  }

  contains(point: PointOperand): boolean {
    return this.indexOf(point) >= 0;
  }

  indexOf(point: PointOperand, from = 0): number {
    const [matches, start] = [this.matcher(point), from < 0 ? from + this.size() : from];
    return this.points.findIndex((own, index) => index >= start && matches(own));
  }

  lastIndexOf(point: PointOperand, from = -1): number {
    const [matches, start] = [this.matcher(point), from < 0 ? from + this.size() : from];
    return this.points.findLastIndex((own, index) => index <= start && matches(own));
  }

  startsWith(point: PointOperand): boolean {
    return this.points.slice(0, 1).some(this.matcher(point));
  }

  endsWith(point: PointOperand): boolean {
    return this.points.slice(-1).some(this.matcher(point));
  }

  /** C++ gives a plain list; this gives a polygon, which that list converts to. */
  mid(position: number, length = -1): this {
    const end = length < 0 ? this.size() : Math.max(0, position + length);
    return this.withPoints(this.points.slice(Math.max(0, position), end));
  }

  append(pointOrPolygon: PointOperand | Operand): void {
    this.plusAssign(pointOrPolygon);
  }

  prepend(point: PointOperand): void {
    this.insert(0, point);
  }

  insert(index: number, point: PointOperand): void {
    this.points.splice(this.checkIndex(index, 0), 0, this.copyOf(point));
  }

  replace(index: number, point: PointOperand): void {
    this.points[this.checkIndex(index)] = this.copyOf(point);
  }

  remove(index: number, count = 1): void {
    this.points.splice(this.checkIndex(index, count), count);
  }

  removeAt(index: number): void {
    this.remove(index);
  }

  removeFirst(): void {
    this.remove(0);
  }

  removeLast(): void {
    this.remove(this.size() - 1);
  }

  removeOne(point: PointOperand): boolean {
    const index = this.indexOf(point);
    if (index >= 0) this.remove(index);
    return index >= 0;
  }

  removeAll(point: PointOperand): number {
    const [matches, before] = [this.matcher(point), this.size()];
    this.points = this.points.filter((own) => !matches(own));
    return before - this.size();
  }

  takeAt(index: number): Point {
    const point = this.at(index);
    this.remove(index);
    return point;
  }

  takeFirst(): Point {
    return this.takeAt(0);
  }

  takeLast(): Point {
    return this.takeAt(this.size() - 1);
  }

  clear(): void {
    this.points = [];
  }

  resize(size: number): void {
    if (!(size >= 0 && size <= MAX_POINTS)) throw new RangeError(`A ${this.className} cannot have ${size} points.`);
    this.points = Array.from({ length: size }, (_, index) => this.value(index));
  }

  fill(point: PointOperand, size = -1): this {
    if (size >= 0) this.resize(size);
    this.points = this.points.map(() => this.copyOf(point));
    return this;
  }

  swap(other: this): void {
    const own = this.clone();
    this.points = this.pointsOf(other);
    other.points = other.pointsOf(own);
  }

  assign(other: Operand): this {
    this.points = this.pointsOf(other);
    return this;
  }

  equals(other: Operand): boolean {
    const others = this.pointsOf(other);
    return others.length === this.size() && this.points.every((own, index) => this.matcher(others[index])(own));
  }

  /** `operator+` */
  plus(other: Operand): this {
    return this.withPoints([...this.points, ...this.pointsOf(other)]);
  }

  /** `operator+=`, and `operator<<` with a point or a list on its right. */
  plusAssign(pointOrPolygon: PointOperand | Operand): this {
    const added = isOfFamily(pointOrPolygon, 'QPolygon')
      ? this.pointsOf(pointOrPolygon)
      : [this.copyOf(pointOrPolygon)];
    for (const point of added) this.points.push(point);
    return this;
  }

  writeTo(stream: QDataStream): QDataStream {
    stream.writeInt32(this.size());
    for (const point of this.points) point.writeTo(stream);
    return stream;
  }

  /** Replaces the points, and leaves none if the data ends early. Before Qt 6.7, a QPolygonF keeps its own, last. */
  readFrom(stream: QDataStream): QDataStream {
    const [count, earlier] = [stream.readInt32() >>> 0, this.points];
    const replaces = this.integral || this.qt.profile.readingReplacesPolygonF;
    this.resize(replaces ? Math.min(count, stream.bytes().length) : count);
    for (const point of this.points) point.readFrom(stream);
    if (!replaces) this.points = [...this.points, ...earlier];
    else if (stream.status() !== QDataStream.Ok) this.clear();
    return stream;
  }

  protected copyOf(point: unknown): Point {
    return this.make('QPoint', point) as Point;
  }

  protected pointsOf(polygon: unknown): Point[] {
    return [...this.accept('QPolygon', polygon)] as Point[];
  }

  protected withPoints(points: readonly unknown[]): this {
    return this.make('QPolygon', points) as unknown as this;
  }

  /** C++ reads or writes stray memory here, so there is no result to give. */
  protected checkIndex(index: number, count = 1): number {
    if (index >= 0 && count >= 0 && Math.trunc(index) + count <= this.size()) return Math.trunc(index);
    throw new RangeError(`Index ${index} is out of range for a ${this.className} of ${this.size()} points.`);
  }

  private matcher(point: unknown): (own: Point) => boolean {
    const wanted = this.copyOf(point);
    return (own) => wanted.equals(own as never);
  }
}
