import type { Mention } from '../../subjects/mentions.ts';
import type { Review } from '../../subjects/review.ts';
import { callOf } from '../../subjects/uses.ts';
import { Draft } from '../draft.ts';
import { breakAfter, indentAt, lineEnd, lineStart, newlineNear } from '../lines.ts';
import type { Remedy } from '../replacement.ts';

/** `Q_CLASSINFO(name, value)` in a class's body becomes a decorator of the class. */
export function classInfo(review: Review, { use, reached }: Mention): Remedy | undefined {
  const call = callOf(use);
  const { owner, definitions } = use.region.scope;
  const decorator = review.traits.target.classInfo;
  if (reached.name !== 'Q_CLASSINFO' || !call || owner?.kind !== 'class' || use.outer?.role !== 'discarded')
    return undefined;
  const [name, value] = call.args.map((arg) =>
    arg.value.kind === 'literal' && !arg.keyword ? review.textOf(arg) : undefined,
  );
  const { text } = review.script;
  const [start, end] = [lineStart(text, call.start), lineEnd(text, call.end)];
  const standsAlone = text.slice(start, end).trim() === review.textOf(call) && use.guards.length === 0;
  if (!name || !value || !standsAlone) return undefined;

  const draft = new Draft(review, use);
  const written = decorator.write(draft.name('QtCore', decorator.name), name, value);
  const above = lineStart(text, owner.at);
  draft.replace({ start: above, end: above }, `${indentAt(text, owner.at)}@${written}${newlineNear(text, above)}`);
  // A body that defines nothing would be left empty.
  if (definitions.size === 0) draft.rewrite(call, 'pass', [], call);
  else draft.rewrite({ start, end: end + breakAfter(text, end).length }, '', [], call);
  return {
    advice: `Decorate the class with \`@${decorator.write(decorator.name, 'name', 'value')}\``,
    fix: draft.done(),
  };
}
