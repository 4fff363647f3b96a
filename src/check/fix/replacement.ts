// What replaces a symbol that is gone or deprecated, from src/code, as advice and as a fix.
import { type Hole, replacementFor } from '../../code/index.ts';
import type { QtSymbol } from '../infer/api.ts';
import { type Call, dottedName, type Range } from '../python/syntax.ts';
import type { Mention } from '../subjects/mentions.ts';
import type { Problem } from '../subjects/port.ts';
import type { Review } from '../subjects/review.ts';
import { neutralName } from '../subjects/type-names.ts';
import { bindsTightly, callOf } from '../subjects/uses.ts';
import { Draft, hole, isLoose } from './draft.ts';
import type { Fix, Safety } from './fix.ts';
import { respell } from './respell.ts';

export type Remedy = Pick<Problem, 'advice' | 'fix' | 'retires'>;

const LONGEST_QUOTED = 40;
const CALLED_KINDS = new Set(['constructor', 'method', 'slot', 'function']);

/** Advice that does not depend on the user's code. `overload` has neutral types. */
export function adviceOn({ target }: Review, key: string, overload?: string[]): ReturnType<typeof replacementFor> {
  return replacementFor(key, { column: target.column, entryOf: (each) => target.catalogue.entry(each) }, { overload });
}

function symbolOf({ target }: Review, key: string): QtSymbol | undefined {
  const entry = target.catalogue.entry(key);
  if (entry) return { entry };
  const owner = target.catalogue.entry(key.slice(0, Math.max(0, key.lastIndexOf('::'))));
  const row = owner?.members.find((each) => each.key === key);
  return owner && row && { entry: owner, row };
}

/** For a successor that takes the same receiver and arguments. */
export function renameTo(review: Review, mention: Mention, successor: string, safety: Safety): Remedy {
  const { entry, row } = symbolOf(review, successor) ?? {};
  const cell = (row ?? entry)?.columns[review.target.column.id];
  const { holder } = mention.reached;
  const isTop = 'module' in holder && !row;
  const name = cell?.names.find((each) => isTop || review.target.find(holder, each));
  if (!name || !cell) return {};
  const { fix, retires } = respell(review, mention, name, isTop ? cell.module : undefined);
  return { fix: fix && { ...fix, safety }, retires };
}

/** The receiver and the arguments as holes. Undefined where they cannot be told by position. */
function holesOf(
  review: Review,
  { expression, reached }: Mention,
  call: Call | undefined,
): [Hole[], Range[]] | undefined {
  const { holder, row } = reached;
  if (call ? call.hasSpread || call.args.some(({ keyword }) => keyword) : CALLED_KINDS.has(row?.kind ?? ''))
    return undefined;
  const isInstance = 'entry' in holder && holder.isInstance;
  if (expression.kind === 'attribute' && !isInstance && !dottedName(expression)) return undefined;
  if (call && row && review.inference.argumentsOf(call, reached)?.length !== call.args.length) return undefined;
  const args = call?.args ?? [];
  const receiver = { start: expression.start, end: review.script.text.lastIndexOf('.', expression.at) };
  const holes = args.map(({ value, start }, index): Hole => {
    const type = neutralName(review.inference.asArgument(review.inference.of(value)));
    return { kind: 'hole', text: hole(index + 1), type, loose: isLoose(value) && start === value.start };
  });
  const type = 'entry' in holder ? holder.entry.key : undefined;
  return [
    [{ kind: 'hole', text: hole(0), type, loose: false }, ...holes],
    [receiver, ...args],
  ];
}

/** With `withoutReceiver`, only a replacement that drops the receiver is a fix. */
export function replacementAt(review: Review, mention: Mention, withoutReceiver = false): Remedy {
  const { use, expression, reached } = mention;
  const { key } = reached.row ?? reached.entry;
  const general = adviceOn(review, key);
  if (expression.kind === 'import') return { advice: general?.text, retires: [expression] };
  const call = callOf(use);
  const [[receiver, ...args] = [], ranges] = holesOf(review, mention, call) ?? [];
  const whole = call && use.outer ? use.outer : use;
  const draft = new Draft(review, whole);
  const hasReceiver = 'entry' in reached.holder && reached.holder.isInstance;
  const at = { receiver: hasReceiver ? receiver : undefined, args: call && args };
  const advice = ranges ? replacementFor(key, draft.target, at) : general;
  if (!advice) return {};

  const quoted = (ranges ?? []).map((range) => review.textOf(range));
  const text = advice.text.replace(/__hole(\d+)__/g, (_, index: string) => {
    const code = quoted[Number(index)] ?? '';
    return code.length > LONGEST_QUOTED || /[\r\n`]/.test(code) ? '…' : code;
  });
  const safety = advice.safe ? 'safe' : 'unsafe';
  const renamed =
    advice.successor && !withoutReceiver ? renameTo(review, mention, advice.successor, safety).fix : undefined;
  const rewritten = (): Fix | undefined => {
    if (!advice.code || !ranges || (withoutReceiver && advice.code.text.includes(hole(0)))) return undefined;
    const { text: code, loose } = advice.code;
    // Where the old code has no argument for it, a replacement has a placeholder.
    if (!draft.defines(code)) return undefined;
    // The user's code may have effects, so it must run once, as it did.
    const isRunOnce = (index: number): boolean =>
      code.split(hole(index)).length === 2 ||
      /^[\w.]*$/.test(quoted[index] ?? '') ||
      (index === 0 && (withoutReceiver || !hasReceiver));
    const isLooseHole = args.some((arg) => arg.loose && arg.text === code);
    // An argument of several lines needs the brackets that the old call gave it.
    const losesBrackets = args.some(
      (arg, index) => /[\r\n]/.test(quoted[index + 1] ?? '') && code.startsWith(arg.text),
    );
    const template = losesBrackets || ((loose || isLooseHole) && bindsTightly(whole)) ? `(${code})` : code;
    return draft
      .rewrite(whole.expression, template, ranges, whole.expression)
      .done(ranges.every((_, index) => isRunOnce(index)) ? safety : 'unsafe');
  };
  return { advice: text, fix: renamed ?? rewritten() };
}
