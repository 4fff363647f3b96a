import { BINDINGS } from '../bindings/index.ts';
import { MOST_USED } from '../bindings/usage.ts';
import { type Code, type EntryOf, importLines, readyCall, replacementFor } from '../code/index.ts';
import { cellOf } from '../model/cells.ts';
import { availability } from '../model/releases/wording.ts';
import type { Language } from '../schema/columns.ts';
import type { ClassCell, MemberCell } from '../schema/model.ts';
import { unique } from '../util/collections.ts';
import { lastName } from '../util/names.ts';
import type { Hit } from './hit.ts';
import type { Question } from './question.ts';
import type { SearchIndex } from './search-index.ts';

/** Why something fails in one column, and what to write there. */
export interface Answer {
  key: string;
  column: string;
  label: string;
  /** Sentences, with code in backticks. Empty where nothing is wrong, and only the code was asked for. */
  why: string[];
  /** Ready to paste, with its imports. */
  code?: string | undefined;
  /** For a call that did not fit, the declarations that the column has. */
  signatures?: string[] | undefined;
}

export interface Reader {
  columns: SearchIndex['columns'];
  /** The columns that the reader limited the search to. */
  only: readonly string[];
  /** The columns that the reader prefers, where the question leaves a choice. */
  preferred: readonly string[];
  entryOf: EntryOf;
}

type Column = SearchIndex['columns'][number];
type CellIn = (columnId: string) => ClassCell | MemberCell | undefined;

const languageOf = ({ binding }: Column): Language => BINDINGS[binding].language;

/** The language that a spelling belongs to, if only one has it: `exec_` is Python's. */
function languageSpelling({ columns }: Hit, all: readonly Column[]): Language | undefined {
  const languages = unique(all.filter(({ id }) => columns.includes(id)).map(languageOf));
  return languages.length === 1 ? languages[0] : undefined;
}

/** The columns that the reader may be writing for, the likeliest first. */
function candidatesFor(question: Question, hit: Hit, { columns, only, preferred }: Reader): Column[] {
  const { named, traced, paste } = question;
  const withIds = (ids: readonly string[]): Column[] =>
    ids.flatMap((id) => columns.filter((column) => column.id === id || column.binding === id));
  // A package in an error is where the code failed. In code, it is as likely where the code comes from.
  const stated = withIds(only.length > 0 ? only : (named.at(-1) ?? (paste?.failure && traced ? [traced] : [])));
  if (stated.length > 0) return stated;
  const language = paste?.language ?? (traced ? BINDINGS[traced].language : languageSpelling(hit, columns));
  const kin = columns.filter((column) => !language || languageOf(column) === language);
  const newest = kin
    .map(({ binding }) => BINDINGS[binding].cppColumn)
    .sort()
    .at(-1);
  const current = kin.filter(({ binding }) => BINDINGS[binding].cppColumn === newest);
  const likely = unique([...withIds(preferred), ...withIds(MOST_USED), ...current]).filter((each) =>
    current.includes(each),
  );
  // Who ports code stays with its family, unless they have chosen otherwise.
  const family = traced?.replace(/\d+$/, '') ?? '';
  return likely.toSorted((a, b) => Number(b.binding.startsWith(family)) - Number(a.binding.startsWith(family)));
}

/** What is wrong with the name as it was written, in a column that has the thing. */
function misspelling(question: Question, hit: Hit, column: Column, cell: ClassCell | MemberCell): string | undefined {
  const [mention] = question.paste?.mentions ?? [];
  const written = question.names[0] ?? [mention?.owner, mention?.name].join('.');
  const parts = written.split(/\.|::|\s/);
  const module = parts.find((part) => /^Qt[A-Z3]/.test(part));
  if (!hit.member && module && cell.module && module !== cell.module && module !== hit.key.split('::')[0]) {
    return `In ${column.label}, \`${hit.key}\` is in ${cell.module}, not in ${module}.`;
  }
  const names = cell.names.map((name) => `\`${name}\``).join(' or ');
  if (
    hit.kind === 'enum-value' &&
    !cell.names.includes(lastName(hit.spelling)) &&
    !parts.includes(hit.member?.enum ?? '')
  ) {
    return `${column.label} has it only inside its enum, as ${names}.`;
  }
  const isOwnLanguage = question.paste?.failure !== undefined || hit.spelling !== (hit.member?.name ?? hit.key);
  const name = question.paste?.failure ? (mention?.name ?? '') : lastName(hit.spelling);
  if (!isOwnLanguage || name.startsWith('operator') || cell.names.map(lastName).includes(name)) return undefined;
  return `${column.label} has no \`${name}\`: there it is ${names}.`;
}

function absence(hit: Hit, column: Column, cellIn: CellIn, all: readonly Column[]): string {
  const had = all.filter((each) => languageOf(each) === languageOf(column) && cellIn(each.id)?.status === 'present');
  const name = hit.key.replaceAll('::', BINDINGS[column.binding].separator);
  const others = had.map(({ label }) => label).join(', ');
  const span = availability(cellIn(column.id) ?? {});
  return `${column.label} has no \`${name}\`${span && ` (it had it ${span})`}.${others && ` It is in ${others}.`}`;
}

function listing(code: Code | undefined, column: Column): string | undefined {
  if (!code) return undefined;
  const imports = importLines(code.imports, BINDINGS[column.binding]);
  return [...imports, ...(imports.length > 0 ? [''] : []), code.text].join('\n');
}

/**
 * The answer to an error or to a name that is gone, for the column in which it fails. Where the question names a binding
 * and nothing is wrong, it is the call in that binding.
 */
export function answerTo(question: Question, hit: Hit, reader: Reader): Answer | undefined {
  const { entryOf } = reader;
  const entry = hit.match === 'exact' ? entryOf(hit.classKey) : undefined;
  const row = entry?.members.find(({ key }) => hit.member && key === hit.key);
  if (!entry || (hit.member && !row)) return undefined;
  const cellIn: CellIn = (id) => (row ? cellOf(entry, row, id) : entry.columns[id]);
  const candidates = candidatesFor(question, hit, reader);
  const failure = question.paste?.failure;
  const isAsked = question.named.length > 0 || reader.only.length > 0;
  const answer = (column: Column, why: (string | undefined)[], code: Code | undefined): Answer => ({
    key: hit.key,
    column: column.id,
    label: column.label,
    why: why.filter((each) => each !== undefined),
    code: listing(code, column),
  });
  const advised = (column: Column, why: string): Answer => {
    const advice = replacementFor(hit.key, { column, entryOf });
    return answer(column, [why, advice && `${advice.text}.`], advice?.code);
  };

  for (const column of candidates) {
    const cell = cellIn(column.id);
    const hadIt = (each: Column): boolean =>
      languageOf(each) === languageOf(column) && cellIn(each.id)?.status === 'present';
    if (cell?.status === 'absent' && (failure || isAsked || reader.columns.some(hadIt))) {
      return advised(column, absence(hit, column, cellIn, reader.columns));
    }
    const isKin =
      failure || isAsked || question.traced || question.paste?.language || hit.spelling !== (row?.name ?? hit.key);
    const wrong =
      cell?.status === 'present' && isKin && failure !== 'arguments' && misspelling(question, hit, column, cell);
    if (wrong) return answer(column, [wrong], readyCall(hit.key, { column, entryOf }));
    // The reader said which binding; its older releases are not theirs.
    if (isAsked && !failure) break;
  }

  const column = candidates.find(({ id }) => cellIn(id)?.status === 'present');
  const cell = column && cellIn(column.id);
  if (!column || !cell || !(failure || isAsked)) return undefined;
  if (failure === 'deprecated') return advised(column, `It is deprecated in ${column.label}.`);
  const code = readyCall(hit.key, { column, entryOf });
  if (failure === 'missing') {
    const span = availability(cell);
    const why = `${column.label} has it${span && ` (${span})`}. Check the import, the version and the receiver's class.`;
    return answer(column, [why], code);
  }
  if (!failure || !('forms' in cell) || !row?.overloads.length || /^enum|^flags/.test(row.kind))
    return code && answer(column, [], code);
  const signatures = unique(cell.forms.map(({ signature }) => signature));
  return { ...answer(column, [`${column.label} takes only these arguments.`], code), signatures };
}
