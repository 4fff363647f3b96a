import type { Report } from '../../schema/report.ts';
import { SEVERITIES } from '../../schema/report-terms.ts';
import { printable } from '../../util/printable.ts';
import { type TextStyle, wrapText } from '../../util/text-style.ts';
import { countedFindings, describeEntry, remarksOf, tallyByRule, titleOf, verdictOf } from '../wording.ts';
import { checkBlocks, effortLines } from './text-check.ts';
import { diffBlocks, firstStepLines } from './text-diff.ts';

function tallyLines({ findings }: Report): string[] {
  const tallies = tallyByRule(findings);
  const longest = Math.max(...tallies.map(({ rule }) => rule.length));
  return tallies.map((tally) => {
    const counts = SEVERITIES.flatMap((severity) =>
      tally[severity] ? countedFindings(tally[severity], severity) : [],
    );
    return `  ${printable(tally.rule.padEnd(longest))}  ${counts.join(', ')}`;
  });
}

/** The summary and the first steps come last, where a terminal leaves the reader. */
export function renderText(report: Report, style: TextStyle): string {
  const { colors, width } = style;
  const stale = report.baseline?.stale ?? [];
  const blocks = [
    ...(report.command === 'check' ? checkBlocks(report, style) : diffBlocks(report, style)),
    stale.map((entry) => `${colors.dim('stale in the baseline:')} ${printable(describeEntry(entry))}`),
    [
      ...wrapText(`${titleOf(report)}: ${verdictOf(report)}`, width).map(colors.bold),
      ...(report.command === 'check' ? effortLines(report, style) : tallyLines(report)),
      ...remarksOf(report).flatMap((remark) => wrapText(remark, width)),
    ],
    firstStepLines(report, style),
  ];
  return `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`;
}
