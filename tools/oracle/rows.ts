import { existsIn, FURTHER_CLASSES, OVERLOADS, type Overload, type Parameter } from '../../src/reference/overloads.ts';

/**
 * How an overload is called. `reflected` has the receiver on the right of its operator, and `assigned` writes through
 * the reference that it returns.
 */
type Form = Overload['kind'] | 'reflected' | 'assigned';

/** One way to call one overload in C++. */
export interface Row extends Overload {
  /** `QRect::contains(QPoint, bool)`; unique. */
  id: string;
  form: Form;
  /** What a case supplies: the receiver, if there is one, then the C++ parameters. */
  operands: Parameter[];
  comparison: 'exactly' | 'approximately' | 'as areas' | 'to twelve digits';
}

type Call = [form: Form, parameters: Parameter[]];

/** The overloads of the reference, each in every form that C++ has for it. */
function callsOf({ owner, kind, name, parameters }: Overload): Call[] {
  const number = owner.endsWith('F') ? 'qreal' : 'int';
  const plain: Call = [kind, parameters.flatMap(expandVariadic)];
  if (isFurther({ owner })) return [plain];
  if (/^operator(<<|>>)$/.test(name)) return [['reflected', [{ type: 'QDataStream&' }]]];
  if (/^r(x|y|width|height)$/.test(name)) return [['assigned', [{ type: number }]]];
  if (/^get(Rect|Coords)$/.test(name)) return [[kind, Array(4).fill({ type: `${number}*` })]];
  if (name === 'point') return [plain, [kind, [...parameters, { type: 'int*' }, { type: 'int*' }]]];
  const [first] = parameters;
  const commutes =
    name === 'operator*' || (name === 'operator+' && first && first.type !== owner && !owner.startsWith('QPolygon'));
  if (commutes) return [plain, ['reflected', parameters]];
  const widens =
    /^(operator[+=]=?|contains)$/.test(name) && first?.type === owner && owner.endsWith('F') && owner !== 'QPolygonF';
  return widens ? [plain, [kind, [{ type: owner.slice(0, -1) }]]] : [plain];
}

/** Two points' worth; operands.ts draws `nPoints` to match. */
function expandVariadic(parameter: Parameter): Parameter[] {
  return parameter.type === 'int...' ? Array(4).fill({ type: 'int' }) : [parameter];
}

function comparisonOf({ owner, name }: Overload): Row['comparison'] {
  if (owner.startsWith('QPolygon') && /^(united|intersected|intersects|subtracted)$/.test(name)) return 'as areas';
  if (owner === 'QTransform') return 'to twelve digits';
  return /angle|fromPolar/i.test(name) ? 'approximately' : 'exactly';
}

function rowsFor(overload: Overload): Row[] {
  const { owner, name } = overload;
  return callsOf(overload).map(([form, parameters]) => ({
    ...overload,
    id: `${owner}::${name}(${parameters.map(({ type }) => type).join(', ')})${form === 'reflected' ? ' reflected' : ''}`,
    form,
    parameters,
    operands: hasReceiver(form) ? [{ type: owner }, ...parameters] : parameters,
    comparison: comparisonOf(overload),
  }));
}

export function hasReceiver(form: Form): boolean {
  return form !== 'constructor' && form !== 'static' && form !== 'free';
}

/** The operands whose state after the call is part of its outcome: the receiver, pointers and references. */
export function observedOperands(row: Row): number[] {
  return row.operands.flatMap(({ type }, index) =>
    (index === 0 && hasReceiver(row.form)) || /[*&]$/.test(type) ? [index] : [],
  );
}

export function isFurther({ owner }: Pick<Overload, 'owner'>): boolean {
  return FURTHER_CLASSES.some((name) => name === owner);
}

/** The geometry classes and the further ones are two suites, each with its own driver and recordings. */
export const ROWS: readonly Row[] = OVERLOADS.filter((overload) => !isFurther(overload)).flatMap(rowsFor);
export const FURTHER_ROWS: readonly Row[] = OVERLOADS.filter(isFurther).flatMap(rowsFor);

export function rowsOf(version: string, suite: readonly Row[] = ROWS): Row[] {
  return suite.filter((row) => existsIn(version, row));
}
