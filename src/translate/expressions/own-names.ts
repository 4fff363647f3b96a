import { changesIn } from '../changes.ts';
import type { Signature } from '../overloads.ts';
import { typeOfClass } from '../own.ts';
import type { OwnFunction } from '../source/outline.ts';
import type { Translation } from '../translation.ts';
import { isOut, type Type, VOID } from '../types.ts';
import { refuse } from '../untranslatable.ts';

const OPERATORS = new Map(
  Object.entries({
    '==': 'eq',
    '!=': 'ne',
    '<': 'lt',
    '<=': 'le',
    '>': 'gt',
    '>=': 'ge',
    '+': 'add',
    '-': 'sub',
    '*': 'mul',
    '/': 'truediv',
    '+=': 'iadd',
    '-=': 'isub',
    '*=': 'imul',
    '[]': 'getitem',
    '()': 'call',
  }),
);

/** An override takes the target's spelling, a second overload a number, and a second constructor a factory's name, since Python has none. */
export function functionName(t: Translation, own: OwnFunction): string {
  const {
    owner,
    declared: { name },
    role,
    parameters,
  } = own;
  const position = owner.functions.get(name)?.indexOf(own) ?? 0;
  const symbol = /^operator(\W+)$/.exec(name)?.[1];
  if (role === 'constructor') return position === 0 ? '__init__' : `create_${position + 1}`;
  if (symbol) {
    const special = symbol === '-' && parameters.length === 0 ? 'neg' : OPERATORS.get(symbol);
    return special && owner.outer && position === 0
      ? `__${special}__`
      : refuse(`${t.dialect.name} cannot define ${name} so`);
  }
  const [inherited] = t.lookup
    .lineage(typeOfClass(owner))
    .flatMap((base) => (base.ownClass ? [] : (t.api.member(base.key, name) ?? [])));
  const spelled = inherited && t.api.targetCell(inherited).names.find((each) => each.replace(/_$/, '') === name);
  return t.functionNames.get(own) ?? t.identifier(spelled ?? name) + (position > 0 ? `_${position + 1}` : '');
}

export interface OwnSignature extends Signature {
  own: OwnFunction;
  result: Type;
  /** The parameters whose new values it returns, by position. */
  outs: number[];
}

export function signatureOf(t: Translation, own: OwnFunction): OwnSignature {
  const parameters = own.parameters.map((each) => t.lookup.typeOf(each, own.owner));
  const { assigned } = changesIn(t.source, [own.node]);
  // An object that is changed in place needs no returning, but one that is replaced does.
  const outs = parameters.flatMap((type, index) =>
    isOut(type) || (type.isReference && !type.isConstant && assigned.has(own.parameters[index]?.name ?? ''))
      ? index
      : [],
  );
  const result = own.declared.typeText ? t.lookup.type(own.declared.typeText, own.owner) : VOID;
  return { own, parameters, required: own.parameters.filter(({ initial }) => !initial).length, result, outs };
}
