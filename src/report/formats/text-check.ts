// The findings of `check` for a person: first what needs one, and then what `--fix` does, as counts.
import type { Finding, Report } from '../../schema/report.ts';
import { SEVERITIES } from '../../schema/report-terms.ts';
import { groupBy, unique } from '../../util/collections.ts';
import { counted } from '../../util/counted.ts';
import { printable } from '../../util/printable.ts';
import { type TextStyle, wrapText } from '../../util/text-style.ts';
import { bodyLines, COLOURS, findingLines, headLine } from './text-finding.ts';

/** Up to this many fixes are listed one by one. */
const MOST_LISTED = 20;
const EXAMPLES = 3;
const GUTTER = '  | ';

const isAutomatic = ({ fix }: Finding): boolean => fix?.safety === 'safe';

/** The line, cut to fit around the place, with the place marked. */
function sourceLines(finding: Finding, { colors, width }: TextStyle): string[] {
  const { source, line, column = 1, endLine, endColumn = column + 1, severity } = finding;
  if (source === undefined) return [];
  const shown = (text: string): string => printable(text.replaceAll('\t', ' '));
  const end = endLine === line ? endColumn - 1 : source.length;
  const room = width - GUTTER.length;
  const [whole, marked] = [shown(source.slice(0, column - 1).trimStart()), shown(source.slice(column - 1, end))];
  const before = whole.length + marked.length > room ? `…${whole.slice(-Math.floor(room / 2))}` : whole;
  const text = before + marked + shown(source.slice(end).trimEnd());
  const carets = '^'.repeat(Math.max(1, Math.min(marked.length, room - before.length)));
  return [
    colors.dim(GUTTER) + (text.length > room ? `${text.slice(0, room - 1)}…` : text),
    colors.dim(GUTTER) + ' '.repeat(before.length) + colors[COLOURS[severity]](carets),
  ];
}

/** Findings that say the same thing are one decision. The worst come first. */
function decisionsOf(findings: readonly Finding[]): [Finding, ...Finding[]][] {
  const manual = findings.filter((finding) => !isAutomatic(finding));
  const groups = groupBy(manual, ({ severity, key, target, message }) => [severity, key, target, message].join('\0'));
  return [...groups.values()].sort(([a], [b]) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}

/** Each place has its head and its line. What they share is said at the first. */
function decisionLines(
  places: [Finding, ...Finding[]],
  report: Report,
  style: TextStyle,
  recipes: Set<string>,
): string[] {
  const told = new Set<string | undefined>();
  return places.flatMap((finding, index) => {
    const { advice, recipe, fix } = finding;
    const [source, marks] = sourceLines(finding, style);
    const lines = [headLine(finding, report, style)];
    if (index === 0) lines.push(...bodyLines({ ...finding, advice: undefined }, style));
    if (source && marks) lines.push(...(index === 0 ? [source, marks] : [source]));
    if (advice && !told.has(advice)) {
      const unsafe = fix ? ' (--unsafe-fixes does this)' : '';
      lines.push(
        ...bodyLines({ ...finding, message: '', advice: advice + unsafe }, style).filter((each) => each.trim()),
      );
    }
    if (recipe && !recipes.has(recipe)) lines.push('', ...recipe.split('\n').map((code) => code && `    ${code}`), '');
    told.add(advice);
    recipes.add(recipe ?? '');
    return lines;
  });
}

function countLines(findings: readonly Finding[], { width }: TextStyle): string[] {
  const byRule = [...groupBy(findings, ({ rule }) => rule)].sort(([, a], [, b]) => b.length - a.length);
  const digits = (byRule[0]?.[1].length ?? 0).toLocaleString('en').length;
  return byRule.flatMap(([rule, group]) => {
    const keys = [...groupBy(group, ({ key }) => key)].sort(([, a], [, b]) => b.length - a.length).map(([key]) => key);
    const examples = keys.slice(0, EXAMPLES).join(', ') + (keys.length > EXAMPLES ? ', …' : '');
    const count = `  ${group.length.toLocaleString('en').padStart(digits)} `;
    return wrapText(`${rule}: ${examples}`, width - count.length).map(
      (line, index) => (index === 0 ? count : ' '.repeat(count.length)) + line,
    );
  });
}

export function checkBlocks(report: Report, style: TextStyle): string[][] {
  const recipes = new Set<string>();
  const decisions = decisionsOf(report.findings).map((places) => decisionLines(places, report, style, recipes));
  const automatic = report.findings.filter(isAutomatic);
  if (automatic.length === 0) return decisions;
  const files = counted(unique(automatic.map(({ file }) => file)).length, 'file');
  const isListed = style.listsAll || automatic.length <= MOST_LISTED;
  const title = `--fix mends ${counted(automatic.length, 'finding')} in ${files}${isListed ? '' : ' (--all lists them)'}:`;
  const lines = isListed
    ? automatic.flatMap((finding) => findingLines(finding, report, style))
    : countLines(automatic, style);
  return [...decisions, [style.colors.bold(title), ...lines]];
}

/** For the summary: how much of the work is a person's. */
export function effortLines({ findings }: Report, { width }: TextStyle): string[] {
  const automatic = findings.filter(isAutomatic).length;
  const [manual, unsafe] = [findings.length - automatic, findings.filter(({ fix }) => fix?.safety === 'unsafe').length];
  const sentences = [
    automatic > 0 && `--fix mends ${counted(automatic, 'finding')}, and --diff shows how.`,
    manual > 0 && `For you: ${counted(decisionsOf(findings).length, 'decision')}, in ${counted(manual, 'place')}.`,
    unsafe > 0 && `--unsafe-fixes has a fix to review for ${counted(unsafe, 'place')}.`,
  ];
  return sentences.flatMap((sentence) => (sentence ? wrapText(sentence, width) : []));
}
