import type { ApiMember } from '../../../src/schema/snapshot.ts';
import { unique } from '../../../src/util/collections.ts';
import { readDeclaration, type Scope } from '../qdoc/declarations.ts';
import { type Line, statementAt } from './lines.ts';
import type { Entry } from './outline.ts';
import { hasPlausibleResult, rowsIn } from './qdoc-rows.ts';

const SECTION = /^(?:(?:Member )?(?:Type|Function|Variable)|Property|Macro) Documentation$|^Related Non-Members$/;
const LABELS = /^\[[a-z][^[\]]{0,80}\]$/;
const PROPERTY = /^(?:\[[^[\]]{1,80}\] ?)?\w+ : \S/;
const TYPE = /^(?:\[[^[\]]{1,80}\] ?)?(?:enum|flags|typedef|using) |^\[alias/;

function parse(text: string, section: string, scope: Scope): ApiMember | undefined {
  return readDeclaration(text, section, undefined, { ...scope, unparsed: [] });
}

/** Tells a heading from a sentence or a line of code that names a member. */
function readHeading(text: string, section: string, scope: Scope): ApiMember[] {
  if (/[.;:{}]$/.test(text) || text.includes('//')) return [];
  const head = text.split('(', 1)[0] ?? '';
  const isScoped = head.includes(`${scope.name}::`) || text.includes(`${scope.name}::operator`);
  if (section.startsWith('macro')) {
    const isMacro = /^(?:\[.{1,80}\] )?(?:[\w:]+ [&*]*){0,3}(?:[A-Z][A-Z\d]*_\w+|q[A-Z]\w+ ?(?=\())(?: ?\(.*\))?$/.test(
      text,
    );
    return isMacro ? [parse(text, section, scope) ?? []].flat() : [];
  }
  if (TYPE.test(text) && (isScoped || section.startsWith('related'))) {
    const members = text.split(/(?<=\w|\]) ?(?=flags \w+::)/).flatMap((part) => parse(part, section, scope) ?? []);
    return members.filter(({ params }) => params === undefined);
  }
  const isFree = section.startsWith('related') || /\boperator ?[^\w\s]{1,3} ?\(.*,/.test(text);
  if (!isScoped && !isFree && !(PROPERTY.test(text) && !section.includes('function'))) return [];
  const isMember = new RegExp(`${scope.name}(?:<[^()]{0,80}>)?::(?:~?\\w+ ?\\(|operator)`).test(
    text.replace(/\(.*/, '('),
  );
  const member = parse(text, isFree && !isMember ? 'related-non-members' : section, scope);
  if (!member || member.kind === 'property') return member ? [member] : [];
  const isVariable = section.includes('variable') && member.kind === 'field';
  return (member.params || isVariable) && hasPlausibleResult(member) ? [member] : [];
}

/** Gives a property the functions that are listed below its text, and returns them. */
export function readAccessors({ members: [property], body }: Entry, scope: Scope): ApiMember[] {
  const start = body.findIndex(({ text }) => /^(?:Access functions|Notifier signal):/.test(text));
  if (property?.kind !== 'property' || start < 0) return [];
  let section = '';
  const accessors = body.slice(start).flatMap(({ text: cell }, index) => {
    // A row's type may have the line above to itself.
    const above = index > 0 ? (body[start + index - 1]?.text ?? '') : '';
    const text = /\(|:$/.test(above) ? cell : `${above} ${cell}`.trim();
    if (text.startsWith('Notifier')) section = 'signals';
    const rows = rowsIn(text.replace(/^(?:Access functions|Notifier signal): ?/, ''), section);
    return /^See also|\.$/.test(text) ? [] : rows.flatMap((row) => parse(row, section, scope) ?? []);
  });
  const functions = accessors.filter((accessor) => accessor.params && hasPlausibleResult(accessor));
  if (functions.length > 0) property.accessors = unique(functions.map(({ name }) => name));
  return functions;
}

/** The headings below the summary, each with its text, and the lines above the first. */
export function readEntries(
  lines: readonly Line[],
  scope: Scope,
  listed: readonly ApiMember[],
): { about: Line[]; entries: Entry[] } {
  const about: Line[] = [];
  const entries: Entry[] = [];
  const hasSections = lines.some(({ text }) => SECTION.test(text));
  // In a macro's text, other macros stand in code just as its own heading does.
  const macros = new Set(listed.filter(({ kind }) => kind === 'macro').map(({ name }) => name));
  let body = about;
  let section = '';
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as Line;
    if (SECTION.test(line.text)) {
      section = line.text.toLowerCase().replaceAll(' ', '-');
      body = [];
      entries.push({ members: [], body });
      continue;
    }
    const hasLabels = LABELS.test(line.text);
    const { text, next } = statementAt(lines, hasLabels ? index + 1 : index);
    const isCode = line.isCode || lines[next]?.text.startsWith('{') || (hasSections && section === '');
    const members = isCode ? [] : readHeading(hasLabels ? `${line.text} ${text}` : text, section, scope);
    const [first] = members;
    if (!first || (first.kind === 'macro' && macros.size > 0 && !macros.has(first.name))) {
      body.push(line);
      continue;
    }
    const last = entries.at(-1);
    const [type] = first.kind === 'flags' && last?.body.length === 0 ? last.members : members;
    for (const member of members) if (member.kind === 'flags' && type?.kind === 'enum') member.enum = type.name;
    if (last && type !== first && type?.kind === 'enum') for (const member of members) last.members.push(member);
    else {
      body = [];
      entries.push({ members, body });
    }
    index = next - 1;
  }
  return { about, entries: entries.filter((entry) => entry.members.length > 0 || entry.body.length > 0) };
}
