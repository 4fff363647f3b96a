import { availability } from '../model/releases/wording.ts';
import type { Answer } from '../search/answer.ts';
import { groupBy, unique } from '../util/collections.ts';
import { lastName } from '../util/names.ts';
import { PLAIN, type TextStyle } from '../util/text-style.ts';
import { Page } from './page.ts';
import type { LookupCell, LookupMatch, LookupResult } from './result.ts';
import { writeDifference } from './text-differences.ts';

type Cells = [id: string, cell: LookupCell][];

const LONGEST_ECHO = 100;
const MOST_NAMED = 40;
const MOST_LINKED_COLUMNS = 3;

const idsOf = (cells: Cells): string[] => cells.map(([id]) => id);

function someOf(names: readonly string[]): string {
  const rest = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more (--json has them all)` : '');
}

/** How one column writes it. An enum value's names say more than its declaration: whether it needs its enum. */
function formsOf({ kind }: LookupMatch, { names, signatures = [] }: LookupCell): string[] {
  if (kind !== 'enum-value' && signatures.length > 0) return signatures;
  return [names.join(kind === 'property' ? ', ' : ' or ')];
}

function remarkOn(cell: LookupCell): string {
  const { module, owner, inheritedFrom, reason } = cell;
  const place = owner !== module && !inheritedFrom && owner;
  return [place && `in ${place}`, inheritedFrom && `from ${inheritedFrom}`, availability(cell), reason]
    .filter(Boolean)
    .join('; ');
}

/** Columns that write it alike share a block, which keeps the output short. */
function writePresent(page: Page, match: LookupMatch, cells: Cells): void {
  const describe = ([, cell]: Cells[number]): string[] => [remarkOn(cell), ...formsOf(match, cell)];
  for (const alike of groupBy(cells, (each) => JSON.stringify(describe(each).sort())).values()) {
    const [remark, ...forms] = describe(alike.at(-1) ?? alike[0]);
    page.write(1, page.labels(idsOf(alike)) + (remark ? ` (${remark})` : ''), 'cyan');
    for (const form of forms) page.code(2, form);
    if (Object.keys(match.columns).length > MOST_LINKED_COLUMNS) continue;
    for (const url of unique(alike.flatMap(([, cell]) => cell.url ?? []))) page.write(2, url, 'dim');
  }
}

function reasonOf(cell: LookupCell): string {
  return cell.until ? `it had it ${availability(cell)}` : (cell.reason ?? '');
}

function writeLacking(page: Page, cells: Cells, status: 'absent' | 'unknown'): void {
  const lacking = cells.filter(([, cell]) => cell.status === status);
  for (const [reason, alike] of groupBy(lacking, ([, cell]) => reasonOf(cell))) {
    const text = `${status === 'absent' ? 'Absent' : 'Unknown'} in ${page.labels(idsOf(alike))}${reason && `: ${reason}`}`;
    page.write(1, text, status === 'absent' ? 'red' : 'dim', '  ');
  }
}

function writeOrigin(page: Page, { key, matched, through, bases = [] }: LookupMatch): void {
  if (matched.spelling !== key && !key.endsWith(`::${matched.spelling}`)) {
    page.write(0, `${matched.spelling} is its name in ${page.labels(matched.columns)}.`);
  }
  if (bases.length > 0) page.write(0, `It derives from ${bases.join(', ')}.`);
  if (!through) return;
  const absentIn = Object.keys(through.columns).filter((id) => through.columns[id] === 'absent');
  page.write(
    0,
    `${through.key} inherits it${absentIn.length > 0 ? `, but is absent in ${page.labels(absentIn)}` : ''}.`,
  );
}

function writeDifferingMembers(page: Page, members: NonNullable<LookupMatch['differingMembers']>): void {
  const findings = members.flatMap(({ key, rules }) => rules.map((rule) => ({ rule, name: lastName(key) })));
  page.gap();
  page.write(0, members.length > 0 ? 'Members that differ' : 'No member differs.', 'bold');
  for (const [rule, alike] of groupBy(findings, (each) => each.rule)) {
    page.write(1, rule, 'yellow');
    page.write(2, someOf(alike.map(({ name }) => name)));
  }
}

function writeMatch(page: Page, match: LookupMatch): void {
  const cells = Object.entries(match.columns);
  const present = cells.filter(([, cell]) => cell.status === 'present');
  const byModule = [...groupBy(present, ([, { module }]) => module ?? '')].filter(([module]) => module !== '');
  const [usual, ...elsewhere] = byModule.sort(([, a], [, b]) => b.length - a.length);
  page.heading(match.key, match.kind.replace('-', ' ') + (usual ? ` in ${usual[0]}` : ''));
  writeOrigin(page, match);
  for (const [module, alike] of elsewhere) page.write(0, `It is in ${module} in ${page.labels(idsOf(alike))}.`);
  page.gap();
  writePresent(page, match, present);
  writeLacking(page, cells, 'absent');
  writeLacking(page, cells, 'unknown');
  page.gap();
  if (match.differences.length > 0) page.write(0, 'Differences', 'bold');
  else if (!match.differingMembers) page.write(0, 'No known difference.', 'bold');
  // What changes results in silence comes first.
  const isSilent = ({ rule }: { rule: string }): number => Number(rule === 'behaviour');
  const overloaded = present.some(([, { signatures = [] }]) => signatures.length > 1);
  for (const each of match.differences.toSorted((a, b) => isSilent(b) - isSilent(a))) {
    writeDifference(page, each, overloaded);
  }
  if (match.differingMembers) writeDifferingMembers(page, match.differingMembers);
}

function writeAnswer(page: Page, { label, why, signatures = [], code }: Answer): void {
  for (const sentence of why) page.write(0, sentence, 'bold');
  for (const signature of signatures) page.code(1, signature);
  if (!code) return;
  page.gap();
  page.write(0, `In ${label}, write:`, 'green');
  page.verbatim(2, code);
}

function writeSuggestions(page: Page, text: string, suggestions: LookupResult['suggestions']): void {
  const asked = text.includes('\n') || text.length > LONGEST_ECHO ? 'that text' : text;
  page.write(0, `No match for ${asked}.${suggestions.length > 0 ? ' Nearest:' : ''}`);
  for (const { key, spelling, columns, page: path } of suggestions) {
    const name = key.endsWith(spelling) ? key : `${key} (${spelling} in ${page.labels(columns)})`;
    page.write(1, path ? `${spelling}, at ${path} on the site` : name, undefined, '    ');
  }
}

export function renderLookup(text: string, result: LookupResult, style: TextStyle = PLAIN): string {
  const { answer, matches, others, suggestions, sources } = result;
  const page = new Page(style, sources);
  if (answer) writeAnswer(page, answer);
  for (const match of matches) writeMatch(page, match);
  if (others.length > 0) {
    page.gap();
    page.write(0, 'It also names these:', 'bold');
    page.write(1, someOf(others));
  }
  if (matches.length === 0) writeSuggestions(page, text, suggestions);
  return page.toString();
}
