import type { Form } from '../../schema/model.ts';
import { type Content, html } from '../../util/html.ts';
import { highlight, type Mark, renderSignature } from './highlight.ts';
import type { Located } from './located.ts';
import { differingPart } from './marks.ts';
import type { OverloadLine } from './overload-lines.ts';
import type { Site } from './site.ts';

const TALL_FROM_PARAMETERS = 3;
const TALL_FROM_LENGTH = 100;
const FOLD_FROM_FORMS = 2;

function isTall({ form, parts }: Located): boolean {
  return parts.params.length >= TALL_FROM_PARAMETERS && form.signature.length >= TALL_FROM_LENGTH;
}

function folded(what: string, items: readonly Content[]): Content {
  return items.length > 0 && html`<details class="more"><summary>${items.length} ${what}</summary>${items}</details>`;
}

function remarks({ member }: Form): Content {
  const { deprecated, since, qualifiers } = member;
  const facts = [qualifiers?.includes('protected') && 'protected', since && `since ${since}`].filter(Boolean);
  return [
    facts.length > 0 && html`<small>${facts.join(', ')}</small>`,
    deprecated && html`<small class="deprecated">deprecated${deprecated !== true && ` since ${deprecated}`}</small>`,
  ];
}

/** Java and Rust declare a form for each default argument, which would make a row as tall as the window. */
function variantsAmong([longest, ...rest]: readonly Located[]): Located[] {
  const variants = rest.filter(
    ({ form, parts }) =>
      form.member.name === longest?.form.member.name || parts.params.length < (longest?.parts.params.length ?? 0),
  );
  return variants.length >= FOLD_FROM_FORMS ? variants : [];
}

/** What one column declares for one overload, with the parts that differ marked. */
export function signatures(site: Site, line: OverloadLine, columnId: string): Content {
  const all = [...line.forms.values()].flat();
  const differences = line.row.differences.filter(({ overload }) => overload === undefined || overload === line.index);
  const show = (own: Located, tall: boolean): Content => {
    const marks = differences.flatMap((difference): Mark[] => {
      const span = differingPart(difference, columnId, own, all);
      return span ? [{ start: span.start, end: span.end, groups: site.groupMasks([difference]) }] : [];
    });
    const signature = renderSignature(own.form.signature, own.parts, { url: own.form.url, marks, tall });
    const keywords = own.keywords.map((text) => html`<code>${highlight(text)}</code>`);
    return [signature, remarks(own.form), folded('keyword arguments', keywords)];
  };

  const forms = line.forms.get(columnId)?.toSorted((a, b) => b.parts.params.length - a.parts.params.length) ?? [];
  const variants = variantsAmong(forms);
  const mostAreTall = 2 * all.filter(isTall).length >= all.length;
  const main = forms
    .filter((own) => !variants.includes(own))
    .map((own) => show(own, isTall(own) || (mostAreTall && own.parts.params.length > 1)));
  const others = variants.map((own) => show(own, false));
  return [main, folded('more forms', others)];
}
