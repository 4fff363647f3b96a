// Why no overload of the target takes a call, as the smallest change that would make one take it.
import type { Parameter } from '../../schema/snapshot.ts';
import { type Callee, chosen, type Passed, positionalOf, type Trial, tryOverloads } from '../infer/overloads.ts';
import { optionsOf, typeNamed } from '../infer/qt-values.ts';
import { builtin, type Value } from '../infer/value.ts';
import { typeName } from './type-names.ts';

/** Code around `…`, or a class or enum to call, and the value that it gives. */
export type Conversion = { gives: Value; isLossy?: boolean } & ({ template: string } | { type: Value });

export type Mismatch =
  /** By the index of the argument. */
  | { kind: 'types'; conversions: Map<number, Conversion>; first: Passed }
  /** `twin` is the target's parameter in the same place as `own`, the source's. */
  | { kind: 'keyword'; argument: number; position: number; trial: Trial; own?: Parameter; twin?: Parameter }
  | { kind: 'swapped' | 'listed' | 'overload' };

interface Attempt {
  callee: Callee;
  candidates: Trial[];
  trials: Trial[];
}

/** How to make a value into what a parameter takes. */
export function conversionOf(
  { api, owner }: Pick<Callee, 'api' | 'owner'>,
  value: Value,
  type = '',
): Conversion | undefined {
  const given = typeName(value);
  for (const { name } of optionsOf(type)) {
    if (name === 'int' && value.kind === 'enum-value') return { template: '….value', gives: builtin('int') };
    if (name === 'bool' && value.kind === 'enum-value') return { template: 'bool(….value)', gives: builtin('bool') };
    if (name === 'int' && given === 'float') return { template: 'int(…)', gives: builtin('int') };
    if (name === 'int' && given === 'QKeyCombination') return { template: '….toCombined()', gives: builtin('int') };
    if (name === 'bytes' && given === 'str') return { template: '….encode()', gives: builtin('bytes') };
    const wanted = typeNamed(api, name, type, owner);
    if (wanted.kind === 'enum' && (given === 'int' || given === 'bool')) {
      return { type: wanted, gives: { kind: 'enum-value', member: wanted.member } };
    }
    if (wanted.kind !== 'class' || value.kind !== 'instance') continue;
    const gives: Value = { kind: 'instance', of: wanted.of };
    if (name === `${given}F` || (name === 'QKeySequence' && given === 'QKeyCombination'))
      return { type: wanted, gives };
    if (`${name}F` === given) return { template: `….to${name.slice(1)}()`, gives, isLossy: true };
  }
  return undefined;
}

function byConversion({ callee }: Attempt, args: Passed[], trial: Trial): Mismatch | undefined {
  const converted = [...args];
  const conversions = new Map<number, Conversion>();
  let current: Trial | undefined = trial;
  while (current?.fault?.about === 'type') {
    const index = current.fault.argument;
    const arg = converted[index];
    const conversion = arg && !conversions.has(index) && conversionOf(callee, arg.value, current.params[index]?.type);
    if (!conversion) return undefined;
    converted[index] = { ...arg, value: conversion.gives };
    conversions.set(index, conversion);
    [current] = tryOverloads({ ...callee, forms: [trial.form] }, converted);
  }
  const first = trial.fault?.about === 'type' && args[trial.fault.argument];
  // A wrong keyword is a finding of its own, once the types are mended.
  const fits = current?.fit !== 'no' || current.fault?.about === 'keyword';
  return first && fits ? { kind: 'types', conversions, first } : undefined;
}

/** The keyword that the target has for the same parameter: that in the same place. */
function byKeyword({ callee, candidates: [before] }: Attempt, args: Passed[], trial: Trial): Mismatch | undefined {
  if (trial.fault?.about !== 'keyword') return undefined;
  const { argument } = trial.fault;
  const ours = before ? positionalOf(before.form) : [];
  const position = ours.indexOf(before?.params[argument] as Parameter);
  const [own, twin] = [ours[position], positionalOf(trial.form)[position]];
  const isTakenByAnother = ours.some((param) => param !== own && param.name === twin?.name);
  const renamed = args.with(argument, { ...(args[argument] as Passed), keyword: twin?.name });
  const [retry] = tryOverloads({ ...callee, forms: [trial.form] }, renamed);
  const isTwin = !isTakenByAnother && retry?.fault?.about !== 'type';
  return { kind: 'keyword', argument, position, trial, own, twin: isTwin ? twin : undefined };
}

function isSwapped(callee: Callee, args: readonly Passed[]): boolean {
  const [other, last] = args.slice(-2);
  if (!other || !last || other.value.kind === 'unknown' || args.slice(0, -1).some(({ keyword }) => keyword))
    return false;
  return chosen(tryOverloads(callee, args.toSpliced(-2, 2, { ...last, keyword: undefined }, other))).length > 0;
}

/** `drawPolyline(a, b, c)`, where the target takes only a list of points. */
function isListed({ callee, candidates }: Attempt, args: readonly Passed[]): boolean {
  const isVariadic = candidates.every(({ params }) => params.at(-1)?.passing === 'variadic');
  const takesList = callee.forms.some((form) => {
    const [only, ...rest] = positionalOf(form);
    return rest.length === 0 && optionsOf(only?.type ?? '').some(({ name }) => name === 'list');
  });
  return args.length > 1 && isVariadic && takesList;
}

export function diagnose(attempt: Attempt, args: Passed[]): Mismatch {
  const { callee, trials } = attempt;
  const conversions = trials.flatMap((trial) => byConversion(attempt, args, trial) ?? []);
  const cost = (each: Mismatch): number =>
    each.kind === 'types'
      ? [...each.conversions.values()].reduce((sum, { isLossy }) => sum + (isLossy ? 100 : 1), 0)
      : 0;
  const [cheapest] = conversions.sort((a, b) => cost(a) - cost(b));
  const keywords = trials.flatMap((trial) => byKeyword(attempt, args, trial) ?? []);
  const mended = cheapest ?? keywords.find((each) => each.kind === 'keyword' && each.twin);
  if (mended) return mended;
  if (isSwapped(callee, args)) return { kind: 'swapped' };
  return keywords[0] ?? { kind: isListed(attempt, args) ? 'listed' : 'overload' };
}
