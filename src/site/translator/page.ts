import type { ColumnId } from '../../schema/columns.ts';
import '../client/copy.ts';
import { html } from '../client/dom.ts';
import { parameter, setParameter } from '../client/preferences.ts';
import { sharedCode } from '../playground/share.ts';
import type { Job, Outcome, Reply } from './protocol.ts';

const base = document.documentElement.dataset.base ?? '/';

/** Pasted text only ever becomes text nodes. Strings and comments are passed over. */
function linked({ code, links }: Outcome): (Node | string)[] {
  const paths = new Map(links);
  return code.split(/("(?:\\.|[^"\\\n])*"|(?:#|\/\/ ).*|\w+)/).map((token) => {
    const path = paths.get(token);
    return path ? html('a', { href: base + path }, token) : token;
  });
}

class TranslatePage extends HTMLElement {
  readonly #input = this.querySelector('textarea') as HTMLTextAreaElement;
  readonly #from = this.querySelector('[name=from]') as HTMLSelectElement;
  readonly #to = this.querySelector('[name=to]') as HTMLSelectElement;
  readonly #output = this.querySelector('[data-output]') as HTMLElement;
  readonly #remarks = this.querySelector('ul') as HTMLElement;
  readonly #status = this.querySelector('[role=status]') as HTMLElement;
  #worker: Worker | undefined;
  #isBusy = false;
  #isStale = false;

  connectedCallback(): void {
    for (const select of [this.#from, this.#to]) {
      if ([...select.options].some(({ value }) => value === parameter(select.name)))
        select.value = parameter(select.name);
    }
    this.#input.value = sharedCode(location.hash) ?? this.#input.value;
    this.addEventListener('input', () => this.#update());
    this.querySelector('button[data-example]')?.addEventListener('click', () => {
      this.#input.value = this.#from.selectedOptions[0]?.dataset.example ?? '';
      this.#update();
    });
    this.#update();
  }

  /** One job runs at a time; what is typed meanwhile is taken up after it. */
  #update(): void {
    const targets = this.#from.selectedOptions[0]?.dataset.targets?.split(' ') ?? [];
    for (const option of this.#to.options) option.disabled = option.hidden = !targets.includes(option.value);
    if (!targets.includes(this.#to.value)) this.#to.value = targets[0] ?? '';
    for (const select of [this.#from, this.#to]) setParameter(select.name, select.value);
    this.#isStale = this.#isBusy;
    if (this.#isBusy) return;
    const text = this.#input.value;
    if (text.trim() === '') {
      this.#show({ code: '', remarks: [], links: [] });
      return;
    }
    if (!this.#worker) this.#status.textContent = 'Loading…';
    this.#worker ??= this.#startWorker();
    this.#isBusy = true;
    this.#output.ariaBusy = 'true';
    const job: Job = {
      text,
      from: this.#from.value as ColumnId,
      to: this.#to.value as ColumnId,
      root: new URL(base, location.href).href,
    };
    this.#worker.postMessage(job);
  }

  #startWorker(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => this.#show(data);
    worker.onerror = (): void => {
      this.#worker = undefined;
      this.#show({ error: 'The translator could not be loaded. Check the connection and type again.' });
    };
    return worker;
  }

  #show(reply: Reply): void {
    const outcome = 'error' in reply ? { code: '', remarks: [], links: [] } : reply;
    const { length } = outcome.remarks;
    const summary =
      length > 0
        ? `${length} ${length === 1 ? 'thing' : 'things'} to look at:`
        : outcome.code && 'Nothing is left to do.';
    this.#status.textContent = 'error' in reply ? reply.error : summary;
    this.#output.replaceChildren(...linked(outcome));
    this.#remarks.replaceChildren(
      ...outcome.remarks.map(({ line, kind, message }) =>
        html('li', {}, html('b', {}, `${kind}, line ${line}: `), message),
      ),
    );
    this.#isBusy = false;
    if (this.#isStale) this.#update();
    else this.#output.ariaBusy = 'false';
  }
}

customElements.define('translate-page', TranslatePage);
