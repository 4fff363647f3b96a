import { familyOfLabel } from '../../../bindings/packages.ts';
import type { TopicPage } from '../../../search/search-index.ts';
import { unique } from '../../../util/collections.ts';
import { html } from '../../client/dom.ts';
import { chosenColumns } from '../../client/preferences.ts';
import { shareLink } from '../../playground/share.ts';
import { TRANSLATE_PATH } from '../../translator/protocol.ts';
import type { LinkedHit } from './protocol.ts';

const MOST_LABELS = 4;

export function element(
  tag: keyof HTMLElementTagNameMap,
  className: string,
  ...children: (Node | string)[]
): HTMLElement {
  return html(tag, { class: className || undefined }, ...children);
}

export function linkItem(path: string, ...children: (Node | string)[]): HTMLAnchorElement {
  const link = element('a', 'hit', ...children) as HTMLAnchorElement;
  link.href = document.documentElement.dataset.base + path;
  return link;
}

/** The page should show the spelling that was searched for, so its column joins the reader's if need be. */
function pathShowing({ path, columns }: LinkedHit): string {
  const chosen = chosenColumns();
  const newest = columns.at(-1);
  if (!newest || columns.some((id) => chosen.includes(id))) return path;
  return path.replace(/#|$/, `?columns=${[...chosen, newest].join(',')}$&`);
}

/** Many columns are named by their families: Qt, PySide, PyQt. */
function describeColumns(ids: readonly string[], labels: ReadonlyMap<string, string>): string {
  const named = ids.map((id) => labels.get(id) ?? id);
  if (named.length <= MOST_LABELS) return named.join(', ');
  if (named.length === labels.size) return 'every column';
  const isWhole = (family: string): boolean =>
    [...labels.values()].every((label) => familyOfLabel(label) !== family || named.includes(label));
  return unique(named.map((label) => (isWhole(familyOfLabel(label)) ? familyOfLabel(label) : label))).join(', ');
}

const PAGE_KINDS: Record<TopicPage['kind'], string> = {
  guide: 'Guide',
  porting: 'Porting',
  release: 'Release',
  module: 'Module',
  binding: 'Binding',
};

export function blockItem(code: string, from: string | undefined): HTMLAnchorElement {
  const path = shareLink(`${TRANSLATE_PATH}${from ? `?from=${from}` : ''}`, code);
  return linkItem(path, element('b', 'hit-key', 'Translate or port this code'));
}

export function pageItem({ path, title, kind }: TopicPage): HTMLAnchorElement {
  return linkItem(path, element('b', 'hit-key', title), ' ', element('small', '', PAGE_KINDS[kind]));
}

export function hitItem(hit: LinkedHit, labels: ReadonlyMap<string, string>): HTMLAnchorElement {
  const { key, member, kind, module, spelling, columns, through } = hit;
  const name = member?.name ?? key;
  const details = [
    columns.length > 0 && ` in ${describeColumns(columns, labels)}`,
    through && ` · inherited by ${through}`,
  ];
  return linkItem(
    pathShowing(hit),
    element('code', 'hit-key', key.slice(0, -name.length), element('b', '', name)),
    ' ',
    element('small', 'hit-kind', [kind.replace('-', ' '), module].filter(Boolean).join(' · ')),
    ' ',
    element('small', 'hit-spelling', element('code', '', spelling), details.filter(Boolean).join('')),
  );
}
