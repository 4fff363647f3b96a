import rehypeSanitize, { defaultSchema } from 'rehype-sanitize';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { UserError } from '../../../schema/errors.ts';
import type { ClassEntry } from '../../../schema/model.ts';
import { type NoteSource, readNoteSources } from './note-sources.ts';
import { loadRecordings, type Outcome, type Recording } from './recordings.ts';

export interface Note {
  title: string;
  /** Sanitised, and without the title and the advice, which a difference carries itself. */
  html: string;
}

/** Inline code such as `QRect::right()` names a key. */
const KEY = /^(Q\w+(?:::\w+)*::(?:operator[^\w\s(]+|\w+))(?:\(.*\))?$/;
/** A line of a `recorded` block: `pyqt5 pyside2: QPoint(-1, 4) * 2.5 → QPoint(-2, 10)`. */
const EXAMPLE = /^([\w ]+): (.+) → (.+)$/;

// A note sits inside a table cell, where a heading would break the page's outline.
const tagNames = defaultSchema.tagNames?.filter((name) => !/^h\d$/.test(name));
const markdown = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkRehype)
  .use(rehypeSanitize, { ...defaultSchema, tagNames })
  .use(rehypeStringify);

export function loadNotes(sources: readonly NoteSource[] = readNoteSources()): Map<string, Note> {
  return new Map(sources.map(({ id, title, body }) => [id, { title, html: String(markdown.processSync(body)) }]));
}

function exampleFaults(line: string, outcomes: readonly Outcome[]): string[] {
  const [, columns, expression, stated] = EXAMPLE.exec(line) ?? [];
  if (!columns) return [`"${line}" is not of the form "columns: expression → result"`];
  return columns.split(' ').flatMap((column) => {
    const result = outcomes.find((each) => each.column === column && each.expression === expression)?.result;
    if (result === undefined) return `${expression} was not recorded on ${column}`;
    return result === stated ? [] : `${expression} gave ${result} on ${column}, not ${stated}`;
  });
}

function noteFaults(source: NoteSource, keys: ReadonlySet<string>, outcomes: readonly Outcome[]): string[] {
  const faults: string[] = [];
  visit(markdown.parse(`${source.advice}\n\n${source.body}`), (node) => {
    const key = node.type === 'inlineCode' && KEY.exec(node.value)?.[1];
    if (key && !keys.has(key)) faults.push(`${key} is not a known key`);
    if (node.type !== 'code' || node.lang !== 'recorded') return;
    faults.push(...node.value.split('\n').flatMap((line) => exampleFaults(line, outcomes)));
  });
  return faults.map((fault) => `${source.file}: ${fault}`);
}

/** Refuses notes that name a key which `classes`, the bundled model's, lack, or that disagree with the recordings. */
export function checkNotes(
  classes: readonly ClassEntry[],
  sources: readonly NoteSource[] = readNoteSources(),
  recordings: readonly Recording[] = loadRecordings(),
): void {
  const keys = new Set(classes.flatMap((entry) => [entry, ...entry.members].map(({ key }) => key)));
  const experiments = recordings.flatMap((recording) => recording.experiments);
  const outcomes = experiments.flatMap((experiment) => experiment.outcomes);
  const wanted = new Set(experiments.flatMap(({ note }) => note ?? []));
  const faults = [
    ...sources.flatMap((source) => noteFaults(source, keys, outcomes)),
    ...[...wanted].filter((id) => !sources.some((each) => each.id === id)).map((id) => `content/notes lacks ${id}.md`),
  ];
  if (faults.length > 0) throw new UserError(faults.join('\n'));
}
