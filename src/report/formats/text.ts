import type { Finding, Report, Severity } from '../../schema/report.ts';
import { SEVERITIES } from '../../schema/report-terms.ts';
import { printable } from '../../util/printable.ts';
import { type TextStyle, wrapText } from '../../util/text-style.ts';
import {
  countedFindings,
  describeEntry,
  groupFindings,
  placeOf,
  qualifiersOf,
  remarksOf,
  tallyByRule,
  titleOf,
  verdictOf,
} from '../wording.ts';

const COLOURS = { error: 'red', warning: 'yellow', info: 'blue' } as const satisfies Record<Severity, string>;

/** The first line is never wrapped, so that editors and grep can use it. */
function findingLines(finding: Finding, report: Report, { colors, width }: TextStyle): string[] {
  const { severity, rule, key, message, advice } = finding;
  const [place, qualifiers] = [placeOf(finding), qualifiersOf(finding, report).join(', ')];
  const head = [
    place && `${printable(place)}:`,
    colors[COLOURS[severity]](`${severity}[${printable(rule)}]`),
    colors.bold(printable(key)),
    qualifiers && colors.dim(`(${printable(qualifiers)})`),
  ];
  const adviceLines = advice ? wrapText(`-> ${advice}`, width - 2, '   ').map(colors.green) : [];
  const body = [...wrapText(message, width - 2), ...adviceLines];
  return [head.filter(Boolean).join(' '), ...body.map((line) => `  ${line}`)];
}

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

/** The summary comes last, where a terminal leaves the reader. */
export function renderText(report: Report, style: TextStyle): string {
  const { colors, width } = style;
  const stale = report.baseline?.stale ?? [];
  const blocks = [
    ...[...groupFindings(report.findings).values()].map((findings) =>
      findings.flatMap((finding) => findingLines(finding, report, style)),
    ),
    stale.map((entry) => `${colors.dim('stale in the baseline:')} ${printable(describeEntry(entry))}`),
    [
      ...wrapText(`${titleOf(report)}: ${verdictOf(report)}`, width).map(colors.bold),
      ...tallyLines(report),
      ...remarksOf(report).flatMap((remark) => wrapText(remark, width)),
    ],
  ];
  return `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`;
}
