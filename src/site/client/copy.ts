// A button with `data-copy` copies that attribute's value, or else the `<pre>` or `<code>` beside it.
const SHOWN_MS = 1500;

/** The Clipboard API needs a secure origin, which a site on a company's own network may not have. */
async function copy(text: string, near: Element): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  const field = Object.assign(document.createElement('textarea'), { value: text });
  near.after(field);
  field.select();
  const copied = document.execCommand('copy');
  field.remove();
  if (!copied) throw new Error('The browser refused to copy');
}

document.addEventListener('click', async ({ target }) => {
  const button = target instanceof Element ? target.closest<HTMLElement>('[data-copy]') : null;
  if (!button) return;
  const text = button.dataset.copy || button.parentElement?.querySelector('pre, code')?.textContent || '';
  button.ariaLive = 'polite';
  button.textContent = await copy(text, button).then(
    () => 'Copied',
    () => 'Not copied',
  );
  setTimeout(() => button.replaceChildren('Copy'), SHOWN_MS);
});

export {};
