import { searchPath } from '../../../schema/urls.ts';
import { parameter, setParameter } from '../../client/preferences.ts';
import { ask } from './engine.ts';
import type { SearchAnswer } from './protocol.ts';
import { hitItem, linkItem } from './result-item.ts';

const LIMITS = { list: 12, page: 200 };

function statusOf(hits: SearchAnswer, text: string, limit: number): string {
  if (!hits) return 'The search index could not be loaded. Check the connection and type again.';
  if (hits.length === 0) return text ? `Nothing is named like “${text}”.` : '';
  const count =
    hits.length === limit ? `The best ${limit} results` : `${hits.length} result${hits.length === 1 ? '' : 's'}`;
  return hits[0]?.match === 'near' ? 'No exact match, but these are near:' : count;
}

/** A search field with its results: a combobox, or on the results page a list of links that follows the address. */
class ApiSearch extends HTMLElement {
  readonly #input = this.querySelector('input') as HTMLInputElement;
  readonly #select = this.querySelector('select') as HTMLSelectElement;
  readonly #list = this.querySelector('.hits') as HTMLElement;
  readonly #status = this.querySelector('[role=status]') as HTMLElement;
  readonly #isPage = this.hasAttribute('data-page');
  readonly #labels = new Map([...this.#select.options].slice(1).map(({ value, text }) => [value, text]));
  #turn = 0;
  #shown: Promise<void> = Promise.resolve();

  connectedCallback(): void {
    this.addEventListener('input', () => this.#search());
    this.addEventListener('submit', (event) => this.#submit(event));
    // The index is fetched while the reader starts to type.
    this.#input.addEventListener('focus', () => this.#search());
    this.#input.addEventListener('keydown', (event) => this.#onKey(event));
    if (!this.#isPage) return;
    this.#input.value = parameter('q');
    this.#select.value = this.#labels.has(parameter('in')) ? parameter('in') : '';
    this.#search();
  }

  get #items(): HTMLElement[] {
    return [...this.#list.children] as HTMLElement[];
  }

  get #active(): number {
    return this.#items.findIndex((item) => item.ariaSelected === 'true');
  }

  #search(): void {
    const [text, column] = [this.#input.value.trim(), this.#select.value];
    const limit = this.#isPage ? LIMITS.page : LIMITS.list;
    const turn = ++this.#turn;
    const isWanted = (): boolean => turn === this.#turn;
    if (turn <= 2 && text) this.#status.textContent = 'Searching…';
    this.#list.ariaBusy = 'true';
    this.#shown = ask({ text, column, limit }, isWanted).then((hits) => {
      if (!isWanted()) return;
      const items = (hits ?? []).map((hit) => hitItem(hit, this.#labels));
      if (items.length > 0 && !this.#isPage) items.push(linkItem(searchPath(text, column), 'All results, on a page'));
      this.#status.textContent = statusOf(hits, text, limit);
      this.#show(items);
      if (!this.#isPage) return;
      setParameter('q', text);
      setParameter('in', column);
    });
  }

  #show(items: HTMLElement[]): void {
    this.#list.replaceChildren(...items);
    this.#list.hidden = items.length === 0;
    this.#list.ariaBusy = 'false';
    if (this.#isPage) return;
    items.forEach((item, position) => {
      Object.assign(item, { id: `${this.#list.id}-${position}`, role: 'option', tabIndex: -1 });
    });
    this.#input.ariaExpanded = String(items.length > 0);
    this.#list.scrollTop = 0;
    this.#activate(0);
  }

  #activate(position: number): void {
    const items = this.#items;
    for (const item of items) item.ariaSelected = String(item === items[position]);
    const id = items[position]?.id;
    if (id) this.#input.setAttribute('aria-activedescendant', id);
    else this.#input.removeAttribute('aria-activedescendant');
  }

  #onKey(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const items = this.#items;
    if (!step || items.length === 0 || event.isComposing) return;
    event.preventDefault();
    if (this.#isPage) {
      items[0]?.focus();
      return;
    }
    this.#activate((this.#active + step + items.length) % items.length);
    items[this.#active]?.scrollIntoView({ block: 'nearest' });
  }

  /** Enter may come before the answer to the last keystroke. */
  async #submit(event: Event): Promise<void> {
    event.preventDefault();
    await this.#shown;
    this.#items[this.#active]?.click();
  }
}

customElements.define('api-search', ApiSearch);
