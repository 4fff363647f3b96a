import { html } from '../../client/dom.ts';
import type { Example } from '../example.ts';
import type { Outcome } from '../outcome.ts';
import { runIsolated } from '../sandbox.ts';
import { shareLink } from '../share.ts';
import { recordedPanel } from './recorded.ts';
import { resultsTable, summaryOf } from './results.ts';

const TYPING_PAUSE_MS = 600;

/** The code, its buttons and its results: the same on the playground page and in place on a class page. */
export class Editor {
  readonly element: HTMLElement;
  readonly #code = html('textarea', {
    'aria-label': 'JavaScript to run',
    spellcheck: 'false',
    autocapitalize: 'off',
    autocomplete: 'off',
    autocorrect: 'off',
  });
  readonly #reset = button('Reset', 'quiet', () => this.#restore());
  readonly #status = html('p', { role: 'status' });
  readonly #link = html('input', { type: 'text', readonly: '', 'aria-label': 'Link to this code', hidden: '' });
  readonly #recorded = html('div');
  readonly #results = html('div', { class: 'results' });
  #example: Example = { code: '' };
  /** Set while code from a link waits for the reader to run it. Until then, not even an edit does. */
  #held = false;
  #running = new AbortController();
  #pause: number | undefined;

  constructor() {
    const run = button('Run', 'primary', () => this.#run());
    run.setAttribute('aria-keyshortcuts', 'Control+Enter');
    const share = button('Copy link', 'quiet', () => this.#share());
    const actions = html('div', { class: 'actions' }, run, share, this.#reset, this.#status);
    const source = html('div', { class: 'source' }, html('div', {}, this.#code, actions, this.#link), this.#recorded);
    this.element = html('div', { class: 'playground' }, source, this.#results);
    this.#code.addEventListener('input', () => {
      this.#follow();
      if (!this.#held) this.#pause = window.setTimeout(() => this.#run(), TYPING_PAUSE_MS);
    });
    this.#code.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) this.#run();
    });
  }

  /** Shows one of the site's own examples, and runs it. */
  open(example: Example): void {
    this.#load(example);
    this.#run();
  }

  /** Shows code that anyone may have written, and leaves it to the reader to run. */
  openFromLink(example: Example): void {
    this.#load(example);
    this.#held = true;
    this.#say('This code came from a link and has not run. Read it, then press Run.', 'notice');
  }

  focus(): void {
    this.#code.focus({ preventScroll: true });
  }

  #load(example: Example): void {
    this.#example = example;
    this.#code.value = example.code;
    this.#results.replaceChildren();
    this.#follow();
  }

  #restore(): void {
    if (this.#held) this.openFromLink(this.#example);
    else this.open(this.#example);
    this.focus();
  }

  /** Brings everything else in line with the text, and drops what was under way for the old one. */
  #follow(): void {
    this.#cancel();
    const { code, recorded } = this.#example;
    const edited = this.#code.value !== code;
    this.#code.rows = Math.min(Math.max(this.#code.value.split('\n').length, 3), 24);
    this.#reset.hidden = !edited;
    this.#link.hidden = true;
    this.#recorded.replaceChildren(...(recorded?.length ? [recordedPanel(recorded, edited)] : []));
  }

  #cancel(): void {
    clearTimeout(this.#pause);
    this.#running.abort();
    this.#running = new AbortController();
  }

  async #run(): Promise<void> {
    this.#held = false;
    this.#cancel();
    const { signal } = this.#running;
    this.#say('Running…');
    const outcome = await runIsolated(this.#code.value, signal);
    if (signal.aborted) return;
    try {
      this.#show(outcome);
    } catch {
      this.#show({ error: 'The code changed JavaScript’s built-in objects so that its results cannot be read.' });
    }
  }

  /** After an error the last results stay, so that the page does not jump while a line is half typed. */
  #show(outcome: Outcome): void {
    if ('error' in outcome) {
      this.#results.querySelector('caption')?.replaceChildren('Out of date: from the last run that finished');
      this.#say(outcome.error, 'failed');
    } else {
      this.#results.replaceChildren(...(outcome.steps.length > 0 ? [resultsTable(outcome)] : []));
      this.#say(summaryOf(outcome));
    }
  }

  /** The link is shown too, since a page that is served without HTTPS has no clipboard. */
  async #share(): Promise<void> {
    const playground = new URL(`${document.documentElement.dataset.base}playground/`, location.href);
    this.#link.value = shareLink(playground.href, this.#code.value);
    this.#link.hidden = false;
    this.#link.select();
    try {
      await navigator.clipboard.writeText(this.#link.value);
      this.#say('Link copied.');
    } catch {
      this.#say('Copy the link below.');
    }
  }

  #say(text: string, tone = ''): void {
    this.#status.textContent = text;
    this.#status.className = tone;
  }
}

function button(label: string, style: string, action: () => void): HTMLButtonElement {
  const element = html('button', { type: 'button', class: style }, label);
  element.addEventListener('click', action);
  return element;
}
