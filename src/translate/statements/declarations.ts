import type { SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { valueFor } from '../expressions/assignments.ts';
import { argumentValues, construct } from '../expressions/construct.ts';
import { emptyValue, fromItems, listValue, native, stored } from '../expressions/convert.ts';
import type { Variable } from '../frame.ts';
import { type Declared, declaredBy } from '../source/declarators.ts';
import { NOT_CPP } from '../source/nodes.ts';
import type { Translation } from '../translation.ts';
import { bare, elementOf, isImmutable, type Type, UNKNOWN } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { atom, type Value } from '../value.ts';

function emptyArray(t: Translation, type: Type, [size, ...rest]: Declared['dimensions']): Value {
  if (type.kind !== 'list' || !size) return emptyValue(t, type);
  const filled = native(t, 'list', 'filled', undefined, [t.expression(size), emptyArray(t, elementOf(type), rest)]);
  return { ...(filled ?? refuse('it declares an array')), type };
}

/** C++ fills the rest of an array that lists too few values. */
function padded(t: Translation, value: Value, { dimensions: [size] }: Declared): Value {
  const missing =
    size?.type === 'number_literal' && value.elements ? Number(t.source.text(size)) - value.elements.length : 0;
  if (!(missing > 0) || !value.elements) return value;
  const rest =
    native(t, 'list', 'filled', undefined, [atom(String(missing), UNKNOWN), emptyValue(t, elementOf(value.type))]) ??
    refuse('it declares an array');
  return t.made('$1 + $2', value.type, listValue(t, value.type, value.elements), rest);
}

/** The value that a variable or a field starts with. `name` lets a call put its result there at once. */
export function initialValue(t: Translation, declared: Declared, type: Type, name?: string): Value {
  const { initial, parameters, dimensions } = declared;
  const isAuto = /\bauto\b/.test(declared.typeText);
  const list = parameters
    ? (t.source.expressionAt(parameters, 'f')?.children.at(-1) ?? refuse(NOT_CPP))
    : initial?.type === 'argument_list'
      ? initial
      : undefined;
  if (list) {
    const args = argumentValues(t, list);
    return (type.isPointer || type.isReference || isAuto) && args[0]
      ? stored(t, args[0], type)
      : construct(t, type, args);
  }
  if (!initial) return emptyArray(t, type, dimensions);
  const value = name ? valueFor(t, initial, name, type) : t.expression(initial);
  if (value.items)
    return padded(
      t,
      type.kind === 'unknown' && !isAuto ? construct(t, type, value.items) : fromItems(t, value.items, type),
      declared,
    );
  // Neither side can change, so sharing is copying.
  return stored(
    t,
    value,
    type.isConstant && value.place && value.text.includes('(') ? { ...type, isReference: true } : type,
  );
}

function unpacked(t: Translation, names: string[], value: Value): string[] {
  if (!t.dialect.isDynamic) refuse(`${t.dialect.name} cannot unpack it`);
  const variables = names.map((name, index) =>
    t.declare(name, value.type.kind === 'pair' ? (value.type.args[index] ?? UNKNOWN) : UNKNOWN),
  );
  return [`${variables.map(({ name }) => name).join(', ')} = ${value.text}`];
}

/** A function's static variable lives at the top of the file. */
function declareStatic(t: Translation, declared: Declared, type: Type, value: Value): void {
  if (!t.dialect.isDynamic || (type.kind === 'class' && !type.isPointer) || (declared.initial && value.hasEffects)) {
    refuse('a static variable is made on first use, which has no plain counterpart');
  }
  const name = t.freshName(`_${declared.name}`);
  t.prelude.push(`${name} = ${value.text}`);
  t.declare(declared.name, bare(type), { name, frame: t.fileFrame });
}

export interface Introduced {
  variable?: Variable;
  value?: Value;
  lines: string[];
}

export function declareOne(t: Translation, declared: Declared): Introduced {
  if (declared.bindings && declared.initial)
    return { lines: unpacked(t, declared.bindings, t.expression(declared.initial)) };
  if (!declared.name || declared.qualifier) refuse(NOT_CPP);
  const stated = t.lookup.typeOf(declared, t.frame.scope);
  // The loop that uses an iterator has variables of its own.
  if (
    /iterator\b/i.test(declared.typeText) &&
    !/^Q\w+$/.test(declared.typeText) &&
    !declared.initial &&
    !declared.parameters
  )
    return { lines: [] };
  // Declared first, so that later statements know its type even if this one stays untranslated.
  const variable = t.declare(declared.name, bare(stated));
  const block = t.frame.blocks.at(-1);
  // In `int x = x()`, the second name is not the variable. In Python it would be.
  block?.delete(declared.name);
  t.pending.functionName = undefined;
  const isLambda = declared.initial?.type === 'lambda_expression';
  if (isLambda && t.dialect.isDynamic) {
    t.declaredNames.delete(variable.name);
    t.pending.functionName = variable.name;
  }
  let value: Value;
  try {
    value = initialValue(t, declared, stated, t.dialect.isDynamic ? variable.name : undefined);
  } finally {
    block?.set(declared.name, variable);
    t.declaredNames.add(declared.name);
  }
  const isAuto =
    /\bauto\b/.test(declared.typeText) ||
    (stated.kind === 'list' && stated.args.length === 0) ||
    stated.kind === 'callable';
  const { assigned, changed } = t.frame.changes;
  variable.type = isAuto ? bare(value.type) : variable.type;
  variable.isNatural =
    /^(?:unsigned|u|quint|size_t)/.test(stated.key) || (value.isNatural && !changed.has(declared.name));
  variable.nativeType = t.dialect.string || isImmutable(variable.type) ? undefined : value.nativeType;
  if (
    stated.isReference &&
    !stated.isConstant &&
    value.place &&
    !value.hasEffects &&
    (isImmutable(variable.type) || assigned.has(declared.name))
  ) {
    variable.alias = value;
    return { lines: [] };
  }
  if (value.addressOf?.place && isImmutable(value.addressOf.type)) {
    if (assigned.has(declared.name)) refuse('a pointer to a number or a string is pointed elsewhere');
    variable.alias = value;
    return { lines: [] };
  }
  if (declared.isStatic && t.frame.kind !== 'file' && changed.has(declared.name)) {
    block?.delete(declared.name);
    declareStatic(t, declared, stated, value);
    return { lines: [] };
  }
  if (value.text === variable.name) return { lines: [] };
  const typed = { name: variable.name, type: variable.type, isChanged: assigned.has(declared.name) };
  return { variable, value, lines: [t.dialect.declare(typed, value, (type) => t.typeName(type))] };
}

export function declaration(t: Translation, node: SyntaxNode): string[] {
  // Each may use the one before, and may bring lines of its own.
  return declaredBy(t.source, node).flatMap((declared) => {
    const [before, { lines }] = t.apart(() => declareOne(t, declared));
    return [...before, ...lines];
  });
}
