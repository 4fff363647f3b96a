import type { ClassEntry, Column, MemberRow } from '../schema/model.ts';
import type { Finding } from '../schema/report.ts';
import { causeBetween, valueIn } from './causes.ts';
import { RULES } from './rules/index.ts';
import { judgeRename } from './rules/renamed.ts';
import type { Change, End } from './rules/rule.ts';

const RULES_BY_ID = new Map(RULES.map((rule) => [rule.id, rule]));

function idiomaticRename(key: string, from: End, to: End): Finding[] {
  const lastNames = ({ cell }: End): string[] => cell.names.map((name) => name.split(/::|\./).at(-1) ?? name);
  const [before, after] = [lastNames(from), lastNames(to)];
  // One binding has one idiom, however its pages spell it.
  if (from.column.binding === to.column.binding) return [];
  if (before.length === 0 || after.length === 0 || before.some((name) => after.includes(name))) return [];
  const verdict = judgeRename({
    key,
    from: { ...from, value: before.join(', ') },
    to: { ...to, value: after.join(', ') },
  });
  return [{ ...verdict, rule: 'renamed', key, severity: 'info', evidence: 'documented', cause: 'binding' }];
}

/** What someone who ports a class (`row` undefined) or one of its members from one column to another meets. */
export function changesBetween(entry: ClassEntry, row: MemberRow | undefined, from: Column, to: Column): Finding[] {
  const { key, columns, differences } = row ?? entry;
  const [fromCell, toCell] = [columns[from.id], columns[to.id]];
  if (!fromCell || !toCell) return [];

  const findings = differences.flatMap((difference): Finding[] => {
    const [before, after] = [valueIn(difference, from.id), valueIn(difference, to.id)];
    if (before === undefined || after === undefined || before === after) return [];
    const change: Change = {
      key,
      row,
      difference,
      from: { column: from, cell: fromCell, value: before },
      to: { column: to, cell: toCell, value: after },
    };
    const verdict = RULES_BY_ID.get(difference.rule)?.judge?.(change);
    if (!verdict) return [];
    const { subject } = difference;
    const evidence = verdict.evidence ?? difference.evidence;
    return [{ ...verdict, rule: verdict.rule ?? difference.rule, key, subject, evidence, cause: causeBetween(change) }];
  });

  const named = row?.kind !== 'constructor' && row?.kind !== 'property' && entry.kind !== 'module';
  if (
    (named || row?.kind === 'function') &&
    !findings.some(({ rule }) => rule === 'renamed' || rule === 'counterpart')
  ) {
    findings.push(
      ...idiomaticRename(key, { column: from, cell: fromCell, value: '' }, { column: to, cell: toCell, value: '' }),
    );
  }
  return findings.map((finding) => ({ ...finding, module: entry.module }));
}
