import type { Column, Difference, Evidence } from '../../../schema/model.ts';
import { labelsOf } from './forms.ts';

/** A fault in one column's docs. */
export interface Defect {
  column: Column;
  /** Defects with one subject are the same fault in several columns. */
  subject: string;
  value: string;
  evidence: Evidence;
  /** The message, given a phrase such as "the docs of Qt 5". */
  explain(docs: string): string;
  pattern?: string;
  playground?: string;
}

/** The columns that do not share a defect form its second group, so that it shows beside any of them. */
function differenceOf(first: Defect, alike: readonly Defect[], columns: readonly Column[]): Difference {
  const affected = columns.filter((column) => alike.some((defect) => defect.column === column));
  const ids = affected.map(({ id }) => id);
  const others = columns.map(({ id }) => id).filter((id) => !ids.includes(id));
  const difference: Difference = {
    rule: 'doc-defect',
    subject: first.subject,
    columns: ids,
    groups: [{ columns: ids, value: first.value }],
    evidence: first.evidence,
    cause: 'docs',
    message: first.explain(`the docs of ${labelsOf(affected)}`),
  };
  if (first.pattern) difference.pattern = first.pattern;
  if (others.length > 0) difference.groups.push({ columns: others, value: 'not affected' });
  if (!first.playground) return difference;
  const observations = alike.map(({ column, value, evidence }) => ({
    column: column.id,
    result: value,
    evidence,
    version: column.version,
  }));
  return {
    ...difference,
    behaviour: { title: 'A wrong example in the docs', observations, playground: first.playground },
  };
}

export function defectDifferences(defects: readonly Defect[], columns: readonly Column[]): Difference[] {
  const bySubject = new Map<string, Defect[]>();
  for (const defect of defects) {
    const alike = bySubject.get(defect.subject) ?? [];
    if (!alike.some(({ column }) => column === defect.column)) bySubject.set(defect.subject, [...alike, defect]);
  }
  return [...bySubject.values()].flatMap((alike) => (alike[0] ? [differenceOf(alike[0], alike, columns)] : []));
}
