// What a row opens to. It is loaded on first use, and writes the code from the class's JSON.
import { BINDINGS } from '../../bindings/index.ts';
import { importLines } from '../../code/imports.ts';
import { readyCall } from '../../code/ready-call.ts';
import { cellOf } from '../../model/cells.ts';
import type { ClassEntry, MemberRow } from '../../schema/model.ts';
import { anchorOf } from '../../schema/urls.ts';
import { webUrl } from '../../util/html.ts';
import { overloadLines } from '../view/class/overload-lines.ts';
import { withClasses } from './classes.ts';
import { columnsIn, type PageColumn } from './columns.ts';
import { html } from './dom.ts';
import { chooseColumns, chosenColumns } from './preferences.ts';

interface Opened {
  entry: ClassEntry;
  row: MemberRow;
}

async function cardOf({ entry, row }: Opened, overload: number, column: PageColumn): Promise<HTMLElement> {
  const cell = cellOf(entry, row, column.id);
  const forms = row.overloads[overload]?.[column.id]?.flatMap((index) => cell.forms[index] ?? []) ?? [];
  const url = webUrl((forms[0] ?? cell.forms[0])?.url);
  const docs = url && html('a', { class: 'docs', href: url, 'aria-label': `${column.label} docs` }, 'docs');
  const card = html('div', { 'data-column': column.id }, html('b', {}, column.label), ' ', docs);
  const code =
    cell.status === 'present'
      ? await withClasses((entryOf) => readyCall(row.key, { column, entryOf }, overload))
      : undefined;
  if (code) {
    const text = [...importLines(code.imports, BINDINGS[column.binding]), code.text].join('\n');
    const copy = html('button', { type: 'button', 'data-copy': '' }, 'Copy');
    card.append(html('div', { class: 'copyable' }, html('pre', {}, html('code', {}, text)), copy));
  } else if (forms.length === 0) {
    const words = { present: 'It declares no such form.', absent: '✕ Absent', unknown: '? Unknown' };
    card.append(html('p', {}, words[cell.status], ' ', html('small', {}, cell.reason)));
  }
  card.append(...forms.map(({ signature }) => html('code', {}, signature)));
  return card;
}

/** The table leaves out the links to what it says once for many members. */
function patternLinks({ name }: MemberRow, member: HTMLElement): HTMLElement[] {
  const anchors = [
    ...document.querySelectorAll(
      `.semantic tbody:not(.idle) > tr > th > [id^="behaviour-of-${CSS.escape(anchorOf(name))}-"]`,
    ),
  ];
  return anchors.flatMap(({ id, parentElement }) => {
    const href = `#${encodeURIComponent(id)}`;
    const isLinked = [...member.querySelectorAll<HTMLAnchorElement>('.why a')].some(
      ({ hash }) => decodeURIComponent(hash) === `#${id}`,
    );
    const link = html('a', { href }, parentElement?.querySelector(':scope > span')?.textContent ?? id);
    return isLinked ? [] : html('p', { class: 'difference' }, html('b', {}, 'Behaviour'), ' ', link);
  });
}

function otherColumns({ columns }: MemberRow, shown: number): HTMLElement | undefined {
  const buttons = columnsIn(~shown)
    .filter(({ id }) => columns[id]?.status === 'present')
    .map(({ id, label }) => {
      const button = html('button', { type: 'button', class: 'quiet', 'aria-label': `Add ${label}` }, `+ ${label}`);
      button.addEventListener('click', () => chooseColumns([...chosenColumns(), id]));
      return button;
    });
  return buttons.length > 0 ? html('p', { class: 'others' }, 'Also in ', ...buttons) : undefined;
}

/** A ready call in each of the `shown` columns. The row remembers the overload that the reader chose. */
export async function readyCalls(classKey: string, member: HTMLElement, shown: number): Promise<HTMLElement> {
  const entry = await withClasses((entryOf) => entryOf(classKey));
  const row = entry?.members.find(({ name }) => anchorOf(name) === member.id);
  if (!entry || !row) throw new Error(`${classKey} has no ${member.id}`);
  const columns = columnsIn(shown);
  const lines = overloadLines(row, columns).filter(({ forms }) => forms.size > 0);
  const line = lines.find(({ index }) => String(index) === member.dataset.overload) ?? lines[0];
  const cards = html('div', { class: 'calls' });
  const show = async (overload: number): Promise<void> =>
    cards.replaceChildren(...(await Promise.all(columns.map((column) => cardOf({ entry, row }, overload, column)))));
  await show(line?.index ?? 0);

  const options = lines.map(({ index, forms }) =>
    html(
      'option',
      { value: index, selected: index === line?.index ? '' : undefined },
      [...forms.values()][0]?.[0]?.signature,
    ),
  );
  const select = html('select', {}, ...options);
  select.addEventListener('change', () => {
    member.dataset.overload = select.value;
    void show(Number(select.value));
  });
  const choice = options.length > 1 && html('label', {}, 'Overload ', select);
  return html('div', {}, choice, cards, ...patternLinks(row, member), otherColumns(row, shown));
}
