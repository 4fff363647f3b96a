import { RULES } from '../model/rules/index.ts';
import { UserError } from '../schema/errors.ts';
import { REPORT_FORMAT } from '../schema/format.ts';
import type { BaselineEntry, Finding, Report, ReportColumn, Severity } from '../schema/report.ts';
import { SEVERITIES } from '../schema/report-terms.ts';
import { byText } from '../util/order.ts';
import { entriesOf, identityOf } from './identity.ts';

/** What `diff` or `check` found, before filters and a baseline make a report of it. */
export interface Survey
  extends Pick<Report, 'command' | 'from' | 'to' | 'counts' | 'notes' | 'workingFolder' | 'findings'> {
  /** Whether the run looked where a baseline entry points. An entry that it did not look at is not stale. */
  covers?(entry: BaselineEntry): boolean;
}

export interface ReportOptions {
  /** Keep only the findings of these rules. */
  rules?: readonly string[] | undefined;
  skipRules?: readonly string[] | undefined;
  /** Count milder findings, but do not list them. */
  minSeverity?: Severity | undefined;
  /** `error` by default. */
  failOn?: Report['failOn'] | undefined;
  /** Accepted findings, which are left out. */
  baseline?: readonly BaselineEntry[] | undefined;
}

export function isAtLeast(severity: Severity, threshold: Severity | 'never'): boolean {
  return threshold !== 'never' && SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold);
}

/** A misspelled rule would filter out everything, and so pass. */
export function checkRuleIds({ rules = [], skipRules = [] }: ReportOptions): void {
  const ids = RULES.map(({ id }) => id);
  const unknown = [...rules, ...skipRules].find((id) => !ids.includes(id));
  if (unknown !== undefined) throw new UserError(`${unknown} is not a rule. The rules are ${ids.join(', ')}.`);
}

function hasWantedRule({ rule }: BaselineEntry, { rules, skipRules }: ReportOptions): boolean {
  return (!rules?.length || rules.includes(rule)) && !skipRules?.includes(rule);
}

function withRules(survey: Survey, options: ReportOptions): Required<Pick<Survey, 'findings' | 'covers'>> {
  checkRuleIds(options);
  const wanted = (entry: BaselineEntry): boolean => hasWantedRule(entry, options);
  return {
    findings: survey.findings.filter(wanted),
    covers: (entry) => wanted(entry) && (survey.covers?.(entry) ?? true),
  };
}

/** The baseline that accepts every finding. Of `options.baseline`, it keeps what this run did not look at. */
export function baselineFor(survey: Survey, options: ReportOptions = {}): BaselineEntry[] {
  const { findings, covers } = withRules(survey, options);
  return entriesOf([...findings, ...(options.baseline ?? []).filter((entry) => !covers(entry))]);
}

/** Whether the rules and the baseline leave a finding in. */
export function filterOf(options: ReportOptions): (finding: BaselineEntry) => boolean {
  const accepted = new Set(options.baseline?.map(identityOf));
  return (finding) => hasWantedRule(finding, options) && !accepted.has(identityOf(finding));
}

function byPlace(a: Finding, b: Finding): number {
  const by = (field: 'file' | 'class' | 'key' | 'target' | 'rule' | 'subject' | 'message'): number =>
    byText(a[field] ?? '', b[field] ?? '');
  return (
    by('file') ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0) ||
    by('class') ||
    by('key') ||
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    by('target') ||
    by('rule') ||
    by('subject') ||
    by('message')
  );
}

function columnOf({ binding, label, version }: ReportColumn): ReportColumn {
  return { binding, label, version };
}

export function createReport(survey: Survey, options: ReportOptions = {}): Report {
  const { failOn = 'error', minSeverity = 'info', baseline } = options;
  const { findings, covers } = withRules(survey, options);
  const accepted = new Set(baseline?.map(identityOf));
  const fresh = baseline ? findings.filter((finding) => !accepted.has(identityOf(finding))) : findings;
  const found = new Set(baseline && findings.map(identityOf));
  const count = (severity: Severity): number => fresh.filter((finding) => finding.severity === severity).length;
  return {
    format: REPORT_FORMAT,
    command: survey.command,
    from: columnOf(survey.from),
    to: survey.to.map(columnOf),
    failOn,
    failed: fresh.some(({ severity }) => isAtLeast(severity, failOn)),
    summary: { error: count('error'), warning: count('warning'), info: count('info') },
    counts: survey.counts,
    notes: survey.notes,
    baseline: baseline && {
      accepted: findings.length - fresh.length,
      stale: entriesOf(baseline.filter((entry) => covers(entry) && !found.has(identityOf(entry)))),
    },
    workingFolder: survey.workingFolder,
    // What fails the run is always listed.
    findings: fresh
      .filter(({ severity }) => isAtLeast(severity, minSeverity) || isAtLeast(severity, failOn))
      .sort(byPlace)
      .map(({ rule, key, severity, message, ...rest }) => ({ rule, key, severity, message, ...rest })),
  };
}
