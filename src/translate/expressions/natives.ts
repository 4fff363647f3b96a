import type { Native } from '../../schema/translation.ts';
import { splitTopLevel } from '../../util/split.ts';
import { fill, holesOf } from '../fill.ts';
import type { Translation } from '../translation.ts';
import { elementOf, isNumber, parseType, plainType, type Type, UNKNOWN } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import type { Fragment, Value } from '../value.ts';

/** The conversions that a template needs. They are handed in, since they use templates too. */
export interface Conversions {
  stored(translation: Translation, value: Value, type: Type): Value;
  empty(translation: Translation, type: Type): Value;
}

function fits(parameter: string, { type, text, addressOf, place, items }: Value, holder: Type): boolean {
  if (parameter === 'Same')
    return (
      type.kind === holder.kind &&
      !items &&
      elementOf(holder).kind !== holder.kind &&
      elementOf(holder).kind !== 'variant'
    );

  if (parameter.startsWith('=')) return text === parameter.slice(1) || text.endsWith(`.${parameter.slice(1)}`);
  if (parameter === '&') return Boolean(addressOf?.place ?? place);
  if (parameter === 'number') return isNumber(type) || type.kind === 'unknown';
  if (parameter === 'string' && type.kind === 'char') return true;
  if (parameter === 'int' && (type.kind === 'enum' || type.kind === 'bool')) return true;
  return (
    ['*', 'T', 'K', type.kind, type.key].includes(parameter) ||
    (type.kind === 'unknown' && holder.kind !== 'class' && /^(?:int|string)$/.test(parameter))
  );
}

function parametersFor(
  [signatures]: Native,
  name: string,
  args: readonly Value[] | undefined,
  holder: Type,
): string[] | undefined {
  for (const signature of signatures.split('; ')) {
    if (!args && signature === name) return [];
    if (!args || !signature.startsWith(`${name}(`)) continue;
    const parameters = splitTopLevel(signature.slice(name.length + 1, -1), ',', { angles: false });
    if (parameters.length === args.length && args.every((arg, index) => fits(parameters[index] ?? '', arg, holder)))
      return parameters;
  }
  return undefined;
}

/** Whether the table only asks if an argument is this enum value, so that the target need not have it. */
export function isMarker(t: Translation, group: string, name: string): boolean {
  return t.dialect.natives[group]?.some(([signatures]) => signatures.includes(`=${name})`)) ?? false;
}

export function hasNative(t: Translation, group: string, name: string): boolean {
  return t.dialect.natives[group]?.some(([signatures]) => `; ${signatures}`.includes(`; ${name}(`)) ?? false;
}

function resultType(t: Translation, text: string, receiver: Type, args: readonly Value[]): Type {
  const widest = args.find(({ type }) => type.kind === 'float') ?? args[0];
  const named: Record<string, Type> = {
    T: elementOf(receiver),
    K: receiver.args[0] ?? UNKNOWN,
    Same: receiver,
    Widest: widest?.type ?? UNKNOWN,
  };
  return parseType(text, (name) => (Object.hasOwn(named, name) ? named[name] : t.api.typeNamed(name)));
}

/**
 * A call in the language's own terms, from its table: `len(text)` for `text.size()`. Without `args` it is a constant.
 * Undefined if the table has no entry for such arguments.
 */
export function nativeCall(
  t: Translation,
  conversions: Conversions,
  groups: readonly string[],
  name: string,
  receiver: Value | undefined,
  args: readonly Value[] | undefined,
): Value | undefined {
  const entries = groups.flatMap((group) =>
    Object.hasOwn(t.dialect.natives, group) ? (t.dialect.natives[group] ?? []) : [],
  );
  const holder = receiver?.type ?? UNKNOWN;
  const entry = entries.find((each) => parametersFor(each, name, args, holder));
  if (!entry) return undefined;
  const [, result, template, changes] = entry;
  const parameters = parametersFor(entry, name, args, holder) ?? [];
  const holes: Record<string, Value | undefined> = { this: receiver };
  for (const [index, arg] of (args ?? []).entries()) {
    const parameter = parameters[index];
    const wanted =
      parameter === 'T'
        ? elementOf(holder)
        : parameter === 'K'
          ? holder.args[0]
          : parameter === 'int'
            ? plainType('int')
            : undefined;
    if (arg.items && !wanted) holes[index + 1] = conversions.stored(t, arg, elementOf(holder));
    else
      holes[index + 1] = parameter === '&' ? (arg.addressOf ?? arg) : wanted ? conversions.stored(t, arg, wanted) : arg;
  }
  const used = holesOf(template);
  if (used.includes('empty')) holes.empty = conversions.empty(t, elementOf(holder));
  for (const [hole, value] of Object.entries(holes)) {
    if (value?.hasEffects && used.filter((each) => each === hole).length > 1) holes[hole] = t.remember(value);
  }
  const write = (code: string): Fragment =>
    fill(
      t.globalsIn(code).replace(/(?<![\w"])\{(Q[\w:]+)\}/g, (_, key: string) => t.typeName(plainType('class', key))),
      holes,
    );

  // Lines before the last are statements. So is the last, unless it gives the result.
  const lines = template.split('\n');
  const isStatement = result === 'void' || result === 'this';
  const type = result === 'this' ? holder : resultType(t, result, holder, args ?? []);
  for (const line of isStatement ? lines : lines.slice(0, -1)) {
    const [, hole, code] = /^\$(\w+) = (.*)$/.exec(line) ?? [];
    const place = hole && holes[hole]?.place;
    if (line === 'pass') continue;
    if (!hole || !code) t.hoist(write(line).text);
    else if (place) t.hoist(place.store(write(code)));
    // A temporary has no place to keep the change, so the changed value is the result.
    else if (hole === 'this' && lines.length === 1) return { ...write(code), type: holder };
    else refuse(`the result of ${name} has no place to go`);
  }
  if (isStatement)
    return { ...(holes.this ?? write('')), format: undefined, characters: undefined, type, isSpent: true };
  const hasEffects = changes !== undefined || Object.values(holes).some((each) => each?.hasEffects);
  return { ...write(lines.at(-1) ?? ''), type, hasEffects, isNatural: /^len\(\S+\)$/.test(template) };
}
