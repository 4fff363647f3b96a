import type { NeutralType } from '../../src/bindings/binding.ts';
import { BINDINGS } from '../../src/bindings/index.ts';
import type { Form } from '../../src/schema/model.ts';
import type { Correction } from '../../src/schema/trials.ts';
import { lastName } from '../../src/util/names.ts';
import { type Answer, type Seen, UNTRIED } from './calls.ts';
import { type Ask, type Claim, type ClaimEnd, correctionTo, type Judgement } from './claims.ts';
import { inSource } from './judge-parameters.ts';
import { positional, required } from './values.ts';

function declaredResult({ column, form }: ClaimEnd, { entry }: Claim): NeutralType {
  return BINDINGS[column.binding].neutralType(form?.member.result?.replace(/\bSelf\b/g, lastName(entry.key)) ?? '');
}

/** None may stand in for any object, and an empty list for any list, so they show nothing. */
function isTelling({ names: [name], items }: Seen): boolean {
  return name !== 'void' && (name !== 'list' || items.length > 0) && items.every(isTelling);
}

/** With `exactly`, a subclass does not do. */
function fits(seen: Seen, type: NeutralType, exactly = false): boolean {
  const { name, args, alternatives = [] } = type;
  if (!exactly && (name === 'any' || name === 'unknown' || (seen.names[0] === 'void' && /^[A-Z]/.test(name))))
    return true;
  if (!exactly && alternatives.some((other) => fits(seen, other))) return true;
  if (!(exactly ? seen.names[0] === name : seen.names.includes(name))) return false;
  if (name === 'tuple' && args && args.length !== seen.items.length) return false;
  return seen.items.every((item, index) => !args?.[index] || fits(item, args[index], exactly));
}

function spelled({ spelled: name, items }: Seen): string {
  return items.length > 0 ? `${name}[${items.map(spelled).join(', ')}]` : name;
}

function seenIn({ result }: Answer): Seen | undefined {
  return typeof result === 'object' && isTelling(result) ? result : undefined;
}

/** A stub is wrong if the value does not fit it, or is of the narrower type that the C++ beneath declares. */
function correct(claim: Claim, end: ClaimEnd, other: ClaimEnd, answer: Answer): Correction[] {
  const [seen, own] = [seenIn(answer), declaredResult(end, claim)];
  if (!seen || fits(seen, own, true)) return [];
  const isQts =
    other.column.id === BINDINGS[end.column.binding].cppColumn && fits(seen, declaredResult(other, claim), true);
  const result = spelled(seen);
  return !fits(seen, own) || isQts ? correctionTo(claim, end, { seen: `it gives ${result}`, result }) : [];
}

export function judgeResult(claim: Claim, ask: Ask): Judgement {
  const { entry, row, from, to } = claim;
  const answerOf = ({ column, form }: ClaimEnd, other: ClaimEnd): Answer => {
    if (!form) return UNTRIED;
    const filler = { text: other.form?.member.result ?? '', by: other.column };
    const typesOf = ({ member }: Form): string =>
      required(member.params)
        .map(({ type }) => type)
        .join();
    // Only the optional arguments tell it from an overload with the same required ones.
    const isAmbiguous = row.columns[column.id]?.forms.some((each) => each !== form && typesOf(each) === typesOf(form));
    const params = (isAmbiguous ? positional : required)(form.member.params);
    return ask({ entry, row, column, declaredBy: column, params, form, filler });
  };
  const [before, after] = [answerOf(from, to), answerOf(to, from)];
  if (inSource(before.outcome, from.column) === 'refused') return { outcome: 'doubted' };
  const corrections = [...correct(claim, from, to, before), ...correct(claim, to, from, after)];
  const [old, fresh] = [seenIn(before), seenIn(after)];
  const isSame = (seen: Seen | undefined, other: Seen | undefined, end: ClaimEnd): boolean =>
    seen !== undefined &&
    (other
      ? spelled(seen) === spelled(other)
      : claim.difference.rule === 'result-type' && fits(seen, declaredResult(end, claim), true));
  if (isSame(fresh, old, from) || isSame(old, fresh, to)) return { outcome: 'refuted', corrections };
  const isShown = (end: ClaimEnd, answer: Answer): boolean => {
    const { result } = answer;
    const isNothing = typeof result === 'object' && result.names[0] === 'void' && end.value === 'nothing';
    const isEmpty =
      typeof result === 'object' && result.names[0] !== 'void' && fits(result, declaredResult(end, claim));
    return result === 'as declared' || seenIn(answer) !== undefined || isNothing || isEmpty;
  };
  // Against a binding that was seen to differ, C++'s docs are enough.
  const isDocs = (end: ClaimEnd, other: ClaimEnd): boolean =>
    end.column.language === 'cpp' && other.column.language !== 'cpp';
  const holds = (isShown(from, before) || isDocs(from, to)) && (isShown(to, after) || isDocs(to, from));
  return { outcome: holds ? 'confirmed' : undefined, corrections };
}
