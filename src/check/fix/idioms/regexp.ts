// A QRegExp keeps its last match, and its successor returns one. So a pattern is ported together with all its uses.
import { valuesOfName } from '../../python/scopes.ts';
import type { Call, Expression } from '../../python/syntax.ts';
import type { Mention } from '../../subjects/mentions.ts';
import type { Review } from '../../subjects/review.ts';
import { callOf, type Use } from '../../subjects/uses.ts';
import { Draft, hole } from '../draft.ts';
import { type Remedy, renameTo } from '../replacement.ts';

/** By what a QRegExp is asked, what the match is asked. The first two do the matching. */
const MATCHERS = new Map([
  ['exactMatch', 'hasMatch'],
  ['indexIn', 'capturedStart'],
]);
const READERS = new Map([
  ['cap', 'captured'],
  ['pos', 'capturedStart'],
  ['matchedLength', 'capturedLength'],
]);
/** What a QRegExp does by itself, and its successor on request. */
const OPTIONS: [needs: RegExp, option: string][] = [
  [/(?<!\\)\./, 'DotMatchesEverythingOption'],
  [/\\[wWbBdDsS]/, 'UseUnicodePropertiesOption'],
];
/** Numeric escapes and `{,n}` mean something else now, and `$` also matches before a last line end. */
const DIFFERS = /\\[x0]|\{,|(?<!\\)\$/;

function makes({ inference }: Review, expression: Expression | undefined, key: string): expression is Call {
  const made = expression?.kind === 'call' && inference.of(expression.callee);
  return Boolean(made && made.kind === 'class' && 'key' in made.of && made.of.key === key);
}

/** Where the object goes: the call itself, or each use of the local variable that alone holds it. */
function placesOf({ uses }: Review, made: Use): Use[] | undefined {
  if (made.outer) return [made];
  const { scope } = made.region;
  const holders = [...scope.definitions.values()].filter((all) => all.some(({ value }) => value === made.expression));
  if (scope.owner?.kind !== 'function' || holders.length !== 1 || holders[0]?.length !== 1) return undefined;
  const places = uses.filter(
    ({ expression }) => expression.kind === 'name' && valuesOfName(expression).includes(made.expression),
  );
  return places.every(({ region }) => region.scope === scope) ? places : undefined;
}

function methodAt({ outer }: Use): string | undefined {
  const call = outer && callOf(outer);
  return call && outer.expression.kind === 'attribute' && !call.hasSpread && call.args.length <= 2
    ? outer.expression.name
    : undefined;
}

/** Whether a QRegExp is made from a pattern alone, and only asked what `MATCHERS` and `READERS` know, or validates. */
function portable(review: Review, made: Use | undefined): { places: Use[]; methods: string[] } | undefined {
  const call = made?.expression;
  if (!made || !makes(review, call, 'QRegExp') || call.args.length !== 1 || call.hasSpread) return undefined;
  const places = placesOf(review, made) ?? [];
  const asked = places.filter(({ outer }) => !makes(review, outer?.expression, 'QRegExpValidator'));
  const methods = asked.map((place) => methodAt(place) ?? '');
  const matchers = new Set(methods.filter((name) => !READERS.has(name)));
  const isKnown = methods.length === 0 || (matchers.size === 1 && MATCHERS.has([...matchers].join()));
  return places.length > 0 && isKnown ? { places: asked, methods } : undefined;
}

function isSame(review: Review, { args: [pattern] }: Call, methods: readonly string[]): boolean {
  // After a failed match the lengths differ.
  if (pattern?.value.kind !== 'literal' || methods.includes('matchedLength')) return false;
  return !DIFFERS.test(review.textOf(pattern).replace(methods.includes('indexIn') ? '' : /\$(?=['"]+$)/, ''));
}

function ported(review: Review, made: Use): Remedy | undefined {
  const { places, methods } = portable(review, made) ?? {};
  const call = made.expression as Call;
  const [pattern] = call.args;
  if (!places || !methods || !pattern) return undefined;
  const draft = new Draft(review, made);
  const type = draft.name('QtCore', 'QRegularExpression');
  const written = pattern.value.kind === 'literal' ? review.textOf(pattern) : '';
  // A validator sees one line.
  const options = OPTIONS.slice(methods.length === 0 ? 1 : 0).filter(([needs]) => needs.test(written));
  const flags = options.map(([, option]) => `${type}.PatternOption.${option}`).join(' | ');
  const text = methods.includes('exactMatch') ? `${type}.anchoredPattern(${hole(0)})` : hole(0);
  draft.rewrite(call, `${type}(${text}${flags && `, ${flags}`})`, [pattern], call);

  const variable = places[0]?.expression.kind === 'name' ? `${places[0].expression.name}_match` : undefined;
  const isKept = methods.some((name) => READERS.has(name));
  if (isKept && (!variable || review.script.text.includes(variable))) return undefined;
  for (const [index, { expression, outer }] of places.entries()) {
    const [name = '', asked] = [methods[index], outer && callOf(outer)];
    if (!asked) return undefined;
    const match = `${hole(0)}.match${hole(1)}`;
    const template = READERS.has(name)
      ? `${variable}.${READERS.get(name)}${hole(1)}`
      : `${isKept ? `(${variable} := ${match})` : match}.${MATCHERS.get(name)}()`;
    draft.rewrite(asked, template, [expression, asked.list]);
  }
  const advice = 'Write `QRegularExpression`, and ask the result of its `match()`';
  return { advice, fix: draft.done(isSame(review, call, methods) ? 'safe' : 'unsafe') };
}

export function regexp(review: Review, mention: Mention): Remedy | undefined {
  const { reached, use } = mention;
  const call = callOf(use);
  if (!call || !use.outer || reached.row) return undefined;
  if (reached.entry.key === 'QRegExp') return ported(review, use.outer);
  if (reached.entry.key !== 'QRegExpValidator') return undefined;
  const given = call.args[0]?.value;
  const [pattern, ...others] = given?.kind === 'name' ? valuesOfName(given) : [given];
  const made = others.length === 0 ? review.uses.find(({ expression }) => expression === pattern) : undefined;
  const safety = made && ported(review, made)?.fix?.safety;
  return (
    safety && {
      advice: 'Write `QRegularExpressionValidator`',
      ...renameTo(review, mention, 'QRegularExpressionValidator', safety),
    }
  );
}
