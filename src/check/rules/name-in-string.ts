import { Draft } from '../fix/draft.ts';
import { adviceOn } from '../fix/replacement.ts';
import { isOwnClass } from '../infer/value.ts';
import { type Call, finalName, type Literal } from '../python/syntax.ts';
import { fateOf, needsEnumNames } from '../subjects/mentions.ts';
import type { Problem } from '../subjects/port.ts';
import type { Review } from '../subjects/review.ts';
import type { Use } from '../subjects/uses.ts';
import type { Rule } from './rule.ts';

/** The functions that import, look for or patch what a dotted string names. */
const TAKES_PATH = new Set(['import_module', '__import__', 'find_spec', 'importorskip', 'patch']);

/** Where a string's text begins, if it is written out plainly. */
function textAt(review: Review, literal: Literal, text: string): number | undefined {
  const quote = /^[a-z]*(?:'''|"""|'|")/i.exec(review.textOf(literal))?.[0] ?? '';
  const at = literal.start + quote.length;
  return review.script.text.startsWith(text, at) ? at : undefined;
}

function inPath({ args: [first] }: Call, review: Review, use: Use): Problem | undefined {
  const [name, wanted] = [review.source.packageName, review.target.packageName];
  const literal = first?.value;
  if (literal?.kind !== 'literal' || name === wanted || literal.text.split('.')[0] !== name) return undefined;
  const at = textAt(review, literal, name);
  // A file that has the target's name in a string as well is choosing between them.
  if (at === undefined || new RegExp(`['"]${wanted}['"]`).test(review.script.text)) return undefined;
  const [, module = '', top] = literal.text.split('.');
  const reached = top
    ? review.inference.attribute({ kind: 'module', api: review.source, name: module }, top)?.reached
    : undefined;
  const isKept = !reached || fateOf(review.port, reached).kind === 'kept';
  return {
    rule: 'renamed',
    key: name,
    subject: 'string',
    at,
    severity: 'warning',
    evidence: 'documented',
    cause: 'binding',
    message: `This string names ${name}, which becomes ${wanted}.${isKept ? '' : ` ${top} is not in ${module} there.`}`,
    advice: `Write ${wanted}`,
    fix: isKept ? new Draft(review, use).rename(at, name, wanted).done() : undefined,
  };
}

function inGetattr(call: Call, review: Review, use: Use): Problem | undefined {
  const { inference, port, label } = review;
  const [object, name, fallback] = call.args.map(({ value }) => value);
  if (!object || !name) return undefined;
  const receiver = inference.of(object);
  if (name.kind !== 'literal') {
    const entry = receiver.kind === 'class' && !isOwnClass(receiver.of) ? receiver.of : undefined;
    const isRisky = entry?.members.some(({ kind }) => kind === 'enum-value') && needsEnumNames(review);
    if (!entry || !isRisky || needsEnumNames({ target: review.source })) return undefined;
    const message = `If this names an enum value, ${label} has it only in its enum, and not in ${entry.key}.`;
    const problem = {
      rule: 'enum-scoping',
      subject: 'getattr',
      at: call.callee.at,
      message,
      advice: 'Look it up in the enum',
    };
    return { ...port.error({ entry }, problem), severity: 'warning', evidence: 'inferred' };
  }
  const reached = inference.attribute(receiver, name.text)?.reached;
  const fate = reached && fateOf(port, reached);
  if (!reached || !fate || fate.kind === 'kept') return undefined;
  const { key } = reached.row ?? reached.entry;
  const at = textAt(review, name, name.text) ?? name.start;
  const draft = new Draft(review, use);
  if (fate.kind === 'renamed' || fate.kind === 'scoped') {
    const [last = '', scope] = fate.name.split('.').reverse();
    if (scope) draft.wrap(object, `….${scope}`);
    else if (at > name.start) draft.rename(at, name.text, last);
  }
  const error = port.error(reached, {
    rule: { moved: 'moved-module', renamed: 'renamed', scoped: 'enum-scoping', absent: 'absent' }[fate.kind],
    subject: 'getattr',
    at,
    raises: 'AttributeError',
    message: `${label} does not have ${key} as ${name.text} here${fallback ? ', so this gives its default' : ''}.`,
    advice:
      fate.kind === 'absent'
        ? adviceOn(review, key)?.text
        : `It is ${'home' in fate ? `${fate.home}.` : ''}${fate.name}`,
    fix: draft.done(fallback ? 'unsafe' : 'safe'),
  });
  return fallback ? { ...error, severity: fate.kind === 'absent' ? 'info' : 'warning' } : error;
}

export const nameInString: Rule = {
  id: 'name-in-string',
  reports: ['renamed', 'enum-scoping', 'moved-module', 'absent'],
  reason: 'A string for `getattr`, `import_module` or `patch` names something that the target lacks.',
  call(call, review, use) {
    const called = finalName(call.callee) ?? '';
    if (TAKES_PATH.has(called)) return inPath(call, review, use);
    return called === 'getattr' && call.callee.kind === 'name' ? inGetattr(call, review, use) : undefined;
  },
};
