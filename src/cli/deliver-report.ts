import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { renderReport } from '../report/formats/index.ts';
import { sarifCutOf } from '../report/formats/sarif.ts';
import { baselineFor, checkRuleIds, createReport, type ReportOptions } from '../report/report.ts';
import { verdictOf } from '../report/wording.ts';
import { UserError } from '../schema/errors.ts';
import type { BaselineEntry } from '../schema/report.ts';
import { writeFileAtomic } from '../store/atomic.ts';
import { counted } from '../util/counted.ts';
import { EXIT } from './exit.ts';
import type { ReportFlags, RunSurvey } from './report-options.ts';
import { terminalStyle } from './terminal-style.ts';

// Loaded on demand, as it brings zod.
const baselines = (): Promise<typeof import('../report/baseline.ts')> => import('../report/baseline.ts');

function hasContents(file: string): boolean {
  try {
    return statSync(file).size > 0;
  } catch {
    // If it is more than missing, writing it will name the fault.
    return false;
  }
}

/** A file that is about to be written is read too, so that one that is no baseline is refused and not lost. */
async function earlierBaseline({ baseline, writeBaseline }: ReportFlags): Promise<BaselineEntry[] | undefined> {
  const file = writeBaseline === undefined ? baseline : hasContents(writeBaseline) ? writeBaseline : undefined;
  return file === undefined ? undefined : (await baselines()).readBaseline(file);
}

function checkFiles({ out, baseline, writeBaseline }: ReportFlags): void {
  if ([out, baseline, writeBaseline].includes('')) throw new UserError('A file name is empty.');
  if (out && [baseline, writeBaseline].some((file) => file && resolve(file) === resolve(out))) {
    throw new UserError(`--out ${out} is also the baseline, which would be overwritten.`);
  }
}

export async function reportOptionsOf(flags: ReportFlags): Promise<ReportOptions> {
  const { rule: rules, skipRule: skipRules, minSeverity, failOn } = flags;
  checkFiles(flags);
  const options: ReportOptions = { rules, skipRules, minSeverity, failOn, baseline: await earlierBaseline(flags) };
  checkRuleIds(options);
  return options;
}

export async function deliverReport(flags: ReportFlags, runSurvey: RunSurvey): Promise<void> {
  const { format, out } = flags;
  const options = await reportOptionsOf(flags);
  const survey = await runSurvey(options);
  if (flags.writeBaseline) {
    options.baseline = baselineFor(survey, options);
    (await baselines()).writeBaseline(flags.writeBaseline, options.baseline);
    console.error(`Wrote ${counted(options.baseline.length, 'entry', 'entries')} to ${flags.writeBaseline}`);
  }

  const report = createReport(survey, options);
  process.exitCode = report.failed ? EXIT.negative : EXIT.done;
  const cut = format === 'sarif' && sarifCutOf(report);
  if (cut) console.error(`warning: ${cut}`);
  if (out) {
    writeFileAtomic(out, renderReport(report, format));
    console.error(`${verdictOf(report)} Wrote ${out}`);
  } else {
    process.stdout.write(renderReport(report, format, { ...terminalStyle(), listsAll: flags.all }));
  }
}
