import { valueIn } from '../../src/model/causes.ts';
import { changesBetween } from '../../src/model/changes.ts';
import { RULES } from '../../src/model/rules/index.ts';
import type { ClassEntry, Column, Difference, Form, MemberRow } from '../../src/schema/model.ts';
import type { Correction, Trial } from '../../src/schema/trials.ts';
import type { Answer, Call } from './calls.ts';

export interface ClaimEnd {
  column: Column;
  value: string;
  /** Its declaration of the overload, if it has one. */
  form: Form | undefined;
}

/** What one signature finding says. */
export interface Claim {
  entry: ClassEntry;
  row: MemberRow;
  difference: Difference;
  from: ClaimEnd;
  to: ClaimEnd;
}

export interface Judgement {
  outcome?: Trial['outcome'];
  corrections?: Correction[];
}

/** Answers a call. A judge is asked twice: first to collect its calls, which all count as untried then. */
export type Ask = (call: Call) => Answer;

const SIGNATURE_RULES = new Set(RULES.filter(({ isOfSignatures }) => isOfSignatures).map(({ id }) => id));

function endOf(row: MemberRow, difference: Difference, column: Column): ClaimEnd {
  const indexes = row.overloads[difference.overload ?? -1]?.[column.id] ?? [];
  const forms = indexes.flatMap((index) => row.columns[column.id]?.forms[index] ?? []);
  const [form] = forms.filter(({ member }) => member.params).sort((a, b) => b.signature.length - a.signature.length);
  return { column, value: valueIn(difference, column.id) ?? '', form };
}

/** The signature findings of a class on every route between some columns, but for what only tells of a gain. */
export function claimsOf(entry: ClassEntry, columns: readonly Column[]): Claim[] {
  return entry.members.flatMap((row) =>
    row.differences.flatMap((difference) => {
      if (!SIGNATURE_RULES.has(difference.rule)) return [];
      const ends = columns.map((column) => endOf(row, difference, column));
      const alone = { ...row, differences: [difference] };
      const isClaim = (from: ClaimEnd, to: ClaimEnd): boolean =>
        changesBetween(entry, alone, from.column, to.column).some(
          ({ rule, severity }) => rule === difference.rule && (severity !== 'info' || rule.endsWith('-type')),
        );
      return ends.flatMap((from) =>
        ends.filter((to) => isClaim(from, to)).map((to) => ({ entry, row, difference, from, to })),
      );
    }),
  );
}

/** A correction to an end's declaration. C++ is not corrected: the headers at hand are older than its docs. */
export function correctionTo(
  { entry, row }: Pick<Claim, 'entry' | 'row'>,
  { column, form }: Omit<ClaimEnd, 'value'>,
  change: Omit<Correction, 'column' | 'owner' | 'declared'>,
): Correction[] {
  const cell = row.columns[column.id];
  const owner = entry.kind === 'module' ? cell?.module : entry.columns[column.id]?.names[0];
  if (column.language === 'cpp' || !form || !owner || cell?.inheritedFrom) return [];
  return [{ column: column.binding, owner, declared: form.signature, ...change }];
}
