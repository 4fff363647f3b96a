import { unique } from '../../util/collections.ts';
import { markIdle } from './concern.ts';
import { GRADES } from './grade.ts';
import { showColumns } from './merged-cells.ts';
import { closeRow, isOpen, openRow } from './open-row.ts';
import { chosenMask, parameter, setParameter, watchColumns } from './preferences.ts';
import { focusOnKey } from './shortcut.ts';
import { gradeMembers, hasGrade, updateVerdict } from './verdict.ts';

function fold(text: string): string {
  return text.toLowerCase().replace(/[_\s]/g, '');
}

function decodeFragment(hash: string): string {
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    // `#operator%` is not encoded at all.
    return hash.slice(1);
  }
}

/** Every spelling of a member, from the names that its signatures embolden. */
function spellingsOf(member: Element): string {
  const names = [...member.querySelectorAll('th > a:first-child, tr:not(.why, .opened) b')];
  return unique(names.map(({ textContent }) => fold(textContent ?? ''))).join(' ');
}

/** The controls of a class page, and what they show and hide. */
class MemberTable extends HTMLElement {
  readonly #spellings = new Map<Element, string>();
  #members: HTMLElement[] = [];
  /** The columns that the table shows, and those between which differences count. */
  #shown = 0;
  #compared = 0;

  connectedCallback(): void {
    this.#members = [...this.querySelectorAll<HTMLElement>('.members > tbody[id]')];
    for (const member of this.#members) closeRow(member);
    for (const name of ['filter', 'grade']) this.#input(name).value = parameter(name);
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
    this.addEventListener('click', (event) => this.#click(event));
    addEventListener('hashchange', () => this.#revealTarget());
    focusOnKey(this.#input('filter'));
    this.#watchControls(controls);
    // The table is hidden until this element is defined, which it is once this method has returned.
    queueMicrotask(() => this.#revealTarget());
  }

  #input(name: string): HTMLInputElement {
    return this.querySelector(`.controls [name="${name}"]`) as HTMLInputElement;
  }

  /** Where none of the chosen columns has the class, those that do are shown instead. */
  #applyColumns(): void {
    const table = this.querySelector('.members') as HTMLTableElement;
    const available = Number(table.dataset.available);
    const borrowed = !(available & chosenMask());
    this.#shown = borrowed ? available : available & chosenMask();
    this.#compared = this.#shown | chosenMask();
    this.classList.toggle('borrowed', borrowed && available > 0);
    markIdle(this, this.#compared);
    showColumns(table, this.#shown);
    gradeMembers(this.#members, this.#compared);
    updateVerdict(this, this.#members, this.#compared);
    for (const member of this.#members.filter(isOpen)) void openRow(member, this.#shown);
  }

  #click(event: MouseEvent): void {
    const target = event.target as Element;
    const grade = target.closest<HTMLButtonElement>('.verdict button')?.value;
    if (grade) {
      this.#input('grade').value = grade;
      this.#input('grade').dispatchEvent(new Event('input', { bubbles: true }));
      this.querySelector('.frame')?.scrollIntoView();
    }
    const member = target.closest('.members > tbody[id] > tr:not(.why, .opened)')?.parentElement;
    const name = target.closest('th > a:first-child');
    const isOtherwiseMeant = name
      ? event.ctrlKey || event.metaKey
      : target.closest('a, summary') || !getSelection()?.isCollapsed;
    if (!member || isOtherwiseMeant) return;
    // The address names the row, and the page stays where it is.
    event.preventDefault();
    history.replaceState(null, '', member.querySelector('a')?.hash);
    if (isOpen(member)) closeRow(member);
    else void openRow(member, this.#shown);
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
    const grade = GRADES.find((each) => each === this.#input('grade').value);
    const grades = grade ? [grade] : this.#input('differences').checked ? GRADES : undefined;
    let elsewhere = 0;
    for (const member of this.#members) {
      const isWanted = grades?.some((each) => hasGrade(member, each, this.#compared)) ?? true;
      const unchosen = member.classList.contains('idle');
      // A name that the reader asks for is shown even if no chosen column has it: that is the answer.
      member.hidden = !this.#matches(member, filter) || !isWanted || (unchosen && !filter);
      if (unchosen && !filter) elsewhere++;
    }
    this.classList.toggle('names-only', this.#input('names').checked);
    this.#hideEmptySections();
    this.#filterLists(filter);
    this.#report(this.#members.filter((member) => !member.hidden).length, this.#members.length, elsewhere);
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
      const items = [...list.querySelectorAll('a')];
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
    const target = document.getElementById(decodeFragment(location.hash));
    if (!target || !this.contains(target)) return;
    if (this.#members.includes(target)) void openRow(target, this.#shown);
    target.hidden = false;
    target.closest('details')?.setAttribute('open', '');
    this.#hideEmptySections();
    target.scrollIntoView();
  }

  /** The table's header sticks below the controls, whose height depends on how they wrap. */
  #watchControls(controls: HTMLElement): void {
    // On a phone only the bar sticks, and the controls around it have no box.
    const bar = controls.firstElementChild as HTMLElement;
    const measure = (): void =>
      this.style.setProperty('--controls-height', `${controls.offsetHeight || bar.offsetHeight}px`);
    const observer = new ResizeObserver(measure);
    for (const box of [controls, bar]) observer.observe(box);
    measure();
  }
}

customElements.define('member-table', MemberTable);
