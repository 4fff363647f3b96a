import type { Finding, Report, Severity } from '../../schema/report.ts';
import { printable } from '../../util/printable.ts';
import { type TextStyle, wrapText } from '../../util/text-style.ts';
import { placeOf, qualifiersOf } from '../wording.ts';

export const COLOURS = { error: 'red', warning: 'yellow', info: 'blue' } as const satisfies Record<Severity, string>;

/** It is never wrapped, so that editors and grep can use it. */
export function headLine(finding: Finding, report: Report, { colors }: TextStyle): string {
  const { severity, rule, key } = finding;
  const [place, qualifiers] = [placeOf(finding), qualifiersOf(finding, report).join(', ')];
  const head = [
    place && `${printable(place)}:`,
    colors[COLOURS[severity]](`${severity}[${printable(rule)}]`),
    colors.bold(printable(key)),
    qualifiers && colors.dim(`(${printable(qualifiers)})`),
  ];
  return head.filter(Boolean).join(' ');
}

export function bodyLines({ message, advice }: Finding, { colors, width }: TextStyle): string[] {
  const adviceLines = advice ? wrapText(`-> ${advice}`, width - 2, '   ').map(colors.green) : [];
  return [...wrapText(message, width - 2), ...adviceLines].map((line) => `  ${line}`);
}

export function findingLines(finding: Finding, report: Report, style: TextStyle): string[] {
  return [headLine(finding, report, style), ...bodyLines(finding, style)];
}
