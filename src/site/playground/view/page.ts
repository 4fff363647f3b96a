import type { Example } from '../example.ts';
import { sharedCode } from '../share.ts';
import { Editor } from './editor.ts';

/** The playground page: one editor, and the list of examples that it can show. */
class PlaygroundPage extends HTMLElement {
  readonly #editor = new Editor();
  readonly #examples = new Map<HTMLElement, Example>();

  connectedCallback(): void {
    this.querySelector('[data-editor]')?.append(this.#editor.element);
    for (const button of this.querySelectorAll<HTMLElement>('[data-example]')) {
      const example: Example = JSON.parse(button.dataset.example ?? '');
      this.#examples.set(button, example);
      button.addEventListener('click', () => {
        history.replaceState(null, '', location.pathname + location.search);
        this.#mark(button);
        this.#editor.open(example);
        this.#editor.focus();
        this.querySelector('[data-title]')?.scrollIntoView({ block: 'nearest' });
      });
    }
    addEventListener('hashchange', () => this.#openLink());
    const [first] = this.#examples;
    if (this.#openLink() || !first) return;
    this.#mark(first[0]);
    this.#editor.open(first[1]);
  }

  /** Tells whether the address holds code. If that is one of the examples, its recordings come with it. */
  #openLink(): boolean {
    const code = sharedCode(location.hash);
    if (code === undefined) return false;
    const [button, example = { code }] = [...this.#examples].find(([, known]) => known.code === code) ?? [];
    this.#mark(button);
    this.#editor.openFromLink(example);
    return true;
  }

  #mark(current: HTMLElement | undefined): void {
    for (const button of this.#examples.keys()) button.ariaCurrent = button === current ? 'true' : null;
    current?.closest('details')?.setAttribute('open', '');
    this.querySelector('[data-title]')?.replaceChildren(current?.textContent ?? 'Shared code');
    const source = this.querySelector('[data-source]') as HTMLAnchorElement;
    source.hidden = !current?.dataset.href;
    source.href = current?.dataset.href ?? '';
  }
}

customElements.define('playground-page', PlaygroundPage);
