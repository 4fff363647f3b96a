import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { changesIn } from '../changes.ts';
import { rangeOf } from '../expressions/algorithms.ts';
import { asInt, copied, fromItems, native, numberValue } from '../expressions/convert.ts';
import { applied, condition, negated, symbolOf } from '../expressions/operators.ts';
import type { Enclosing } from '../frame.ts';
import { declaredBy } from '../source/declarators.ts';
import { descendants, part } from '../source/nodes.ts';
import type { Translation } from '../translation.ts';
import { bare, elementOf, INT, isImmutable, plainType, type Type, UNKNOWN } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { atom, plainPlace, type Value } from '../value.ts';
import { conditionClause } from './branches.ts';
import { declaration } from './declarations.ts';
import { effect } from './effects.ts';

function inLoop<T>(t: Translation, translate: () => T, beforeContinue?: Enclosing['beforeContinue']): T {
  const { enclosing } = t.frame;
  enclosing.push({ kind: 'loop', beforeContinue });
  try {
    return t.scoped(translate);
  } finally {
    enclosing.pop();
  }
}

function leaveUnless(t: Translation, test: Value): string[] {
  return t.dialect.branches([[negated(t, test), [`break${t.dialect.end}`]]]);
}

/** A loop whose test may need statements of its own in each round. */
function testedLoop(t: Translation, test: (() => Value) | undefined, body: () => string[]): string[] {
  const [before, value] = t.apart(() => test?.());
  if (!value || before.length === 0)
    return t.dialect.loop(value?.text === t.dialect.idioms.true ? undefined : value, body());
  return t.dialect.loop(undefined, [...before, ...leaveUnless(t, value), ...body()]);
}

export function whileLoop(t: Translation, node: SyntaxNode): string[] {
  return inLoop(t, () =>
    testedLoop(
      t,
      () => conditionClause(t, part(node, 'condition')),
      () => t.block(part(node, 'body')),
    ),
  );
}

export function doLoop(t: Translation, node: SyntaxNode): string[] {
  const test = (): string[] => {
    const [before, value] = t.apart(() => condition(t, part(node, 'condition')));
    return [...before, ...leaveUnless(t, value)];
  };
  return inLoop(t, () => t.dialect.loop(undefined, [...t.block(part(node, 'body')), ...test()]), test);
}

/** How far each round steps a variable: 1 for `++i`, -2 for `i -= 2`. */
function stepOf(t: Translation, update: SyntaxNode, name: string): number | undefined {
  const text = t.source.text(update).replace(/\s/g, '');
  const [, sign, size = '1'] =
    new RegExp(`^(?:([-+])\\1${name})$`).exec(text) ??
    new RegExp(`^${name}([-+])(?:\\1|=([1-9]\\d*))$`).exec(text) ??
    [];
  return sign === undefined ? undefined : Number(sign + size);
}

/** `for (int i = 0; i < n; ++i)`, where the body changes neither `i` nor what `n` is made from. */
function countingLoop(t: Translation, node: SyntaxNode): string[] | undefined {
  const [start, test, update, body] = [
    childIn(node, 'initializer'),
    childIn(node, 'condition'),
    childIn(node, 'update'),
    part(node, 'body'),
  ];
  const [declared, second] = start?.type === 'declaration' ? declaredBy(t.source, start) : [];
  if (!declared?.initial || second || !update || test?.type !== 'binary_expression' || !/^\w+$/.test(declared.name))
    return undefined;
  const [step, symbol, limit] = [stepOf(t, update, declared.name), symbolOf(t, test), part(test, 'right')];
  const isOnward = step !== undefined && (step > 0 ? /^<=?$/ : /^>=?$/).test(symbol);
  if (
    !step ||
    !isOnward ||
    t.source.text(part(test, 'left')) !== declared.name ||
    t.lookup.typeOf(declared, t.frame.scope).kind !== 'int'
  )
    return undefined;
  const { changed } = changesIn(t.source, [body]);
  const bodyText = t.source.text(body);
  const names = [...descendants(limit)].filter(({ type }) => type === 'identifier').map((each) => t.source.text(each));
  const isChangedThroughPointer = (name: string): boolean =>
    new RegExp(`\\b${name}->(?:add|insert|remove|take|append|clear)`).test(bodyText);
  if (
    changed.has(declared.name) ||
    names.some((name) => name === declared.name || changed.has(name) || isChangedThroughPointer(name))
  )
    return undefined;
  const initial = declared.initial;
  const [before, [from, bound]] = t.apart(() => [t.expression(initial), t.expression(limit)] as const);
  if (before.length > 0 || from.items || bound.type.kind === 'float') return undefined;
  const end = asInt(t, bound);
  const beyond = end.use
    ? numberValue(String(Number(end.text) + Math.sign(step)), INT)
    : applied(t, step > 0 ? '+' : '-', end, numberValue('1', INT));
  const first = asInt(t, from);
  return inLoop(t, () => {
    const { name } = t.declare(declared.name, INT, { isNatural: step > 0 ? first.isNatural : end.isNatural });
    const [head = '', ...rest] = t.dialect.count(
      { name, from: first, to: symbol.endsWith('=') ? beyond : end, step },
      t.block(body),
    );
    return [head.replace(/ in range\(/, () => ` in ${t.globalsIn('range(')}`), ...rest];
  });
}

/** Goes through a container. `declare` gets its key, if it has keys, and a value that stands for the element. */
function eachOf(
  t: Translation,
  container: Value,
  names: { key?: string | undefined; value: string; isAssigned: boolean },
  declare: (key: Value | undefined, value: Value) => string[],
): string[] {
  const { type } = container;
  const element = type.kind === 'class' ? UNKNOWN : bare(elementOf(type));
  return inLoop(t, () => {
    const variable = (name: string, of: Type): Value => atom(t.declare(name, of).name, of);
    const keyName = names.key ?? (names.isAssigned ? t.freshName(type.kind === 'map' ? 'key' : 'index') : undefined);
    const key =
      keyName === undefined ? undefined : variable(keyName, type.kind === 'map' ? (type.args[0] ?? UNKNOWN) : INT);
    const value = variable(names.value, element);
    const slot = key && names.isAssigned ? t.made('$1[$2]', element, container, key) : value;
    const groups = [type.key, type.kind === 'unknown' || type.kind === 'class' ? 'list' : type.kind];
    const iterable =
      groups.map((group) => native(t, group, key ? 'entries' : 'elements', container)).find(Boolean) ??
      refuse(`${t.dialect.name} cannot go through a ${type.key || 'container'} so`);
    return t.dialect.each(
      key ? `${key.text}, ${value.text}` : value.text,
      iterable,
      declare(key, { ...slot, place: plainPlace(slot.text) }),
    );
  });
}

/** `for (auto it = map.begin(); it != map.end(); ++it)`. */
function iteratorLoop(t: Translation, node: SyntaxNode): string[] | undefined {
  const [start, update, body] = [childIn(node, 'initializer'), childIn(node, 'update'), part(node, 'body')];
  const [declared] = start?.type === 'declaration' ? declaredBy(t.source, start) : [];
  const assigned =
    start?.type === 'assignment_expression'
      ? { name: t.source.text(part(start, 'left')), initial: part(start, 'right') }
      : undefined;
  const { name = '', initial } = declared ?? assigned ?? {};
  const range = rangeOf(t, initial, 'begin');
  if (
    !range ||
    !update ||
    !/^\w+$/.test(name) ||
    stepOf(t, update, name) !== 1 ||
    !/!=\s*\S*end\b/i.test(t.source.text(node).slice(0, body.start - node.start))
  )
    return undefined;
  const container = t.expression(range);
  const isAssigned = changesIn(t.source, [body]).changed.has(name);
  const hasKeys = container.type.kind === 'map' || t.source.text(body).includes(`${name}.key()`);
  const typed =
    hasKeys && container.type.kind !== 'map' ? { ...container, type: plainType('map', 'QHash') } : container;
  return eachOf(
    t,
    typed,
    { key: hasKeys ? t.freshName('key') : undefined, value: t.freshName(hasKeys ? 'value' : 'item'), isAssigned },
    (key, value) => {
      t.declare(name, UNKNOWN, { entry: { key: hasKeys ? key : undefined, value } });
      return t.block(body);
    },
  );
}

export function forLoop(t: Translation, node: SyntaxNode): string[] {
  const [start, test, update] = ['initializer', 'condition', 'update'].map((field) => childIn(node, field));
  const plain = (): string[] => {
    const first = !start ? [] : start.type === 'declaration' ? declaration(t, start) : effect(t, start);
    const step = (): string[] => (update ? effect(t, update) : []);
    const loop = inLoop(
      t,
      () => testedLoop(t, test && (() => condition(t, test)), () => [...t.block(part(node, 'body')), ...step()]),
      step,
    );
    return start?.type === 'declaration' ? t.dialect.block([...first, ...loop]) : [...first, ...loop];
  };
  return countingLoop(t, node) ?? iteratorLoop(t, node) ?? t.scoped(plain);
}

export function rangeLoop(t: Translation, node: SyntaxNode): string[] {
  const [declared] = declaredBy(t.source, node);
  const body = part(node, 'body');
  if (!declared) refuse('it declares no variable');
  const stated = t.lookup.typeOf(declared, t.frame.scope);
  const given = t.expression(part(node, 'right'));
  const listed = given.items ? fromItems(t, given.items, UNKNOWN) : given;
  const isAuto = /\bauto\b/.test(declared.typeText);
  const container =
    isAuto || listed.type.kind === 'map'
      ? listed
      : {
          ...listed,
          type:
            listed.type.kind === 'string'
              ? listed.type
              : {
                  ...listed.type,
                  kind: listed.type.kind === 'set' ? ('set' as const) : ('list' as const),
                  args: [bare(stated)],
                },
        };
  const [keyName, valueName = declared.name] = declared.bindings ?? [];
  const { changed, assigned } = changesIn(t.source, [body]);
  const element = elementOf(container.type);
  const isAssigned = Boolean(stated.isReference) && (isImmutable(element) ? changed : assigned).has(valueName);
  if (keyName && container.type.kind !== 'map') {
    return inLoop(t, () =>
      t.dialect.each(
        (declared.bindings ?? []).map((name, index) => t.declare(name, element.args[index] ?? UNKNOWN).name).join(', '),
        container,
        t.block(body),
      ),
    );
  }
  return eachOf(t, container, { key: keyName, value: valueName, isAssigned }, (_, value) => {
    const variable = t.frame.blocks.at(-1)?.get(valueName);
    if (variable && isAssigned) variable.alias = value;
    const copy = !stated.isReference && changed.has(valueName) ? copied(t, value) : value;
    return [...(copy === value ? [] : [`${value.text} = ${copy.text}${t.dialect.end}`]), ...t.block(body)];
  });
}
