import type { Translation } from '../translation.ts';
import { bare, isNumber, pointee, type Type } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { atom, type Value } from '../value.ts';
import { typeList } from './connections.ts';
import { construct } from './construct.ts';
import { native } from './convert.ts';

const CHECKED = /^(?:qobject|dynamic|qgraphicsitem|qstyleoption)_cast$/;
const UNCHECKED = /^(?:static|const|reinterpret)_cast$/;
const FROM_VARIANT: Partial<Record<Type['kind'], string>> = {
  int: 'toInt',
  float: 'toDouble',
  bool: 'toBool',
  string: 'toString',
};

/** A cast that C++ does not check. */
export function cast(t: Translation, value: Value, typeText: string): Value {
  // `static_cast<void (QSpinBox::*)(int)>` picks an overload.
  const picked = /\*\s*\)\s*\((.*)\)[^()]*$/s.exec(typeText)?.[1];
  if (value.member) return { ...value, member: { ...value.member, parameters: typeList(t, picked ?? '') } };
  const type = t.lookup.type(typeText, t.frame.scope);
  if (type.isPointer && isNumber(pointee(type))) refuse('it reads memory through a pointer');
  if (type.kind === 'void') return value;
  if (!type.isPointer && !type.isReference && type.kind !== 'unknown') return construct(t, type, [value]);
  if (t.dialect.isDynamic || type.kind === 'unknown' || type.key === value.type.key)
    return { ...value, type: bare(type) };
  return t.idiom('staticCast', bare(type), value, atom(t.typeName(pointee(type)), type));
}

/** `variant.value<T>()`. Where a variant is the value itself, only numbers and strings need converting. */
export function fromVariant(t: Translation, variant: Value, typeText: string): Value {
  const type = bare(t.lookup.type(typeText, t.frame.scope));
  if (!t.dialect.isDynamic) refuse(`${t.dialect.name} has no plain way to say it`);
  const getter = type.isPointer ? undefined : FROM_VARIANT[type.kind];
  const value = getter ? native(t, 'variant', getter, variant) : undefined;
  return value ?? { ...variant, type };
}

/** `qobject_cast<T *>(object)` and its kin. Undefined for any other name. */
export function namedCast(t: Translation, name: string, typeText: string, value: Value): Value | undefined {
  if (UNCHECKED.test(name)) return cast(t, value, typeText);
  if (name === 'qvariant_cast') return fromVariant(t, value, typeText);
  if (!CHECKED.test(name)) return undefined;
  const type = bare(t.lookup.type(typeText, t.frame.scope));
  const once = value.hasEffects || /\(/.test(value.text) ? t.remember(value, 'candidate') : value;
  return t.idiom('downcast', type, once, atom(t.typeName(pointee(type)), type));
}
