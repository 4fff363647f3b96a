import { labelsIn } from './columns.ts';
import {
  allColumns,
  chooseColumns,
  chosenColumns,
  chosenMask,
  defaultColumns,
  setParameter,
  watchColumns,
} from './preferences.ts';

class ColumnPicker extends HTMLElement {
  connectedCallback(): void {
    const boxes = [...this.querySelectorAll('input')];
    const fold = this.querySelector('.fold') as HTMLElement;
    fold.addEventListener('click', () => fold.setAttribute('aria-expanded', String(fold.ariaExpanded !== 'true')));
    watchColumns(() => {
      for (const box of boxes) box.checked = chosenColumns().includes(box.value);
      fold.lastElementChild?.replaceChildren(labelsIn(chosenMask()));
    });
    // A remembered choice goes into the address too, so that a copied link shows what its sender saw.
    if (chosenColumns().join() !== defaultColumns.join()) setParameter('columns', chosenColumns().join());

    this.addEventListener('change', () => {
      const checked = boxes.filter((box) => box.checked).map((box) => box.value);
      chooseColumns(checked.length > 0 ? checked : chosenColumns());
    });
    for (const button of this.querySelectorAll<HTMLButtonElement>('fieldset button')) {
      button.addEventListener('click', () => chooseColumns(button.value === 'all' ? allColumns : defaultColumns));
    }
  }
}

customElements.define('column-picker', ColumnPicker);
