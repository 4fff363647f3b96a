import type { Report, Severity } from '../../schema/report.ts';
import { SEVERITIES } from '../../schema/report-terms.ts';
import { printable } from '../../util/printable.ts';
import { findingsFromRoot } from '../paths.ts';
import { describeEntry, remarksOf, titleOf, verdictOf, withAdvice } from '../wording.ts';

const COMMANDS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'notice' };

function escapeData(text: string): string {
  return text.replaceAll('%', '%25').split('\n').map(printable).join('%0A');
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');
}

function command(name: string, properties: Record<string, string | number | undefined>, message: string): string {
  const given = Object.entries(properties).flatMap(([property, value]) =>
    value === undefined ? [] : `${property}=${escapeProperty(String(value))}`,
  );
  return `::${name} ${given.join(',')}::${escapeData(message)}\n`;
}

/** Workflow commands. GitHub shows only the first few of each kind, so the summary leads. */
export function renderGithub(report: Report): string {
  const summary = [verdictOf(report), ...remarksOf(report)].join('\n');
  const findings = findingsFromRoot(report);
  const annotations = SEVERITIES.flatMap((severity) =>
    findings
      .filter((finding) => finding.severity === severity)
      .map((finding) => {
        const { file, line, column: col, rule, key } = finding;
        return command(COMMANDS[severity], { file, line, col, title: `${key} [${rule}]` }, withAdvice(finding));
      }),
  );
  const stale = (report.baseline?.stale ?? []).map((entry) =>
    command('notice', { title: 'Stale in the baseline' }, describeEntry(entry)),
  );
  return [command('notice', { title: titleOf(report) }, summary), ...annotations, ...stale].join('');
}
