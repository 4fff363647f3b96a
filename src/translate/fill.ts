import { BINDS, type Fragment, within } from './value.ts';

/** Infix operators as templates write them, with a space on each side. */
const INFIX: [spellings: string, binds: number][] = [
  ['if else ? : for', BINDS.choice],
  ['or ||', BINDS.or],
  ['and &&', BINDS.and],
  ['not', BINDS.not],
  ['== != < <= > >= in is instanceof', BINDS.comparison],
  ['|', BINDS.bitOr],
  ['^', BINDS.bitXor],
  ['&', BINDS.bitAnd],
  ['<< >>', BINDS.shift],
  ['+ -', BINDS.sum],
  ['* / // %', BINDS.product],
  ['as', BINDS.cast],
  ['**', BINDS.atom],
];
const BINDS_OF = new Map(
  INFIX.flatMap(([spellings, binds]) => spellings.split(' ').map((each): [string, number] => [each, binds])),
);

const HOLE = /\$(\w+)/g;

function topLevelOf(template: string): string {
  let text = template.replace(/"(?:\\.|[^"\\])*"/g, 'x');
  for (let before = ''; before !== text; )
    [before, text] = [text, text.replace(/\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}/g, 'x')];
  return text;
}

function bindsOf(template: string): number {
  const text = topLevelOf(template);
  if (/^lambda\b| = | :?[-+*]?= /.test(text)) return BINDS.loosest;
  const prefix = /^[-~!*&]|^\(\w+\) /.test(template) ? BINDS.prefix : BINDS.atom;
  return Math.min(prefix, ...text.split(' ').map((word) => BINDS_OF.get(word) ?? BINDS.atom));
}

/** How tightly a hole's code must bind to stand between its neighbours. */
function neededBetween(before: string, after: string): number {
  if (/^[.[(]/.test(after)) return BINDS.atom;
  if (/[-~!*&]$|\(\w+\) $/.test(before)) return BINDS.prefix;
  const left = BINDS_OF.get(/(\S+) $/.exec(before)?.[1]?.replace(/^.*[([]/, '') ?? '');
  const right = BINDS_OF.get(/^ (\S+) /.exec(after)?.[1] ?? '');
  // Comparisons chain in Python, and bind tighter than the bitwise operators in Java.
  if (
    left === BINDS.comparison ||
    right === BINDS.comparison ||
    / (?:not in|is not) $/.test(before) ||
    after.startsWith(' not in ')
  ) {
    return Math.max(BINDS.shift, (left ?? 0) + 1, right ?? 0);
  }
  const isAssociative = left === BINDS.and || left === BINDS.or || left === BINDS.not;
  return Math.max(
    left === undefined ? 0 : left + Number(!isAssociative),
    right === BINDS.choice ? BINDS.or : (right ?? 0),
  );
}

/** Fills a template's holes, `$this`, `$1` and so on, with parentheses just where they are needed. */
export function fill(template: string, holes: Readonly<Record<string, Fragment | undefined>>): Fragment {
  const whole = /^\$(\w+)$/.exec(template)?.[1];
  const alone = whole === undefined ? undefined : holes[whole];
  if (alone) return { text: alone.text, binds: alone.binds };
  const text = template.replace(HOLE, (hole: string, name: string, start: number) => {
    const filler = holes[name];
    if (!filler) throw new Error(`${template} has no value for ${hole}`);
    return within(filler, neededBetween(template.slice(0, start), template.slice(start + hole.length)));
  });
  return { text, binds: bindsOf(template) };
}

export function holesOf(template: string): string[] {
  return [...template.matchAll(HOLE)].map(([, name = '']) => name);
}
