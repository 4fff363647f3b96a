import type { Example } from '../../src/schema/snapshot.ts';
import { splitTopLevel } from '../../src/util/split.ts';

type Value = Example['receiver'];
type Call = Omit<Example, 'stated'> & { variable?: string };

const TYPE = 'Q(?:Point|Size|Rect|Line|Margins)F?';
const NAME = String.raw`[A-Za-z_]\w{0,40}`;
const NUMBER = String.raw`-?\d{1,12}(?:\.\d{1,12})?`;
const NUMBERS = `[({] ?${NUMBER}(?: ?, ?${NUMBER}){0,3} ?[)}]`;

/** The statements that Qt's examples are made of, in C++ and in the bindings' translations of them. */
const STATEMENT = new RegExp(
  [
    String.raw`(?://|#) ?(?:(?<claimed>${NAME}) (?:becomes|is|==) )?(?<stated>${NUMBERS}|${NUMBER}(?![\d.]* ?[a-z]))`,
    String.raw`\b(?<type>${TYPE}) (?<name>${NAME})(?: = )?(?<numbers>${NUMBERS})`,
    String.raw`\b(?<assigned>${NAME}) = (?:new )?(?:\w+\.){0,2}(?<made>${TYPE})(?<from>${NUMBERS})(?!\.)`,
    String.raw`\b(?<left>${NAME}) (?<sign>[-+*/]=) (?<right>${NUMBER}|${NAME})(?![\w.(]| [-+*/] )`,
    String.raw`\b(?:(?<int>int )?(?<result>${NAME}) = )?(?<on>${NAME})(?<literal>${NUMBERS})?(?:\.|::)(?<method>${NAME})\((?<args>[^()\n]{0,200})\)`,
  ].join('|'),
  'g',
);

const IS_TYPE = new RegExp(`^${TYPE}$`);
const HAS_TYPE = new RegExp(TYPE);

function numbersIn(text: string | undefined): number[] {
  return (text?.match(/-?[\d.]+/g) ?? []).map(Number);
}

function argumentOf(text: string, variables: ReadonlyMap<string, Value>): Example['args'][number] | undefined {
  if (/^-?\d+(?:\.\d+)?$/.test(text)) return Number(text);
  return variables.get(text) ?? /^Qt(?:::|\.)(?:\w+\.)?(\w+)$/.exec(text)?.[1];
}

function callOf(parts: Record<string, string | undefined>, variables: ReadonlyMap<string, Value>): Call | undefined {
  const on = parts.left ?? parts.on ?? '';
  const receiver = IS_TYPE.test(on) ? { type: on, numbers: numbersIn(parts.literal) } : variables.get(on);
  const args = splitTopLevel(parts.right ?? parts.args ?? '').map((text) => argumentOf(text, variables));
  if (!receiver || !args.every((arg) => arg !== undefined)) return undefined;
  const member = parts.method ?? `operator${parts.sign}`;
  if (parts.result || parts.literal) {
    return { receiver, member, args, about: parts.int ? 'int-result' : 'result', variable: parts.result };
  }
  return { receiver, member, args, about: 'receiver', variable: on };
}

/** Each call on known values that is directly followed by a comment with its outcome. Anything less plain is left. */
export function examplesIn(doc: string): Example[] {
  if (!(doc.includes('//') || doc.includes('#')) || !HAS_TYPE.test(doc)) return [];
  const examples: Example[] = [];
  const variables = new Map<string, Value>();
  let pending: Call | undefined;
  let end = 0;
  for (const match of doc.matchAll(STATEMENT)) {
    const parts = match.groups ?? {};
    const declared = parts.name ?? parts.assigned;
    const follows = /^[\s;]*$/.test(doc.slice(end, match.index));
    if (parts.stated && pending && follows && (parts.claimed ?? pending.variable) === pending.variable) {
      const { variable: _variable, ...call } = pending;
      examples.push({ ...call, stated: numbersIn(parts.stated) });
    }
    // A statement that was not understood may have changed any variable.
    if (!follows) variables.clear();
    if (declared)
      variables.set(declared, {
        type: parts.type ?? parts.made ?? '',
        numbers: numbersIn(parts.numbers ?? parts.from),
      });
    pending = parts.stated || declared ? undefined : callOf(parts, variables);
    for (const changed of [parts.left, parts.on, parts.result]) variables.delete(changed ?? '');
    end = match.index + match[0].length;
  }
  return examples;
}
