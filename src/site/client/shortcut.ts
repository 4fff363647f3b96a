export function isTyping(target: EventTarget | null): boolean {
  const fields = 'textarea, select, [contenteditable], input:not([type=checkbox], [type=radio])';
  return target instanceof Element && target.closest(fields) !== null;
}

/** The key F goes to a page's filter. */
export function focusOnKey(filter: HTMLInputElement): void {
  document.addEventListener('keydown', (event) => {
    const { key, ctrlKey, metaKey, altKey, target } = event;
    if (key !== 'f' || ctrlKey || metaKey || altKey || isTyping(target) || document.querySelector('dialog[open]'))
      return;
    event.preventDefault();
    filter.focus();
    filter.select();
  });
}
