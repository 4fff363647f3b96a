// Code that was written to work on several bindings is not called broken, and is not rewritten.
import { VERSION_TEST } from '../bindings/python/porting.ts';
import { contains } from './fix/edits.ts';
import { qtAttribute } from './infer/qt-values.ts';
import { type Attribute, dottedName, type Expression, type Guard, type Range, type Region } from './python/syntax.ts';
import { boundName, packageOf } from './subjects/imports.ts';
import { fateOf } from './subjects/mentions.ts';
import type { Problem } from './subjects/port.ts';
import type { Review } from './subjects/review.ts';
import { someIn, type Use } from './subjects/uses.ts';

type Attempt = Extract<Guard, { catches: string[] }>;

const CAUGHT_AS: Record<NonNullable<Problem['raises']>, string[]> = {
  // A broad handler around an import is a fallback; around other code it is a safety net.
  ImportError: ['ImportError', 'ModuleNotFoundError', 'Exception', 'BaseException'],
  AttributeError: ['AttributeError', 'NameError'],
  TypeError: ['TypeError'],
  KeyError: ['KeyError', 'IndexError', 'LookupError'],
};

/** `hasattr(x, 'name')`, where that asks what Qt has. */
function probesQt({ inference }: Review, expression: Expression): boolean {
  if (expression.kind !== 'call' || dottedName(expression.callee) !== 'hasattr') return false;
  const [object, name] = expression.args.map(({ value }) => value);
  const receiver = object && inference.of(object);
  if (!receiver || name?.kind !== 'literal') return false;
  const isQt = receiver.kind === 'module' || receiver.kind === 'enum' || ('of' in receiver && 'key' in receiver.of);
  return (
    isQt || inference.attribute(receiver, name.text)?.reached !== undefined || inference.holdersOf(name.text).length > 0
  );
}

function asksVersion(expression: Expression): boolean {
  if (expression.kind === 'literal') return VERSION_TEST.test(expression.text);
  return (expression.kind === 'name' || expression.kind === 'attribute') && VERSION_TEST.test(expression.name);
}

/**
 * The branches that import another binding where a sibling imports the target. Each has whether the choice follows
 * what is installed, so that the branch never runs on the target.
 */
export function otherBranches(review: Review): Map<Region, boolean> {
  const { entries } = review.imports;
  const ofTarget = entries
    .filter((entry) => packageOf(entry) === review.target.packageName)
    .map(({ region }) => region);
  const branches = new Map<Region, boolean>();
  for (const { region, statement } of ofTarget.length > 0 ? entries : []) {
    const choices = region.guards.filter((guard) => ofTarget.some(({ guards }) => guards.includes(guard)));
    const isWithTarget = (each: Region | undefined): boolean =>
      each !== undefined && ((ofTarget.includes(each) && each.guards.length > 0) || isWithTarget(each.parent));
    if (choices.length === 0 || isWithTarget(region) || !review.imports.isQt(statement)) continue;
    branches.set(
      region,
      choices.some((guard) => !('test' in guard) || someIn(guard.test, asksVersion)),
    );
  }
  return branches;
}

function expressionsIn({ uses }: Review, range: Range): Expression[] {
  return uses.map(({ expression }) => expression).filter((expression) => contains(range, expression));
}

/** Whether `other` reaches the same symbol by another way, or something else that the target has on the same object. */
function standsInFor(review: Review, own: Attribute, other: Expression): boolean {
  if (other.kind !== 'attribute') return false;
  const [ownObject, otherObject] = [review.textOf(own.object), review.textOf(other.object)];
  if (other.name === own.name) return ownObject !== otherObject;
  const { reached } = review.inference.of(own);
  return (
    ownObject === otherObject && (!reached || qtAttribute(review.target, reached.holder, other.name) !== undefined)
  );
}

/** Whether the other side of a `try` does the same job in a way that works on the target. */
function hasFallback(review: Review, { expression }: Use, guard: Attempt, raises: Problem['raises']): boolean {
  const others = expressionsIn(review, contains(guard.attempt, expression) ? guard.handler : guard.attempt);
  if (expression.kind === 'import') {
    return others.some((other) => {
      if (other.kind !== 'import' || boundName(other) !== boundName(expression)) return false;
      const { reached, kind } = review.inference.of(other);
      return reached ? fateOf(review.port, reached).kind === 'kept' : kind !== 'none';
    });
  }
  if (raises !== 'AttributeError') return others.length > 0;
  if (expression.kind !== 'attribute')
    return others.some(
      (other) =>
        other.kind === 'name' &&
        review.inference.of(other).reached &&
        review.textOf(other) !== review.textOf(expression),
    );
  const isRepeated = others.some((other) => review.textOf(other) === review.textOf(expression));
  return !isRepeated && others.some((other) => standsInFor(review, expression, other));
}

/** Whether a `try` is there for the Qt names in it alone, and goes on without them. Lazy initialisation is not. */
function isOptional(review: Review, { expression }: Use, { attempt, handler }: Attempt): boolean {
  const givesUp = /\braise\b|\bexit\(/.test(review.textOf(handler));
  const isOwnAttribute = (each: Expression): boolean =>
    each.kind === 'attribute' && each !== expression && !review.inference.of(each).reached;
  if (givesUp || !contains(attempt, expression)) return false;
  return (
    expression.kind === 'import' ||
    !expressionsIn(review, attempt).some(isOwnAttribute) ||
    review.textOf(handler) === 'pass'
  );
}

export function underGuards(review: Review, use: Use, problem: Problem): Problem {
  const { raises, severity, message, fix } = problem;
  // No fallback can stand in for the binding itself.
  if (!raises || use.guards.length === 0 || problem.key === review.source.packageName) return problem;
  const tests = use.guards.flatMap((guard) => ('test' in guard ? guard.test : []));
  const attempts = use.guards.filter(
    (guard): guard is Attempt =>
      'catches' in guard &&
      (guard.catches.length === 0
        ? raises === 'ImportError'
        : guard.catches.some((name) => CAUGHT_AS[raises].includes(name))),
  );
  const allowed: Problem = { ...problem, severity: 'info', message: `${message} The code around it allows for that.` };
  if (attempts.some((guard) => hasFallback(review, use, guard, raises)))
    return { ...allowed, fix: undefined, retires: undefined };
  if (tests.some((test) => someIn(test, (each) => probesQt(review, each))))
    return { ...allowed, fix: undefined, retires: undefined };
  // Its fix stays, as the code would else go on without something that the target has.
  if (attempts.some((guard) => isOptional(review, use, guard))) return allowed;
  if (severity !== 'error' || !tests.some((test) => someIn(test, asksVersion))) return problem;
  return {
    ...problem,
    severity: 'warning',
    message: `${message} It stands under a test of the version.`,
    fix: fix && (problem.rule === 'enum-scoping' ? fix : { ...fix, safety: 'unsafe' }),
    retires: undefined,
  };
}
