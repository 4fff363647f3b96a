import type { Report } from '../../schema/report.ts';
import { unique } from '../../util/collections.ts';
import { printable } from '../../util/printable.ts';
import { type TextStyle, wrapText } from '../../util/text-style.ts';
import {
  type Entry,
  entriesFor,
  examplesOf,
  FIRST_STEPS_TITLE,
  firstSteps,
  foldedTitle,
  placesText,
  stepText,
} from '../entries.ts';
import { bodyLines, COLOURS, findingLines } from './text-finding.ts';

function foldedLines(places: Entry, style: TextStyle): string[] {
  const { colors, width } = style;
  const [{ severity }] = places;
  const rules = printable(unique(places.map(({ rule }) => rule)).join(', '));
  const examples = examplesOf(places);
  // Advice that the examples share is said once, after the last.
  const bodies = examples.flatMap((example, index) =>
    bodyLines(example.advice === examples[index + 1]?.advice ? { ...example, advice: undefined } : example, style),
  );
  return [
    `${colors[COLOURS[severity]](`${severity}[${rules}]`)} ${colors.bold(printable(foldedTitle(places)))}`,
    ...bodies,
    ...wrapText(`In ${placesText(places)}.`, width - 2).map((line) => `  ${colors.dim(line)}`),
  ];
}

export function diffBlocks(report: Report, style: TextStyle): string[][] {
  const entries = entriesFor(report.findings, style.listsAll);
  const blocks = entries.map((entry) =>
    entry.length > 1 ? foldedLines(entry, style) : findingLines(entry[0], report, style),
  );
  const isFolded = entries.length < report.findings.length;
  return isFolded ? [...blocks, wrapText('--all lists each place of a change that recurs.', style.width)] : blocks;
}

export function firstStepLines({ findings }: Report, { colors, width }: TextStyle): string[] {
  const steps = firstSteps(findings).flatMap((entry, index) => {
    const [{ advice }] = entry;
    const adviceLines = advice ? wrapText(`-> ${advice}`, width - 4, '   ').map(colors.green) : [];
    return [...wrapText(stepText(entry), width - 4), ...adviceLines].map(
      (line, at) => (at === 0 ? `${index + 1}. ` : '').padStart(4) + line,
    );
  });
  return steps.length > 0 ? [colors.bold(`${FIRST_STEPS_TITLE}:`), ...steps] : [];
}
