const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/**
 * Markup that is safe to emit. The member tables have some 400,000 cells: as strings they render several times
 * faster than as components.
 */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | false | undefined | readonly Content[];

/** Most texts need nothing, which a test finds sooner than a replacement does. */
function escaped(text: string): string {
  return /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '') : text;
}

export function render(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (typeof content === 'string') return escaped(content);
  if (typeof content === 'number') return String(content);
  let markup = '';
  if (content) for (const part of content) markup += render(part);
  return markup;
}

/** A template whose values are escaped, unless they are `Html` already. Attribute values need double quotes. */
export function html(strings: TemplateStringsArray, ...values: Content[]): Html {
  let markup = strings[0] ?? '';
  for (let index = 0; index < values.length; index++) markup += render(values[index]) + strings[index + 1];
  return new Html(markup);
}

/** Links come from scraped pages, so only the web's own schemes pass. */
export function webUrl(url: string | undefined): string | undefined {
  return url && /^https?:\/\//i.test(url) ? url : undefined;
}

/** Text in which backticks mark code, as in messages and conventions. */
export function withCode(text: string): Content {
  const parts = text.split('`');
  if (parts.length % 2 === 0) return text;
  return parts.map((part, index) => (index % 2 ? html`<code>${part}</code>` : part));
}
