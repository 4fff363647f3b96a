import { type Command, Option } from 'commander';
import type { ReportOptions, Survey } from '../report/report.ts';
import type { Report, Severity } from '../schema/report.ts';
import { REPORT_FORMATS, type ReportFormat, SEVERITIES } from '../schema/report-terms.ts';
import { collectNames } from './lists.ts';
import { optimiseLess } from './optimise-less.ts';

export interface ReportFlags {
  format: ReportFormat;
  all?: boolean;
  out?: string;
  failOn: Report['failOn'];
  minSeverity: Severity;
  rule?: string[];
  skipRule?: string[];
  baseline?: string;
  writeBaseline?: string;
}

export type RunSurvey = (options: ReportOptions) => Survey | Promise<Survey>;

/** The options that `diff` and `check` share. */
export function addReportOptions(command: Command): Command {
  const choice = (flags: string, text: string, choices: readonly string[], preset: string): Option =>
    new Option(flags, text).choices(choices).default(preset);
  return command
    .option('--rule <id...>', 'report only these rules', collectNames)
    .option('--skip-rule <id...>', 'leave out these rules', collectNames)
    .addOption(choice('--min-severity <severity>', 'count milder findings without listing them', SEVERITIES, 'info'))
    .addOption(choice('--format <format>', 'how to write the report', REPORT_FORMATS, 'text'))
    .option('--all', 'in text, list every finding, and fold none into a count')
    .option('-o, --out <file>', 'write the report there, not to standard output')
    .addOption(choice('--fail-on <severity>', 'exit with 1 from this severity up', [...SEVERITIES, 'never'], 'error'))
    .option('--baseline <file>', 'leave out the findings that this file accepts')
    .option('--write-baseline <file>', 'accept the present findings in this file');
}

/** Checks the options, runs `survey`, writes the report and sets the exit code. */
export async function runReport(flags: ReportFlags, survey: RunSurvey): Promise<void> {
  await optimiseLess();
  const { deliverReport } = await import('./deliver-report.ts');
  await deliverReport(flags, survey);
}
