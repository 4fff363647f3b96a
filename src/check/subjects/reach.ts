// Whether the arguments of a call are among those that were measured to give another result.
import { isReached, type Reach } from '../../schema/reach.ts';
import { valuesOfName } from '../python/scopes.ts';
import { dottedName, type Expression } from '../python/syntax.ts';

const UNKNOWN = '?';

/** One spelling for each value: `Qt.ISODate` and `Qt.DateFormat.ISODate`, `2.0` and `2`, `QByteArray(b"a")` and `b"a"`. */
function plain(text: string): string {
  if (/^-?[\d.]/.test(text)) return String(Number(text));
  return text.replace(/^QByteArray\((b".*")\)$/, '$1').replace(/^(?:\w+\.)+(?=\w+$)/, '.');
}

/** An argument as the search writes it, as far as its value can be read from the code. */
function written(expression: Expression, mayFollow = true): string {
  switch (expression.kind) {
    case 'literal':
      if (expression.type === 'bytes') return `b"${expression.text}"`;
      return expression.type === 'string' ? `"${expression.text}"` : expression.text;
    case 'operation': {
      const [operand, other] = expression.parts;
      const isSigned = expression.operator === '-' && operand?.kind === 'literal' && !other;
      return isSigned ? `-${operand.text}` : UNKNOWN;
    }
    case 'attribute':
      return dottedName(expression) ?? UNKNOWN;
    case 'call': {
      const name = dottedName(expression.callee)?.replace(/^Qt[A-Z]\w+\./, '');
      return `${name}(${expression.args.map(({ value }) => written(value, mayFollow)).join(', ')})`;
    }
    case 'name': {
      const [value, other] = mayFollow ? valuesOfName(expression) : [];
      return value && !other ? written(value, false) : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

export function reaches(reach: Reach, args: readonly Expression[]): boolean {
  const given = args.map((each) => plain(written(each)));
  return reach.some((wanted) => isReached(wanted.map(plain), given));
}
