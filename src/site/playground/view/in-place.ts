// All that a class page loads of the playground until the reader asks for it.

/** A button that opens the editor beneath it. */
class RunnableExample extends HTMLElement {
  #editor: HTMLElement | undefined;

  connectedCallback(): void {
    const button = this.querySelector('button');
    button?.addEventListener('click', async () => {
      try {
        button.ariaExpanded = String(await this.#toggle());
      } catch {
        button.textContent = 'The playground could not be loaded. Reload the page to try again.';
      }
    });
  }

  /** Tells whether the editor now shows. */
  async #toggle(): Promise<boolean> {
    const { Editor } = await import('./editor.ts');
    if (this.#editor) return !this.#editor.toggleAttribute('hidden');
    const editor = new Editor();
    this.#editor = this.appendChild(editor.element);
    editor.open(JSON.parse(this.dataset.example ?? ''));
    return true;
  }
}

customElements.define('runnable-example', RunnableExample);
