import { counted } from '../../util/counted.ts';
import { markIdle } from './concern.ts';
import { chosenMask, parameter, setParameter, watchColumns } from './preferences.ts';
import { focusOnKey } from './shortcut.ts';

/** With more matches than this, folds stay shut. */
const OPEN_UP_TO = 150;

const fold = (text: string | null): string => (text ?? '').toLowerCase().replace(/::|\./g, ' ').replaceAll('_', '');

/**
 * Filters the items within it by text and by module. An item has `data-modules`, and may hold further items.
 * A `data-group` shows only while one of its items does.
 */
class ListFilter extends HTMLElement {
  readonly #texts = new Map<Element, string>();
  readonly #opened = new Set<Element>();

  connectedCallback(): void {
    const controls = this.querySelector('.filter-controls') as HTMLElement;
    const fields = [...controls.querySelectorAll<HTMLInputElement>('[name]')];
    const value = (name: string): string => fields.find((field) => field.name === name)?.value ?? '';
    const update = (): void => this.#update(fold(value('filter')).match(/\S+/g) ?? [], value('module'));
    for (const field of fields) field.value = parameter(field.name);
    controls.addEventListener('input', () => {
      for (const field of fields) setParameter(field.name, field.value);
      update();
    });
    if (fields[0]) focusOnKey(fields[0]);
    watchColumns(() => {
      if (this.querySelector('column-picker')) markIdle(this, chosenMask());
      update();
    });
  }

  #has(element: Element, words: readonly string[]): boolean {
    if (words.length > 0 && !this.#texts.has(element)) this.#texts.set(element, fold(element.textContent));
    return words.every((word) => this.#texts.get(element)?.includes(word));
  }

  #update(words: readonly string[], module: string): void {
    const isFiltered = words.length > 0 || module !== '';
    const items = [...this.querySelectorAll<HTMLElement>('[data-modules]')];
    for (const item of items) {
      const isInModule = !module || item.dataset.modules?.split(' ').includes(module);
      item.hidden = item.classList.contains('idle') || !isInModule || !this.#has(item, words);
      // Of a class's members, only those that were asked for.
      const owner = item.querySelector(':scope > dt');
      const left = words.filter((word) => owner && !this.#has(owner, [word]));
      for (const link of item.querySelectorAll<HTMLElement>(':scope > dd > a')) link.hidden = !this.#has(link, left);
    }
    const shown = items.filter((item) => !item.hidden);
    for (const group of this.querySelectorAll<HTMLElement>('[data-group]')) {
      group.hidden = group.querySelector('[data-modules]')
        ? !group.querySelector('[data-modules]:not([hidden])')
        : isFiltered;
    }
    this.#openFolds(isFiltered && shown.length <= OPEN_UP_TO ? shown : []);
    const outermost = shown.filter(({ parentElement }) => !parentElement?.closest('[data-modules]')).length;
    const isWhole = shown.length === items.length;
    this.querySelector('output')?.replaceChildren(isWhole ? '' : counted(outermost, 'match', 'matches'));
  }

  #openFolds(items: readonly Element[]): void {
    for (const details of this.#opened) details.removeAttribute('open');
    this.#opened.clear();
    for (const item of items) {
      for (
        let details = item.closest('details:not([open])');
        details;
        details = details.closest('details:not([open])')
      ) {
        details.setAttribute('open', '');
        this.#opened.add(details);
      }
    }
  }
}

customElements.define('list-filter', ListFilter);
