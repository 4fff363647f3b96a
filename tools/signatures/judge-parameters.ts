import { BINDINGS } from '../../src/bindings/index.ts';
import { REQUIRED } from '../../src/model/rules/default-value.ts';
import { POSITIONAL } from '../../src/model/rules/keyword-name.ts';
import type { Column } from '../../src/schema/model.ts';
import type { Parameter } from '../../src/schema/snapshot.ts';
import type { Correction } from '../../src/schema/trials.ts';
import type { Answer } from './calls.ts';
import { type Ask, type Claim, type ClaimEnd, correctionTo, type Judgement } from './claims.ts';
import { positional, required } from './values.ts';

const NUMBERS = new Set(['int', 'float', 'bool']);
const NO_KEYWORD = 'noSuchKeyword';

type Outcome = Answer['outcome'];

/** Makes the call that `by` declares in a column. */
function caller({ entry, row }: Claim, ask: Ask, declaredBy: Column) {
  return (column: Column, params: readonly Parameter[], keyword?: string): Outcome => {
    if (column.language === 'cpp' && declaredBy.language !== 'cpp') return 'untried';
    return ask({ entry, row, column, declaredBy, params, keyword }).outcome;
  };
}

/** C++ takes what its docs declare. Only Qt 5's headers are as new as its docs, and may show otherwise. */
export function inSource(outcome: Outcome, { binding, language }: Column): Outcome {
  return language === 'cpp' && (binding !== 'qt5' || outcome !== 'refused') ? 'taken' : outcome;
}

function outcomeOf(source: Outcome, target: Outcome): Judgement['outcome'] {
  if (target === 'taken') return 'refuted';
  if (source === 'refused') return 'doubted';
  return source === 'taken' && target === 'refused' ? 'confirmed' : undefined;
}

/** The finding says that the target refuses the source's call. */
function tryCall(claim: Claim, ask: Ask, params: readonly Parameter[], by = claim.from.column): Judgement['outcome'] {
  const call = caller(claim, ask, by);
  const { from, to } = claim;
  return outcomeOf(inSource(call(from.column, params), from.column), call(to.column, params));
}

export function judgeOverload(claim: Claim, ask: Ask, columns: readonly Column[]): Judgement {
  const { row, difference, from } = claim;
  if (from.form) return { outcome: tryCall(claim, ask, positional(from.form.member.params)) };
  // A signal whose stub has no parameters is tried with those of the Qt beneath.
  const cpp = columns.find(({ id }) => id === BINDINGS[from.column.binding].cppColumn);
  const index = row.overloads[difference.overload ?? -1]?.[cpp?.id ?? '']?.[0] ?? -1;
  const params = row.columns[cpp?.id ?? '']?.forms[index]?.member.params;
  return { outcome: params && tryCall(claim, ask, params, cpp) };
}

export function judgeDefault(claim: Claim, ask: Ask): Judgement {
  const { from, to } = claim;
  // What a default stands for does not show in whether a call is taken.
  if (to.value !== REQUIRED || !from.form) return {};
  const { params: declared } = from.form.member;
  const params = positional(declared).slice(0, Math.max(required(declared).length, claim.difference.parameter ?? 0));
  const outcome = tryCall(claim, ask, params);
  // Among several overloads, another may have taken the call.
  const isSole = claim.row.columns[to.column.id]?.forms.length === 1;
  const change = { seen: `it takes ${params.length} arguments`, parameter: params.length, optional: true as const };
  return { outcome, corrections: outcome === 'refuted' && isSole ? correctionTo(claim, to, change) : [] };
}

function namesOf({ column }: ClaimEnd, { type = '' }: Parameter): string[] {
  const neutral = BINDINGS[column.binding].neutralType(type);
  return [neutral, ...(neutral.alternatives ?? [])].map(({ name }) => name);
}

/** The type as a stub would write it. */
function inPython(end: ClaimEnd, param: Parameter): string | undefined {
  const [name = ''] = namesOf(end, param);
  if (name === 'string') return 'str';
  return new RegExp(`(?:\\bQ[A-Z]\\w*(?:::|\\.)|\\bQt(?:::|\\.))?\\b${name}\\b(?![[<])`)
    .exec(param.type ?? '')?.[0]
    .replace('::', '.');
}

export function judgeType(claim: Claim, ask: Ask): Judgement {
  const { from, to } = claim;
  if (!from.form || !to.form) return {};
  const [ours, theirs] = [positional(from.form.member.params), positional(to.form.member.params)];
  const outcome = tryCall(claim, ask, ours);
  const own = caller(claim, ask, to.column)(to.column, theirs);
  if (outcome !== 'refuted') return { outcome };
  // A number that is taken may be cut short, and an override must have the very type.
  const isOverridable = to.form.member.qualifiers?.some((each) => each === 'virtual' || each === 'override');
  if ((NUMBERS.has(from.value) && NUMBERS.has(to.value)) || isOverridable) return {};
  const changed = theirs.flatMap((param, index) => {
    const other = ours[index];
    return other && namesOf(from, other).includes(from.value) && namesOf(to, param)[0] === to.value ? index : [];
  });
  const corrections = changed.flatMap((parameter): Correction[] => {
    const type = inPython(from, ours[parameter] as Parameter);
    // A subclass of a declared class is taken, and the stub is not wrong in that.
    const isOfClasses = [from, to].every(({ value }) => /^Q[A-Z]/.test(value));
    if (!type || changed.length > 1 || isOfClasses || namesOf(to, theirs[parameter] as Parameter).includes(from.value))
      return [];
    const stated = theirs[parameter]?.type;
    // A flags type may be taken though its enum's bare values are not.
    return own === 'refused' && /^[a-z]/.test(to.value)
      ? correctionTo(claim, to, { seen: `it takes ${type} and refuses ${to.value}`, parameter, type })
      : correctionTo(claim, to, { seen: `it takes ${type}`, parameter, type: `${stated} | ${type}` });
  });
  return { outcome, corrections };
}

/** The parameters up to the one that an end has under its keyword. */
function upToKeyword({ form, value }: ClaimEnd): Parameter[] {
  const params = positional(form?.member.params);
  return params.slice(0, params.findIndex(({ name }) => name === value) + 1);
}

/** A stub may name a keyword that the binding does not know, such as `from_`. */
function checkKeyword(claim: Claim, ask: Ask, end: ClaimEnd): Correction[] {
  const [params, call] = [upToKeyword(end), caller(claim, ask, end.column)];
  if (end.value === POSITIONAL || params.length === 0) return [];
  const [named, unnamed] = [call(end.column, params, end.value), call(end.column, params)];
  const change = { seen: `it refuses ${end.value}=`, parameter: params.length - 1, positionalOnly: true as const };
  return named === 'refused' && unnamed === 'taken' ? correctionTo(claim, end, change) : [];
}

export function judgeKeyword(claim: Claim, ask: Ask): Judgement {
  const { from, to } = claim;
  const [params, call] = [upToKeyword(from), caller(claim, ask, from.column)];
  if (params.length === 0) return {};
  const [source, target] = [from, to].map(({ column }): Outcome => {
    const [named, control] = [call(column, params, from.value), call(column, params, NO_KEYWORD)];
    // Some bindings pass over any keyword that they do not know.
    return control === 'taken' ? 'untried' : named;
  }) as [Outcome, Outcome];
  return {
    outcome: outcomeOf(source, target),
    corrections: [from, to].flatMap((end) => checkKeyword(claim, ask, end)),
  };
}
