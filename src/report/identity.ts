import type { BaselineEntry } from '../schema/report.ts';
import { byText } from '../util/order.ts';

/** Equal for the same finding in two runs, whatever happened to its message or its line. */
export function identityOf({ file, key, rule, subject, target }: BaselineEntry): string {
  return [file, key, rule, subject, target].join('\0');
}

/** The baseline entries for some findings: each once, in a fixed order. */
export function entriesOf(findings: readonly BaselineEntry[]): BaselineEntry[] {
  const byIdentity = new Map(findings.map((finding) => [identityOf(finding), finding]));
  return [...byIdentity]
    .sort(([a], [b]) => byText(a, b))
    .map(([, { rule, key, subject, target, file }]) => ({ rule, key, subject, target, file }));
}
