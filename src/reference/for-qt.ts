import { type ArgumentCheck, argumentCheck } from './arguments.ts';
import { Arithmetic, type UndefinedBehaviourListener } from './arithmetic.ts';
import { QColor } from './colour.ts';
import { QDate } from './date.ts';
import { Qt } from './enums.ts';
import { furtherProfileOf } from './further-profiles.ts';
import { type FuzzyValue, fuzzyCompare, fuzzyIsNull } from './fuzzy.ts';
import { QLine } from './line.ts';
import { QLineF } from './line-f.ts';
import { QMargins, QMarginsF } from './margins.ts';
import { float, qreal } from './numbers.ts';
import { ALL_CLASSES, OVERLOADS, type Overload } from './overloads.ts';
import { QPoint, QPointF } from './point.ts';
import { QPolygon, QPolygonF } from './polygon.ts';
import { profileOf } from './profiles.ts';
import { QRect } from './rect.ts';
import { QRectF } from './rect-f.ts';
import type { ClassName, FurtherClasses, Runtime, ValueClasses } from './runtime.ts';
import { QSize, QSizeF } from './size.ts';
import { QDataStream } from './stream.ts';
import { QTime } from './time.ts';
import { QTransform } from './transform.ts';
import type { Value } from './value.ts';
import { parseVersion, type QtVersion } from './versions.ts';

const IMPLEMENTATIONS: ValueClasses & FurtherClasses = {
  QPoint,
  QPointF,
  QSize,
  QSizeF,
  QRect,
  QRectF,
  QLine,
  QLineF,
  QMargins,
  QMarginsF,
  QPolygon,
  QPolygonF,
  QTime,
  QDate,
  QColor,
  QTransform,
};

/** The value classes of one Qt version, with the names that go with them. */
export interface QtReference extends Readonly<ValueClasses>, Readonly<FurtherClasses> {
  readonly version: QtVersion;
  readonly Qt: typeof Qt;
  readonly QDataStream: typeof QDataStream;
  readonly qreal: typeof qreal;
  readonly float: typeof float;
  qRound(value: number): number;
  qFuzzyCompare(a: number, b: number): boolean;
  qFuzzyCompare<T extends FuzzyValue>(a: T, b: T): boolean;
  qFuzzyIsNull(value: number | FuzzyValue): boolean;
}

export interface ReferenceOptions {
  /** Called where C++ defines no result, as when an int overflows. Unless it throws, the computation goes on. */
  onUndefinedBehaviour?: UndefinedBehaviourListener;
}

const shared = new Map<QtVersion, QtReference>();

/** The classes as a Qt version has them: `new (forQt('6.4').QRect)(10, 10, -5, -5).normalized()`. */
export function forQt(version: QtVersion | (string & {}), options: ReferenceOptions = {}): QtReference {
  const minor = parseVersion(version);
  if (options.onUndefinedBehaviour) return createReference(minor, options.onUndefinedBehaviour);
  const reference = shared.get(minor) ?? createReference(minor, () => {});
  shared.set(minor, reference);
  return reference;
}

function createReference(version: QtVersion, listener: UndefinedBehaviourListener): QtReference {
  const profile = profileOf(version);
  const runtime = {
    version,
    profile,
    further: furtherProfileOf(version),
    math: new Arithmetic(profile, listener),
  } as Runtime;
  const classes = Object.fromEntries(ALL_CLASSES.map((name) => [name, bindClass(name, runtime)]));
  Object.assign(runtime, classes);
  const functions = {
    qRound: (value: number): number => runtime.math.round(value),
    qFuzzyCompare: fuzzyCompare,
    qFuzzyIsNull: fuzzyIsNull,
  };
  const free = OVERLOADS.filter(({ kind }) => kind === 'free');
  guardCalls(functions, free, version);
  return Object.freeze({
    ...(classes as unknown as ValueClasses & FurtherClasses),
    ...functions,
    version,
    Qt,
    QDataStream,
    qreal,
    float,
  });
}

/** A subclass that knows its version, and takes only the calls that C++ would compile there. */
function bindClass(name: ClassName, runtime: Runtime): object {
  const overloads = (kind: Overload['kind']): Overload[] =>
    OVERLOADS.filter((overload) => overload.owner === name && overload.kind === kind);
  const check = argumentCheck(`new ${name}`, overloads('constructor'), runtime.version);
  const Implementation = IMPLEMENTATIONS[name] as new (...args: unknown[]) => object;
  class QtValue extends Implementation {
    constructor(...args: unknown[]) {
      super(...check(args));
    }
  }
  Object.defineProperty(QtValue, 'name', { value: name });
  Object.defineProperties(QtValue.prototype, {
    className: { value: name },
    qt: { value: runtime },
    [Symbol.for('nodejs.util.inspect.custom')]: { value: (Implementation.prototype as Value).describe },
  });
  guardCalls(QtValue, overloads('static'), runtime.version);
  guardCalls(QtValue.prototype, overloads('member'), runtime.version);
  return QtValue;
}

/** Puts a check of the arguments before each of the holder's functions that the overloads name. */
function guardCalls(holder: object, overloads: readonly Overload[], version: QtVersion): void {
  for (const [method, { kind, owner }] of new Map(overloads.map((overload) => [overload.method, overload]))) {
    const named = (): Overload[] => overloads.filter((overload) => overload.method === method);
    // Made on first use: a caller needs few of some 600.
    let check: ArgumentCheck | undefined;
    const implementation: (...args: unknown[]) => unknown = Reflect.get(holder, method);
    function guarded(this: unknown, ...args: unknown[]): unknown {
      check ??= argumentCheck(kind === 'free' ? method : `${owner}.${method}`, named(), version);
      return implementation.apply(kind === 'static' ? holder : this, check(args));
    }
    Object.defineProperty(holder, method, { value: Object.defineProperty(guarded, 'name', { value: method }) });
  }
}
