import type { Finding, Report, Severity } from '../../schema/report.ts';
import { SEVERITIES } from '../../schema/report-terms.ts';
import { printable } from '../../util/printable.ts';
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
import { describeEntry, placeOf, qualifiersOf, remarksOf, tallyByRule, titleOf, verdictOf } from '../wording.ts';

/** GitHub takes a comment of 65,536 characters. This counts bytes, and leaves room for the closing lines. */
const BUDGET = 64_000;
const LONGEST_TEXT = 1000;
const MOST_REMARKS = 12;
const HEADINGS: Record<Severity, string> = { error: 'Errors', warning: 'Warnings', info: 'Info' };

/** Words that GitHub would turn into a link, a mention, an issue reference or an emoji. */
const ACTIVE_WORD = /@|#\d|:\/\/|www\.|::|:[\w+-]+:/i;

interface Section<T> {
  heading: string;
  items: readonly T[];
  open: boolean;
  line(item: T): string;
}

function clipped(text: string): string {
  return printable(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);
}

function codeSpan(text: string): string {
  const longestRun = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  const padding = longestRun > 0 || text === '' ? ' ' : '';
  return `${fence}${padding}${text}${padding}${fence}`;
}

function escapeWord(word: string): string {
  if (!ACTIVE_WORD.test(word)) return word.replace(/[\\`*_[\]<>&|~$#!]/g, '\\$&');
  const end = /[.,;:]$/.test(word) ? -1 : word.length;
  return codeSpan(word.slice(0, end)) + word.slice(end);
}

/** Backticks that set whole words apart mark code; everything else stays text. */
function prose(text: string): string {
  return clipped(text).replace(/`([^`]+)`([.,;:]?)(?= |$)|[^ ]+/g, (word, code?: string, stop?: string) =>
    code === undefined ? escapeWord(word) : codeSpan(code) + stop,
  );
}

function fixText(advice: string | undefined): string {
  return advice ? ` **Fix:** ${prose(advice)}` : '';
}

function findingLine(finding: Finding, report: Report): string {
  const { rule, key, message, advice } = finding;
  const where = [placeOf(finding), key].filter(Boolean).map((each) => codeSpan(clipped(each)));
  const about = prose([rule, ...qualifiersOf(finding, report)].join(', '));
  return `- ${where.join(' ')} (${about}): ${prose(message)}${fixText(advice)}\n`;
}

function entryLine(entry: Entry, report: Report): string {
  const [first] = entry;
  if (entry.length === 1) return findingLine(first, report);
  const examples = examplesOf(entry).map(({ message }) => prose(message));
  const places = prose(`In ${placesText(entry)}.`);
  return `- **${prose(foldedTitle(entry))}** (${prose(first.rule)}): ${examples.join(' ')} ${places}${fixText(first.advice)}\n`;
}

function firstStepsOf({ findings }: Report): string {
  const steps = firstSteps(findings).map(
    (entry, index) => `${index + 1}. ${prose(stepText(entry))}${fixText(entry[0].advice)}\n`,
  );
  return steps.length > 0 ? `\n### ${FIRST_STEPS_TITLE}\n\n${steps.join('')}` : '';
}

function summaryOf(report: Report): string {
  const remarks = remarksOf(report);
  const rows = tallyByRule(report.findings).map(
    (tally) => `| ${prose(tally.rule)} | ${SEVERITIES.map((severity) => tally[severity] || '').join(' | ')} |\n`,
  );
  const blocks = [
    `## ${report.failed ? 'Failed' : 'Passed'}: ${prose(titleOf(report))}\n`,
    `**${verdictOf(report)}** ${remarks.slice(0, MOST_REMARKS).map(prose).join(' ')}\n`,
    remarks.length > MOST_REMARKS && `${remarks.length - MOST_REMARKS} more remarks are in the other formats.\n`,
    rows.length > 0 && `| Rule | Errors | Warnings | Info |\n|---|--:|--:|--:|\n${rows.join('')}`,
  ];
  return blocks.filter(Boolean).join('\n');
}

/** The worst findings come first, so that what is cut is the mildest. */
export function renderMarkdown(report: Report): string {
  let text = summaryOf(report);
  const ending = firstStepsOf(report);
  let room = BUDGET - Buffer.byteLength(text + ending);
  const cut: string[] = [];
  const add = <T>({ heading, items, open, line }: Section<T>): void => {
    const lines: string[] = [];
    for (const item of items) {
      const next = line(item);
      room -= Buffer.byteLength(next);
      if (room < 0) break;
      lines.push(next);
    }
    if (lines.length < items.length) cut.push(`${items.length - lines.length} of ${items.length} under ${heading}`);
    if (lines.length === 0) return;
    text += `\n<details${open ? ' open' : ''}><summary>${heading} (${items.length})</summary>\n\n${lines.join('')}\n</details>\n`;
  };
  const entries = entriesFor(report.findings);
  for (const severity of SEVERITIES) {
    const items = entries.filter(([finding]) => finding.severity === severity);
    const open = severity !== 'info' && items.length <= 25;
    add({ heading: HEADINGS[severity], items, open, line: (entry) => entryLine(entry, report) });
  }
  add({
    heading: 'Stale baseline entries',
    items: report.baseline?.stale ?? [],
    open: false,
    line: (entry) => `- ${codeSpan(clipped(describeEntry(entry)))}\n`,
  });
  if (cut.length === 0) return text + ending;
  return `${text}\n**Cut to fit a GitHub comment:** ${cut.join('; ')}. \`--format html\` or \`json\` gives them all.\n${ending}`;
}
