// Calls that ask for what Qt 6 does by default.
import type { Mention } from '../../subjects/mentions.ts';
import type { Review } from '../../subjects/review.ts';
import { callOf } from '../../subjects/uses.ts';
import { Draft } from '../draft.ts';
import { lineEnd } from '../lines.ts';
import { type Remedy, replacementAt } from '../replacement.ts';
import { deletion } from '../statements.ts';

const ALWAYS_ON = /\bAA_(?:EnableHighDpiScaling|UseHighDpiPixmaps|DisableWindowContextHelpButton)\b/;

/** `setAttribute(Qt.AA_EnableHighDpiScaling)`, as a statement of its own, goes. */
export function alwaysOn(review: Review, { use: { outer, expression }, reached }: Mention): Remedy | undefined {
  const call = outer?.expression;
  if (!ALWAYS_ON.test(reached.name) || call?.kind !== 'call' || outer?.role !== 'discarded' || outer.outer)
    return undefined;
  const {
    callee,
    args: [first, on],
  } = call;
  const isSet = callee.kind === 'attribute' && callee.name === 'setAttribute' && first?.value === expression;
  if (!isSet || (on && review.textOf(on.value) !== 'True')) return undefined;
  const { text } = review.script;
  const draft = new Draft(review, outer);
  const edits = deletion(review.script, call, (start) => ALWAYS_ON.test(text.slice(start, lineEnd(text, start))));
  draft.free(call);
  return { advice: 'Remove the call: Qt 6 always does this', fix: draft.withEdits(edits).done() };
}

/** The replacement of `setCodec` sets UTF-8, so it is right for that codec alone. */
export function utf8Codec(review: Review, mention: Mention): Remedy | undefined {
  if (mention.reached.row?.key !== 'QTextStream::setCodec') return undefined;
  const name = callOf(mention.use)?.args[0]?.value;
  const { advice, fix } = replacementAt(review, mention);
  const isUtf8 = name?.kind === 'literal' && /^utf-?8$/i.test(name.text);
  return { advice, fix: fix && isUtf8 ? { ...fix, safety: 'safe' } : undefined };
}
