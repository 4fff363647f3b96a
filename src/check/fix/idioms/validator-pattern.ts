import { valuesOfName } from '../../python/scopes.ts';
import type { Call, Expression } from '../../python/syntax.ts';
import type { Mention } from '../../subjects/mentions.ts';
import type { Review } from '../../subjects/review.ts';
import { callOf } from '../../subjects/uses.ts';
import { type Remedy, renameTo } from '../replacement.ts';

const SUCCESSORS = new Map([
  ['QRegExp', 'QRegularExpression'],
  ['QRegExpValidator', 'QRegularExpressionValidator'],
]);
/** Word characters are Unicode's in a QRegExp and ASCII's in its successor, and numeric escapes and `{,n}` differ. */
const DIFFERS = /\\[wWbBx0]|\{,/;

function makes({ inference }: Review, expression: Expression | undefined, key: string): expression is Call {
  const made = expression?.kind === 'call' && inference.of(expression.callee);
  return Boolean(made && made.kind === 'class' && 'key' in made.of && made.of.key === key);
}

/** The validators that are given a pattern, if it is written out, means the same, and goes nowhere else. */
function validatorsOf(review: Review, pattern: Expression | undefined): Expression[] {
  const [only, ...rest] = makes(review, pattern, 'QRegExp') ? pattern.args : [];
  if (only?.value.kind !== 'literal' || rest.length > 0 || DIFFERS.test(review.textOf(only))) return [];
  const own = review.uses.find(({ expression }) => expression === pattern);
  const isLocal = own?.region.scope.owner?.kind === 'function';
  const variables = review.uses.filter(
    ({ expression }) => expression.kind === 'name' && valuesOfName(expression).includes(pattern as Expression),
  );
  const takers = own?.outer ? [own.outer.expression] : isLocal ? variables.map(({ outer }) => outer?.expression) : [];
  return takers.every((taker) => makes(review, taker, 'QRegExpValidator')) ? (takers as Expression[]) : [];
}

/** `QRegExpValidator(QRegExp("[a-z]+"))`, where the two new names are all that it takes. */
export function validatorPattern(review: Review, mention: Mention): Remedy | undefined {
  const { key } = mention.reached.entry;
  const successor = SUCCESSORS.get(key);
  const call = callOf(mention.use);
  if (!successor || !call || mention.reached.row) return undefined;
  const given = call.args[0]?.value;
  const patterns = key === 'QRegExp' ? [call] : given?.kind === 'name' ? valuesOfName(given) : [given];
  if (patterns.length !== 1 || validatorsOf(review, patterns[0]).length === 0) return undefined;
  return { advice: `Write \`${successor}\``, ...renameTo(review, mention, successor, 'safe') };
}
