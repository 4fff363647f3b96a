// The phrases and groupings that every format shares.

import type { BaselineEntry, Finding, Report, ReportColumn, Severity } from '../schema/report.ts';
import { SEVERITIES } from '../schema/report-terms.ts';
import { groupBy } from '../util/collections.ts';
import { counted } from '../util/counted.ts';
import { byText } from '../util/order.ts';

export interface RuleTally extends Record<Severity, number> {
  rule: string;
}

export function countedFindings(count: number, severity: Severity): string {
  return severity === 'info' ? counted(count, 'info', 'info') : counted(count, severity);
}

function nameOf({ label, version }: ReportColumn): string {
  // Two releases of one binding have the version in their labels.
  return version === 'unknown' || label.includes(version) ? label : `${label} (${version})`;
}

export function titleOf({ from, to }: Report): string {
  return `${nameOf(from)} to ${to.map(nameOf).join(' and ')}`;
}

export function verdictOf({ summary, baseline }: Report): string {
  const parts = SEVERITIES.flatMap((severity) =>
    summary[severity] ? countedFindings(summary[severity], severity) : [],
  );
  if (parts.length === 0) return baseline ? 'No new findings.' : 'No findings.';
  return `${baseline ? 'New: ' : ''}${parts.join(', ')}.`;
}

/** What qualifies the verdict: what was looked at, and what the options left out. */
export function remarksOf({ notes, summary, findings, baseline }: Report): string[] {
  const remarks = [...notes];
  const unlisted = summary.error + summary.warning + summary.info - findings.length;
  if (unlisted > 0) remarks.push(`Not listed, as below --min-severity: ${counted(unlisted, 'finding')}.`);
  if (baseline) remarks.push(`The baseline accepts ${counted(baseline.accepted, 'finding')}.`);
  if (baseline?.stale.length) {
    remarks.push(
      `It has ${counted(baseline.stale.length, 'stale entry', 'stale entries')}; --write-baseline drops them.`,
    );
  }
  return remarks;
}

/** `app.py:12:5`, for a finding of `check`. */
export function placeOf({ file, line, column }: Finding): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

/** The target, where there are several, and how the finding is known. */
export function qualifiersOf({ target, evidence, cause }: Finding, { to }: Report): string[] {
  const qualifiers = [
    to.length > 1 && target && `for ${target}`,
    evidence,
    cause === 'qt-version' && 'due to the Qt version',
  ];
  return qualifiers.filter((each): each is string => Boolean(each));
}

export function withAdvice({ message, advice }: Finding): string {
  return advice ? `${message}\n${advice}` : message;
}

export function describeEntry({ rule, key, subject, target, file }: BaselineEntry): string {
  return [`[${rule}]`, key, subject, file && `in ${file}`, target && `for ${target}`].filter(Boolean).join(' ');
}

/** By file for `check`, and by class for `diff`. */
export function groupFindings(findings: readonly Finding[]): Map<string, Finding[]> {
  return groupBy(findings, (finding) => finding.file ?? finding.class ?? finding.key);
}

/** The rules with the worst findings first. */
export function tallyByRule(findings: readonly Finding[]): RuleTally[] {
  const tallies = new Map<string, RuleTally>();
  for (const { rule, severity } of findings) {
    const tally = tallies.get(rule) ?? { rule, error: 0, warning: 0, info: 0 };
    tally[severity]++;
    tallies.set(rule, tally);
  }
  return [...tallies.values()].sort(
    (a, b) => b.error - a.error || b.warning - a.warning || b.info - a.info || byText(a.rule, b.rule),
  );
}
