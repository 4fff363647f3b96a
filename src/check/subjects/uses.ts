import {
  type Call,
  type Expression,
  type Guard,
  type Name,
  partsOf,
  type Region,
  type Site,
} from '../python/syntax.ts';

/** One expression, with what is done with its value and the guards around it. */
export interface Use {
  expression: Expression;
  role: Site['role'];
  guards: readonly Guard[];
  region: Region;
  /** The use of the expression of which it is a part. */
  outer: Use | undefined;
}

export function isAndOr(expression: Expression): boolean {
  return expression.kind === 'operation' && (expression.operator === 'and' || expression.operator === 'or');
}

function roleOfParts(expression: Expression, role: Site['role']): Site['role'] {
  if (expression.kind === 'lambda') return 'discarded';
  const isNot = expression.kind === 'operation' && expression.operator === 'not';
  return isNot || (role === 'truth' && isAndOr(expression)) ? 'truth' : 'value';
}

/** The expressions in some sites, inner ones first, so that a long chain is worked out link by link. */
export function usesIn(sites: readonly Site[]): Use[] {
  const uses: Use[] = [];
  const visit = (use: Use): void => {
    const { expression, role, guards, region } = use;
    const parts = partsOf(expression);
    const [test] = expression.kind === 'conditional' || isAndOr(expression) ? parts : [];
    for (const part of parts) {
      if (part.kind === 'literal') continue;
      const isTest = part === test;
      visit({
        expression: part,
        role: isTest ? 'truth' : roleOfParts(expression, role),
        guards: test && !isTest ? [...guards, { test }] : guards,
        region,
        outer: use,
      });
    }
    uses.push(use);
  };
  for (const { expression, role, region } of sites) {
    visit({ expression, role, guards: region.guards, region, outer: undefined });
  }
  return uses;
}

/** The call of which a use is the callee. */
export function callOf({ expression, outer }: Use): Call | undefined {
  return outer?.expression.kind === 'call' && outer.expression.callee === expression ? outer.expression : undefined;
}

/** The name after the dot that follows a use, if one does. */
export function attributeAfter({ outer }: Use): string | undefined {
  return outer?.expression.kind === 'attribute' ? outer.expression.name : undefined;
}

/** The name with which `a.b(c).d` begins. */
export function headOf(expression: Expression): Name | undefined {
  if (expression.kind === 'attribute' || expression.kind === 'index') return headOf(expression.object);
  if (expression.kind === 'call') return headOf(expression.callee);
  return expression.kind === 'name' ? expression : undefined;
}

/** Whether code in a use's place needs parentheses if it has an operator of its own. */
export function bindsTightly({ expression, outer }: Use): boolean {
  const parent = outer?.expression;
  if (parent?.kind === 'operation') return !['and', 'or', 'not'].includes(parent.operator);
  if (parent?.kind === 'attribute' || parent?.kind === 'index') return parent.object === expression;
  return parent?.kind === 'call' && parent.callee === expression;
}

export function someIn(expression: Expression, holds: (each: Expression) => boolean): boolean {
  return holds(expression) || partsOf(expression).some((part) => someIn(part, holds));
}
