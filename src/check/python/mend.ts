import { closingBracket } from '../../util/split.ts';

/** No real `with` has a longer bracket. */
const MAX_BRACKET = 2000;

/** `with (a if b else c) as d:` looks to the parser like the start of a bracketed list of items. */
function mendWith(match: string, at: number, text: string): string {
  const rest = text.slice(at + match.length, at + MAX_BRACKET);
  const close = closingBracket(rest, 0, { angles: false });
  return close > 0 && /^[ \t]*(?:as\b|[.,])/.test(rest.slice(close + 1)) ? 'with~' : match;
}

/**
 * Rewrites the valid Python that the parser's grammar lacks into something that it takes and that uses the same
 * names in the same places. What this does to strings and comments does no harm.
 */
export function mendForParser(text: string): string {
  return (
    text
      // `20.`
      .replace(/(?<![\w.])(\d*)(\d)\.(?![\w.])/g, '$1.$2')
      // `with a as (b, c)` and `with a as b.c`
      .replace(/\bas(?=[ \t]{0,8}[([]|[ \t]{1,8}\w+[.[])/g, ', ')
      .replace(/\bwith (?=\()/g, mendWith)
      .replace(/\byield(?=[ \t]*[\n#);])/g, 'None ')
      // `case Point():`
      .replace(/^[ \t]*case [^\n]*/gm, (line) => line.replace(/(?<=\w)\(\)/g, '  '))
      // Python 2's statement
      .replace(/(?<![\w.])print( *>>|(?= +["'\w])(?! +(?:if|else|for|in|is|not|and|or|as)\b))/g, (match) =>
        'None,'.padEnd(match.length),
      )
  );
}
