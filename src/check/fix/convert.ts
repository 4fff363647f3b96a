import { lastName } from '../../util/names.ts';
import { isOwnClass, type Value } from '../infer/value.ts';
import type { Expression } from '../python/syntax.ts';
import type { Conversion } from '../subjects/mismatch.ts';
import type { Review } from '../subjects/review.ts';
import { typeName } from '../subjects/type-names.ts';
import type { Draft } from './draft.ts';

/** One of the target's classes or enums, as the file can write it. */
export function typeIn({ target }: Review, draft: Draft, type: Value): string {
  const { id } = target.column;
  const reached = type.kind === 'enum' || type.kind === 'enum-value' ? type.member : undefined;
  const entry = reached?.entry ?? ('of' in type && !isOwnClass(type.of) ? type.of : undefined);
  const row = reached?.row;
  const name = row?.kind === 'flags' ? row.enum : row && lastName(row.key);
  const owner = entry?.kind === 'module' ? undefined : entry?.columns[id]?.names[0];
  return draft.name(entry?.columns[id]?.module ?? '', [owner, name].filter(Boolean).join('.'));
}

/** Qt 6 gave the weights other numbers: 75, which was bold, is now 700. */
function isRenumbered({ gives }: Conversion): boolean {
  return typeName(gives) === 'QFont.Weight';
}

/** For advice: `QPointF(…)`, `….value`. */
export function templateOf(conversion: Conversion): string {
  if (isRenumbered(conversion)) return 'a named weight, such as QFont.Weight.Bold,';
  return 'template' in conversion ? conversion.template : `${typeName(conversion.gives)}(…)`;
}

export function convert(review: Review, draft: Draft, expression: Expression, conversion: Conversion): Draft {
  if (isRenumbered(conversion)) return draft;
  const isPlainText = expression.kind === 'literal' && /^(['"])[ !#-&(-[\]-~]*\1$/.test(review.textOf(expression));
  if (isPlainText && typeName(conversion.gives) === 'bytes') return draft.wrap(expression, 'b…');
  return draft.wrap(
    expression,
    'type' in conversion ? `${typeIn(review, draft, conversion.type)}(…)` : conversion.template,
  );
}
