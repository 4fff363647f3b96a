import { append } from '../../util/collections.ts';
import {
  type ClassDefinition,
  type Definition,
  type Expression,
  type Guard,
  type Name,
  point,
  type Region,
  type Scope,
} from './syntax.ts';

/** Past this many possible definitions a name's class is not worth working out. */
const MAX_DEFINITIONS = 64;

export function opaque(at: number): Expression {
  return { kind: 'other', at, start: at, end: at, parts: [] };
}

/** The body of a new scope inside `around`, or of a file. */
export function openScope(around: Region | string, owner?: Scope['owner']): Region {
  const parent = typeof around === 'string' ? undefined : around;
  const file = parent?.scope.file ?? String(around);
  const scope: Scope = {
    parent: parent?.scope,
    owner,
    definitions: new Map(),
    stars: [],
    outer: new Map(),
    file,
    index: parent?.scope.index ?? {
      calls: new Map(),
      handovers: new Map(),
      stores: [],
      classes: [],
      ownNames: new Set(),
      isWhole: false,
    },
  };
  // A function runs later, outside any `try` around its definition.
  const guards = parent?.guards.filter((guard) => owner?.kind !== 'function' || 'test' in guard) ?? [];
  return { scope, parent, guards };
}

export function openBranch(parent: Region, guards: Guard[] = [], loopEnd?: number): Region {
  return { scope: parent.scope, parent, guards: [...parent.guards, ...guards], loopEnd };
}

export function define(name: string, definition: Definition): void {
  const { scope } = definition.region;
  if (scope.owner?.kind === 'class' || definition.value.kind === 'function') scope.index.ownNames.add(name);
  append((scope.outer.get(name) ?? scope).definitions, name, definition);
}

/** Binds the names in an assignment's target, and gives the attributes and items that it also writes to. */
export function assign(target: Expression, value: Expression, from: number): [Expression, Expression][] {
  if (target.kind === 'name') {
    define(target.name, { from, region: target.region, value });
    return [];
  }
  if (target.kind === 'other') return target.parts.flatMap((part) => assign(part, opaque(part.at), from));
  if (target.kind !== 'tuple' && target.kind !== 'list') return [[target, value]];
  const hasStar = target.parts.some(({ kind }) => kind === 'other');
  return target.parts.flatMap((part, position) =>
    assign(part, hasStar ? opaque(part.at) : { kind: 'element', ...point(part.at), of: value, position }, from),
  );
}

export function topScope(scope: Scope): Scope {
  return scope.parent ? topScope(scope.parent) : scope;
}

/** How many of the items, which are in ascending order, start at or before `offset`. */
export function countUpTo<T>(items: readonly T[], offset: number, startOf: (item: T) => number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (startOf(items[middle] as T) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The last definition that is sure to have run, those after it that may have, and those that a loop brings round. */
function reaching(definitions: Definition[], { at, region }: Name): Definition[] {
  const around: Region[] = [];
  for (let each: Region | undefined = region; each; each = each.parent) around.push(each);
  const before = countUpTo(definitions, at, ({ from }) => from);
  const recent = definitions.slice(Math.max(0, before - MAX_DEFINITIONS - 1), before);
  const sureAt = recent.findLastIndex((definition) => around.includes(definition.region));
  const sure = recent[sureAt];
  const loops = (sure ? around.slice(0, around.indexOf(sure.region)) : around).map(({ loopEnd }) => loopEnd ?? 0);
  const later = definitions
    .slice(before, before + MAX_DEFINITIONS + 1)
    .filter(({ from }) => from <= Math.max(...loops));
  return [...recent.slice(Math.max(0, sureAt)), ...later].filter((each) => each === sure || !each.narrows);
}

/** Everything that a scope ever binds a name to. */
export function valuesIn(scope: Scope, name: string): Expression[] {
  const definitions = scope.definitions.get(name) ?? [];
  return definitions.filter(({ narrows }) => !narrows).map(({ value }) => value);
}

/** What a name may stand for where it is used; none for a builtin or a name that comes from a star import. */
export function valuesOfName(use: Name): readonly Expression[] {
  if (use.values) return use.values;
  const values = lookUp(use);
  if (use.region.scope.index.isWhole) use.values = values;
  return values;
}

function lookUp(use: Name): Expression[] {
  let isDeferred = false;
  for (let scope: Scope | undefined = use.region.scope; scope; scope = scope.parent) {
    // Methods do not see their class's names.
    const definitions =
      scope === use.region.scope || scope.owner?.kind !== 'class' ? scope.definitions.get(use.name) : [];
    if (definitions && definitions.length > 0) {
      // Most names are bound once, before they are used.
      const only = definitions.length === 1 && definitions[0];
      if (only && !only.narrows && (isDeferred || only.from <= use.at)) return [only.value];
      const seen = isDeferred ? [] : reaching(definitions, use).map(({ value }) => value);
      const values =
        isDeferred || (seen.length === 0 && scope.owner?.kind === 'function') ? valuesIn(scope, use.name) : seen;
      if (values.length > MAX_DEFINITIONS) return [opaque(use.at)];
      if (values.length > 0) return values;
    }
    isDeferred ||= scope.owner?.kind === 'function';
  }
  return [];
}

/** The class of `self`, under whatever name its method has it. */
export function classOfSelf(expression: Expression): ClassDefinition | undefined {
  const [value] = expression.kind === 'name' ? valuesOfName(expression) : [];
  return value?.kind === 'parameter' && value.position === 0 ? value.of.owner : undefined;
}
