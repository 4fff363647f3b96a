import { isTyping } from '../../client/shortcut.ts';

const dialog = document.querySelector('dialog.search') as HTMLDialogElement;

function open(): void {
  if (!dialog.open) dialog.showModal();
  const input = dialog.querySelector('input');
  input?.focus();
  input?.select();
}

document.addEventListener('keydown', (event) => {
  const { key, ctrlKey, metaKey, altKey, shiftKey, target } = event;
  const commanded = ctrlKey || metaKey;
  if (commanded ? key?.toLowerCase() === 'k' && !altKey && !shiftKey : key === '/' && !isTyping(target)) {
    event.preventDefault();
    open();
  } else if (key === 'Escape' && dialog.open && !event.isComposing) {
    // Else the first Escape would only empty the field.
    event.preventDefault();
    dialog.close();
  }
});

document.addEventListener('click', ({ target, ctrlKey, metaKey }) => {
  if (!(target instanceof Element)) return;
  if (target.closest('[data-open-search]')) open();
  // A result on this very page is reached without a load, which would leave the dialog over it.
  else if (target === dialog || (target.closest('dialog.search :is(a, form button)') && !ctrlKey && !metaKey))
    dialog.close();
});
