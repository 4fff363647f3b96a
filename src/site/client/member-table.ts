import { unique } from '../../util/collections.ts';
import { markIdle } from './concern.ts';
import { chosenMask, parameter, setParameter, watchColumns } from './preferences.ts';

function fold(text: string): string {
  return text.toLowerCase().replace(/[_\s]/g, '');
}

/** Every spelling of a member, from the names that its signatures link or embolden. */
function spellingsOf(member: Element): string {
  const names = [...member.querySelectorAll('th > a, tr:not(.why) code :is(a, b)')].map((name) => name.textContent);
  return unique(names)
    .map((name) => fold(name ?? ''))
    .join(' ');
}

/** The controls of a class page, and what they show and hide. */
class MemberTable extends HTMLElement {
  readonly #spellings = new Map<Element, string>();

  connectedCallback(): void {
    this.#input('filter').value = parameter('filter');
    for (const name of ['differences', 'names']) this.#input(name).checked = parameter(name) === '1';
    const controls = this.querySelector('.controls') as HTMLElement;
    controls.addEventListener('input', ({ target }) => {
      const { name, type, checked, value } = target as HTMLInputElement;
      if (!name) return;
      setParameter(name, type === 'checkbox' ? (checked ? '1' : '') : value);
      this.#update();
    });
    watchColumns(() => {
      this.#applyColumns();
      this.#update();
    });
    addEventListener('hashchange', () => this.#revealTarget());
    this.#watchControls(controls);
    this.#revealTarget();
  }

  #input(name: string): HTMLInputElement {
    return this.querySelector(`input[name="${name}"]`) as HTMLInputElement;
  }

  /** Where none of the chosen columns has the class, those that do are shown instead. */
  #applyColumns(): void {
    const available = Number(this.dataset.available);
    const borrowed = !(available & chosenMask());
    this.querySelector('table')?.classList.toggle('every', borrowed);
    this.classList.toggle('borrowed', borrowed);
    markIdle(this, borrowed ? available | chosenMask() : chosenMask());
  }

  #matches(element: Element, filter: string): boolean {
    if (!filter) return true;
    if (!this.#spellings.has(element))
      this.#spellings.set(
        element,
        spellingsOf(element) || fold(`${element.textContent}|${element.getAttribute('data-holds') ?? ''}`),
      );
    return this.#spellings.get(element)?.includes(filter) ?? false;
  }

  #update(): void {
    const filter = fold(this.#input('filter').value);
    const differencesOnly = this.#input('differences').checked;
    const members = [...this.querySelectorAll<HTMLElement>('.members > tbody[id]')];
    let elsewhere = 0;
    for (const member of members) {
      const differs = member.querySelector('th[data-groups]:not(.idle)') !== null;
      const matches = this.#matches(member, filter);
      const unchosen = member.classList.contains('idle');
      // A name that the reader asks for is shown even if no chosen column has it: that is the answer.
      member.hidden = !matches || (differencesOnly && !differs) || (unchosen && !filter);
      if (unchosen && !filter) elsewhere++;
    }
    this.classList.toggle('names-only', this.#input('names').checked);
    this.#hideEmptySections();
    this.#filterLists(filter);
    this.#report(members.filter((member) => !member.hidden).length, members.length, elsewhere);
  }

  #hideEmptySections(): void {
    let heading: HTMLElement | undefined;
    for (const body of this.querySelectorAll<HTMLElement>('.members > tbody')) {
      if (!body.id) {
        heading = body;
        heading.hidden = true;
      } else if (heading && !body.hidden) heading.hidden = false;
    }
  }

  /** Inherited members and the enums of a split class answer to the filter too. */
  #filterLists(filter: string): void {
    for (const list of this.querySelectorAll<HTMLDetailsElement>('details.filtered')) {
      const items = [...list.querySelectorAll('li')];
      for (const item of items) item.hidden = !this.#matches(item, filter);
      list.hidden = items.every((item) => item.hidden);
      list.open = filter !== '' || list.classList.contains('open');
    }
  }

  #report(shown: number, total: number, elsewhere: number): void {
    const status = this.querySelector('output');
    const rest = elsewhere > 0 ? `; ${elsewhere} only in other columns` : '';
    if (status) status.value = `${shown} of ${total} ${total === 1 ? 'member' : 'members'}${rest}`;
    this.classList.toggle('empty', shown === 0 && total > 0);
  }

  #revealTarget(): void {
    const target = this.querySelector<HTMLElement>(':target');
    if (!target) return;
    target.hidden = false;
    target.closest('details')?.setAttribute('open', '');
    this.#hideEmptySections();
    target.scrollIntoView();
  }

  /** The table's header sticks below the controls, whose height depends on how they wrap. */
  #watchControls(controls: HTMLElement): void {
    const measure = (): void => this.style.setProperty('--controls-height', `${controls.offsetHeight}px`);
    new ResizeObserver(measure).observe(controls);
    measure();
  }
}

customElements.define('member-table', MemberTable);
