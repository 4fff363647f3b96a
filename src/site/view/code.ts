import { type Code, importLines } from '../../code/index.ts';
import type { Column } from '../../schema/model.ts';
import { type Content, html } from '../../util/html.ts';

/** Ready to paste: its imports, then the code. */
export function pasteable({ imports, text }: Pick<Code, 'imports' | 'text'>, column: Column): string {
  return [...importLines(imports, column), text].filter(Boolean).join('\n');
}

/** See client/copy.ts. */
export function copyButton(text: string): Content {
  return html`<button type="button" class="needs-script" data-copy="${text}">Copy</button>`;
}
