import type { Form } from '../../../schema/model.ts';
import { type Content, html } from '../../../util/html.ts';
import { type Mark, renderSignature } from '../highlight.ts';
import { locate } from '../located.ts';
import { nameSpan } from '../signature-parts.ts';
import type { Site } from '../site.ts';
import { differingPart, MARKED_RULES } from './marks.ts';
import type { OverloadLine } from './overload-lines.ts';

const TALL_FROM_PARAMETERS = 3;
const TALL_FROM_LENGTH = 110;
const FOLD_FROM_FORMS = 2;

const arity = ({ member }: Form): number => member.params?.length ?? 0;

function folded(what: string, items: readonly Content[]): Content {
  return items.length > 0 && html`<details class="more"><summary>${items.length} ${what}</summary>${items}</details>`;
}

export function remarksOn({ member, signature }: Form): Content {
  const { deprecated, since, qualifiers } = member;
  const facts = [
    qualifiers?.includes('protected') && !signature.startsWith('protected') && 'protected',
    since && `since ${since}`,
  ].filter(Boolean);
  return [
    facts.length > 0 && html`<small>${facts.join(', ')}</small>`,
    deprecated && html`<small class="deprecated">deprecated${deprecated !== true && ` since ${deprecated}`}</small>`,
  ];
}

/** Java and Rust declare a form for each default argument, which would make a row as tall as the window. */
function variantsAmong([longest, ...rest]: readonly Form[]): Form[] {
  const variants = rest.filter(
    (form) => longest && (form.member.name === longest.member.name || arity(form) < arity(longest)),
  );
  return variants.length >= FOLD_FROM_FORMS ? variants : [];
}

/** For each of a column's forms on a line, the parts in which it differs from other columns. */
export function marksOn(site: Site, line: OverloadLine, columnId: string): Map<Form, Mark[]> | undefined {
  const differences = line.row.differences.filter(
    ({ rule, overload }) => MARKED_RULES.has(rule) && (overload === undefined || overload === line.index),
  );
  if (differences.length === 0) return undefined;
  line.located ??= new Map([...line.forms.values()].flat().map((form) => [form, locate(form)]));
  const all = [...line.located.values()];
  const marked = [...line.located].flatMap(([form, own]) => {
    if (!line.forms.get(columnId)?.includes(form)) return [];
    const marks = differences.flatMap((difference): Mark[] => {
      const span = differingPart(difference, columnId, own, all);
      return span ? [{ start: span.start, end: span.end, groups: site.groupMasks([difference]) }] : [];
    });
    return marks.length > 0 ? [[form, marks] as const] : [];
  });
  return marked.length > 0 ? new Map(marked) : undefined;
}

function declaration(form: Form, marks: readonly Mark[]): Content {
  // Most are short and unmarked, and their parameters need not be found.
  if (marks.length === 0 && form.signature.length < TALL_FROM_LENGTH && !form.signature.includes('*, ')) {
    const [{ signature }, { start, end }] = [form, nameSpan(form)];
    return [
      html`${signature.slice(0, start)}<b>${signature.slice(start, end)}</b>${signature.slice(end)}`,
      remarksOn(form),
    ];
  }
  const { form: shown, parts, keywords } = locate(form);
  const tall = parts.params.length >= TALL_FROM_PARAMETERS && shown.signature.length >= TALL_FROM_LENGTH;
  const rest =
    keywords.length > 0 &&
    html`<details class="more"><summary>${keywords.length} keyword arguments</summary><div>${keywords.join('\n')}</div></details>`;
  return [renderSignature(shown.signature, parts, { marks, tall }), remarksOn(form), rest];
}

/** What one column declares for one overload. */
export function signatures(forms: readonly Form[], marks?: Map<Form, Mark[]>): Content {
  const show = (form: Form): Content => declaration(form, marks?.get(form) ?? []);
  const line = (form: Form): Content => html`<div>${show(form)}</div>`;
  const sorted = forms.toSorted((a, b) => arity(b) - arity(a));
  const variants = variantsAmong(sorted);
  const [first, ...others] = sorted.filter((form) => !variants.includes(form));
  return [first && show(first), others.map(line), folded('more forms', variants.map(line))];
}
