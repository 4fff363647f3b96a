import { searchPath } from '../../../schema/urls.ts';
import { parameter, setParameter } from '../../client/preferences.ts';
import { ask } from './engine.ts';
import { type Found, INDEX_COMPLETE, type SearchReply } from './protocol.ts';
import { blockItem, hitItem, linkItem, pageItem } from './result-item.ts';

const LIMITS = { list: 12, page: 200 };

const LONGEST_ECHO = 60;

function statusOf(found: SearchReply, text: string, limit: number): string {
  if (!found) return 'The search index could not be loaded. Check the connection and type again.';
  const [first] = found.results;
  const { length } = found.results;
  if (!text) return '';
  if (!first && found.isPartial) return 'Searching…';
  if (!first)
    return text.length > LONGEST_ECHO ? "No name of Qt's is in that text." : `Nothing is named like “${text}”.`;
  if ('match' in first && first.match === 'near') return 'No exact match, but these are near:';
  return length === limit ? `The best ${limit} results` : `${length} result${length === 1 ? '' : 's'}`;
}

/** A search field with its results: a combobox, or on the results page a list of links that follows the address. */
class ApiSearch extends HTMLElement {
  readonly #input = this.querySelector('input') as HTMLInputElement;
  readonly #select = this.querySelector('select') as HTMLSelectElement;
  readonly #list = this.querySelector('.hits') as HTMLElement;
  readonly #answer = this.querySelector('.answer') as HTMLElement;
  readonly #status = this.querySelector('[role=status]') as HTMLElement;
  readonly #isPage = this.hasAttribute('data-page');
  readonly #labels = new Map([...this.#select.options].slice(1).map(({ value, text }) => [value, text]));
  /** A field holds one line, so a paste of several is kept here for as long as the field shows it unchanged. */
  #pasted = { shown: '', text: '' };
  #isPartial = false;
  #turn = 0;
  #shown: Promise<void> = Promise.resolve();

  connectedCallback(): void {
    this.addEventListener('input', () => this.#search());
    this.addEventListener('submit', (event) => this.#submit(event));
    this.#input.addEventListener('paste', (event) => this.#paste(event));
    document.addEventListener(INDEX_COMPLETE, () => this.#isPartial && this.#search(true));
    // The index is fetched while the reader starts to type.
    this.#input.addEventListener('focus', () => this.#search());
    this.#input.addEventListener('keydown', (event) => this.#onKey(event));
    if (!this.#isPage) return;
    this.#fill(parameter('q'));
    this.#select.value = this.#labels.has(parameter('in')) ? parameter('in') : '';
    this.#search();
  }

  get #items(): HTMLElement[] {
    return [...this.#list.children] as HTMLElement[];
  }

  get #active(): number {
    return this.#items.findIndex((item) => item.ariaSelected === 'true');
  }

  #fill(text: string): void {
    this.#input.value = text.trim().replace(/\s*\n\s*/g, ' ');
    this.#pasted = { shown: this.#input.value, text };
  }

  #paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain').trim() ?? '';
    if (!text.includes('\n')) return;
    event.preventDefault();
    this.#fill(text);
    this.#search();
  }

  /** `isRepeat` says that only the index has changed, so the reader's choice stays if the results do. */
  #search(isRepeat = false): void {
    const { value } = this.#input;
    const [text, column] = [(value === this.#pasted.shown ? this.#pasted.text : value).trim(), this.#select.value];
    const limit = this.#isPage ? LIMITS.page : LIMITS.list;
    const turn = ++this.#turn;
    const isWanted = (): boolean => turn === this.#turn;
    if (turn <= 2 && text) this.#status.textContent = 'Searching…';
    this.#list.ariaBusy = 'true';
    this.#shown = ask({ text, column, limit }, isWanted).then((found) => {
      if (!isWanted()) return;
      this.#isPartial = found?.isPartial ?? false;
      void this.#showAnswer(found?.toAnswer, column, isWanted);
      const items = (found?.results ?? []).map((each) =>
        'key' in each ? hitItem(each, this.#labels) : pageItem(each),
      );
      if (items.length > 0 && !this.#isPage) items.push(linkItem(searchPath(text, column), 'All results, on a page'));
      if (found?.block) items.unshift(blockItem(text, found.block.from));
      this.#status.textContent = statusOf(found, text, limit);
      const isSame = isRepeat && items.map(String).join() === this.#items.map(String).join();
      if (isSame) this.#list.ariaBusy = 'false';
      else this.#show(items);
      if (!this.#isPage) return;
      setParameter('q', text);
      setParameter('in', column);
    });
  }

  /** The list does not wait for the answer, and stands without one if its data cannot be fetched. */
  async #showAnswer(toAnswer: Found['toAnswer'], column: string, isWanted: () => boolean): Promise<void> {
    const key = toAnswer?.hit.key ?? '';
    if (key !== this.#answer.dataset.key) this.#answer.replaceChildren();
    this.#answer.dataset.key = key;
    if (!toAnswer) return;
    const parts = await import('./answer-card.ts')
      .then(({ answerParts }) => answerParts(toAnswer, column))
      .catch(() => []);
    if (isWanted()) this.#answer.replaceChildren(...parts);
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
