import type { SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { changesIn } from '../changes.ts';
import { suite } from '../dialects/python.ts';
import { argumentValues, ownArguments } from '../expressions/construct.ts';
import { copied } from '../expressions/convert.ts';
import { functionName } from '../expressions/own-names.ts';
import { argumentsFor } from '../expressions/qt-calls.ts';
import { newFrame } from '../frame.ts';
import { typeOfClass } from '../own.ts';
import { onlyChild } from '../source/nodes.ts';
import type { OwnField, OwnFunction, OwnScope } from '../source/outline.ts';
import { initialValue } from '../statements/declarations.ts';
import { commentsIn, guarded } from '../statements/remarks.ts';
import type { Translation } from '../translation.ts';
import { isImmutable, type Type, UNKNOWN, VOID } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { atom, plainPlace, type Value } from '../value.ts';

function instanceFields({ fields }: OwnScope): OwnField[] {
  return [...fields.values()].filter(({ isStatic }) => !isStatic);
}

function baseArguments(t: Translation, base: Type, list: SyntaxNode | undefined): Value[] {
  const args = argumentValues(t, list);
  const own = base.ownClass?.functions.get(base.key);
  const member =
    base.ownClass || base.kind !== 'class' ? undefined : t.api.member(base.key, base.key.replace(/^.*::/, ''));
  if (own) {
    const [signature, values] = ownArguments(t, own, args);
    return signature?.own === own[0] ? values : refuse('it calls a constructor that has become a factory');
  }
  return member ? argumentsFor(t, member, args).values : args;
}

/** What a constructor does before its body: it calls its bases, and gives each field its first value. */
export function initialisers(t: Translation, scope: OwnScope, own: OwnFunction | undefined): string[] {
  const node = own?.node;
  const listed = node?.children.find(({ type }) => type === 'field_initializer_list')?.children ?? [];
  const byName = new Map(listed.map((each) => [t.source.text(onlyChild(each)).replace(/<.*/s, ''), each]));
  const bases = t.lookup.basesOf(scope);
  const argumentsOf = (type: Type, given: SyntaxNode | undefined): string[] =>
    t
      .inFrame({ ...t.frame, stage: 'before-base' }, () => baseArguments(t, type, given?.children.at(-1)))
      .map(({ text }) => text);
  const byClass = (type: Type, args: string[]): string =>
    `${t.typeName(type)}.__init__(${['self', ...args].join(', ')})`;
  const delegation = byName.get(scope.name);
  if (delegation) return [byClass(typeOfClass(scope), argumentsOf(typeOfClass(scope), delegation))];
  const isFactory = own !== undefined && functionName(t, own) !== '__init__';
  const calls = bases.flatMap((base) => {
    const given = byName.get(base.key);
    byName.delete(base.key);
    return guarded(t, given ?? scope.node ?? node ?? { start: 0, end: 0 }, () => {
      // Without a constructor of its own, a class may inherit its base's.
      const args = own ? argumentsOf(base, given) : ['*args'];
      return [
        bases.length > 1 || isFactory
          ? byClass(base, own || base === bases[0] ? args : [])
          : `${t.globalsIn('super()')}.__init__(${args.join(', ')})`,
      ];
    });
  });
  // Where the class was not given, its fields are those that the constructor names.
  const unseen = [...byName].filter(([name]) => !scope.fields.has(name));
  const declared = unseen.map(
    ([name, each]): OwnField => ({
      name,
      qualifier: '',
      typeText: 'auto',
      isStatic: false,
      dimensions: [],
      node: each,
    }),
  );
  const fields = [...instanceFields(scope), ...declared].flatMap((field) => {
    const given = byName.get(field.name);
    return guarded(t, given ?? field.node, () => {
      const list = given?.children.at(-1);
      const type = t.lookup.typeOf(field, scope);
      if (type.kind === 'unknown' && !type.isPointer && list?.children.length === 0)
        refuse(`the type of ${field.name} is not known`);
      const initial = list?.children.length === 0 ? undefined : (list ?? field.initial);
      const value = initialValue(t, { ...field, initial, parameters: undefined }, type);
      return [
        ...commentsIn(t, { start: field.node.start, end: t.source.original.indexOf('\n', field.node.end) }),
        `self.${t.identifier(field.name)} = ${value.text}`,
      ];
    });
  });
  return [...calls, ...fields];
}

/** For a class without a constructor. A plain struct takes its fields in order, as `{…}` gives them in C++. */
export function implicitConstructor(t: Translation, scope: OwnScope): string[] {
  const fields = instanceFields(scope);
  if (fields.length === 0) return [];
  const frame = newFrame({
    kind: 'function',
    scope,
    hasThis: true,
    result: VOID,
    outer: t.fileFrame,
    changes: changesIn(t.source, []),
  });
  const define = (parameters: { name: string; initial?: string }[], body: string[]): string[] =>
    t.dialect.define(
      { name: '__init__', type: VOID },
      [{ name: 'self' }, ...parameters].map((each) => ({ ...each, type: UNKNOWN, isChanged: false })),
      body,
      () => '',
    );
  return t.inFrame(frame, () => {
    if (scope.bases.length > 0) return define([{ name: '*args' }], initialisers(t, scope, undefined));
    const parts = fields.map((field) => {
      const [name, type] = [t.identifier(field.name), t.lookup.typeOf(field, scope)];
      const { text, use, characters } = initialValue(t, field, type);
      // A default is made once and shared, so only a constant may be one.
      const isShared = use !== undefined || characters !== undefined || (type.kind === 'bool' && isImmutable(type));
      return {
        name,
        initial: isShared ? text : 'None',
        line: `self.${name} = ${isShared ? name : `${text} if ${name} is None else ${name}`}`,
      };
    });
    return define(
      parts,
      parts.map(({ line }) => line),
    );
  });
}

/** C++ copies a struct's values with it, where `copy.copy` would share them. */
export function copier(t: Translation, scope: OwnScope): string[] {
  if (t.lookup.lineage(typeOfClass(scope)).some(({ ownClass }) => !ownClass)) return [];
  const fields = t.lookup
    .lineage(typeOfClass(scope))
    .flatMap(({ ownClass }) => (ownClass ? instanceFields(ownClass) : []));
  const lines = fields.flatMap((field) => {
    const name = t.identifier(field.name);
    const value = atom(`self.${name}`, t.lookup.typeOf(field, scope), { place: plainPlace(name) });
    const copy = value.type.isReference ? value : copied(t, value);
    return copy === value ? [] : `other.${name} = ${copy.text}`;
  });
  const shared = ['other = object.__new__(type(self))', 'other.__dict__.update(self.__dict__)'];
  return lines.length > 0 ? suite('def __copy__(self)', [...shared, ...lines, 'return other']) : [];
}
