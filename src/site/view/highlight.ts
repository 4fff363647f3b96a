import { unique } from '../../util/collections.ts';
import { Html, render } from '../../util/html.ts';
import type { SignatureParts, Span } from './signature-parts.ts';

export interface Mark extends Span {
  /** As `Site.groupMasks` gives them. */
  groups: string;
}

const LITERAL = /"[^"]{0,200}"|'[^']{0,200}'|\b(?:\d[\w.]*|true|false|True|False|None|null|nullptr)\b/g;

/** Colours the literals of a line in any of our languages. A coloured type would look like a link. */
export function highlight(code: string): Html {
  let markup = '';
  let from = 0;
  for (const { 0: token, index } of code.matchAll(LITERAL)) {
    markup += `${render(code.slice(from, index))}<u>${render(token)}</u>`;
    from = index + token.length;
  }
  return new Html(markup + render(code.slice(from)));
}

/** Marks that overlap become one, which concerns whoever either concerned. */
function merge(marks: readonly Mark[]): Mark[] {
  const merged: Mark[] = [];
  for (const mark of marks.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && mark.start < last.end) {
      last.end = Math.max(last.end, mark.end);
      last.groups += `,${mark.groups}`;
    } else if (mark.start < mark.end) merged.push({ ...mark });
  }
  return merged;
}

export interface SignatureOptions {
  marks: readonly Mark[];
  /** A parameter a line, so that long lists line up across columns. */
  tall: boolean;
}

export function renderSignature(signature: string, parts: SignatureParts, options: SignatureOptions): Html {
  const marks = merge(options.marks);
  const breaks = new Set(options.tall ? parts.params.map((param) => param.start) : []);
  const edges = [parts.name, ...marks].flatMap((span) => [span.start, span.end]);
  const cuts = unique([0, ...edges, ...breaks, signature.length]).sort((a, b) => a - b);
  let markup = '';
  let next = 0;
  for (const [index, start] of cuts.slice(0, -1).entries()) {
    const end = cuts[index + 1];
    const text = signature.slice(start, end);
    const mark = marks[next];
    if (breaks.has(start)) markup += '\n';
    if (mark?.start === start) markup += `<mark data-groups="${mark.groups}">`;
    markup += start === parts.name.start ? `<b>${render(text)}</b>` : render(text);
    if (mark && mark.end === end) {
      markup += '</mark>';
      next++;
    }
  }
  return new Html(markup);
}
