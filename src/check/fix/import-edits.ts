// Turns the wishes to add and drop imports into edits of the statements, in the file's own style.
import { append, groupBy, unique } from '../../util/collections.ts';
import { byText } from '../../util/order.ts';
import type { Import, ImportStatement } from '../python/syntax.ts';
import type { Review } from '../subjects/review.ts';
import { type Edit, narrowEdit } from './edits.ts';
import type { NewImport } from './fix.ts';
import { insertion, nameListOf, newStatement } from './import-text.ts';
import { lineStart } from './lines.ts';
import { deletion } from './statements.ts';

function entryText({ name, alias }: NewImport): string {
  return alias && alias !== name ? `${name} as ${alias}` : name;
}

/** Whether a file imports one name a statement, which shows when it repeats a module. */
function importsSingly(review: Review): boolean {
  const statements = review.script.imports.filter((each) => each.module && review.imports.isQt(each));
  const modules = statements.map((each) => review.imports.moduleOf(each));
  return statements.every(({ names }) => names.length === 1) && unique(modules).length < modules.length;
}

/** A statement that already imports from the module, and runs whenever `near` does, before any code that needs it. */
function statementFor(review: Review, { from, near }: NewImport): ImportStatement | undefined {
  const isInTime = ({ start }: ImportStatement): boolean =>
    start <= near.start ||
    !review.script.sites.some(
      ({ expression, statement }) =>
        expression.kind !== 'import' && near.start < statement.start && statement.start < start,
    );
  return [near, ...review.script.imports].find(
    (each) =>
      each.module &&
      each.region === near.region &&
      review.imports.moduleOf(each) === from &&
      each.names[0]?.steps.at(-1)?.name !== '*' &&
      isInTime(each),
  );
}

function listEdits(review: Review, statement: ImportStatement, dropped: Import[], added: string[]): Edit[] {
  const { text } = review.script;
  const list = nameListOf(review, statement);
  list.change(
    statement.names.flatMap((entry, index) => (dropped.includes(entry) ? index : [])),
    added,
  );
  return narrowEdit(text, { start: lineStart(text, statement.start), end: statement.end }, String(list));
}

export function importEdits(review: Review, adds: readonly NewImport[], drops: ReadonlySet<Import>): Edit[] {
  const isSingly = importsSingly(review);
  const merged = new Map<ImportStatement, string[]>();
  const beside = new Map<ImportStatement, NewImport[]>();
  const sorted = adds.toSorted((a, b) => byText(a.from ?? '', b.from ?? '') || byText(a.name, b.name));
  for (const inRegion of groupBy(sorted, ({ near }) => near.region).values()) {
    for (const group of groupBy(inRegion, ({ from }) => from).values()) {
      const first = group.reduce((one, other) => (other.near.start < one.near.start ? other : one));
      const home = isSingly ? undefined : statementFor(review, first);
      const present = home?.names.filter((entry) => !drops.has(entry)).map((entry) => review.textOf(entry)) ?? [];
      for (const [text, [add]] of groupBy(group, entryText)) {
        if (!home) append(beside, first.near, add);
        else if (!present.includes(text)) append(merged, home, text);
      }
    }
  }

  const isEmptied = (statement: ImportStatement): boolean =>
    !merged.has(statement) && statement.names.every((entry) => drops.has(entry));
  const goes = (start: number): boolean =>
    review.script.imports.some((each) => each.start === start && isEmptied(each));
  return review.script.imports.flatMap((statement) => {
    const dropped = statement.names.filter((entry) => drops.has(entry));
    const groups = [
      ...groupBy(beside.get(statement) ?? [], (add) => (isSingly || !add.from ? add : add.from)).values(),
    ];
    const written = (group: NewImport[]): string =>
      newStatement(review, statement, group[0]?.from, group.map(entryText));
    if (!isEmptied(statement)) {
      const added = merged.get(statement) ?? [];
      const isChanged = dropped.length + added.length > 0;
      return [
        ...(isChanged ? listEdits(review, statement, dropped, added) : []),
        ...groups.map((group) => insertion(review, statement, group[0].from, written(group))),
      ];
    }
    const [heir, ...others] = groups;
    if (!heir) return deletion(review.script, statement, goes);
    // The statement is reused, so that its layout and comments stay.
    const [{ from }] = heir;
    const isStar = statement.names[0]?.steps.at(-1)?.name === '*';
    const reuse =
      statement.module && from && !isStar
        ? [{ ...statement.module, text: from }, ...listEdits(review, statement, dropped, heir.map(entryText))]
        : [{ start: statement.start, end: statement.end, text: written(heir) }];
    return [...reuse, ...others.map((group) => insertion(review, statement, undefined, written(group)))];
  });
}
