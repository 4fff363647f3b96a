import type { Hole } from '../schema/use.ts';
import { closingBracket, indexOfTopLevel } from '../util/split.ts';

const SYNTAX = { angles: false };
const NAME_OR_STRING = /(?:[\p{L}\p{N}_.]|::|->|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')+/uy;

/** Whether text is names, strings and brackets with no operator between them, such as `self.items[i + 1].pos()`. */
function isChain(text: string): boolean {
  let index = 0;
  while (index < text.length) {
    NAME_OR_STRING.lastIndex = index;
    if (NAME_OR_STRING.test(text)) index = NAME_OR_STRING.lastIndex;
    else if ('([{'.includes(text.charAt(index))) index = closingBracket(text, index, SYNTAX) + 1;
    else return false;
    if (index === 0) return false;
  }
  return true;
}

/** Whether a hole needs parentheses before a `.` or beside an operator. In doubt it does. */
export function isLoose({ text, loose }: Hole): boolean {
  return loose ?? !isChain(text);
}

/** The hole as one argument. A bare tuple, a generator or a `yield` would not be one. */
export function holeText(hole: Hole): string {
  const { text } = hole;
  const spills = /^yield\b/.test(text) || [',', ' for '].some((mark) => indexOfTopLevel(text, mark, SYNTAX) >= 0);
  return spills && isLoose(hole) ? `(${text})` : text;
}
