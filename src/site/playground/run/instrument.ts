import {
  type Expression,
  type ModuleDeclaration,
  type Pattern,
  parse,
  type Statement,
  type VariableDeclaration,
} from 'acorn';

/** The name under which instrumented code finds its `Recorder`. */
export const RECORDER = '$playground';

export interface Recorder {
  /** A top-level statement starts. */
  enter(statement: number): void;
  /** `receiver` is what to show in place of a method that returns nothing. */
  show(compute: () => unknown, receiver?: () => unknown): void;
}

export interface Instrumented {
  /** What to call each top-level statement: its text, or the names that it declares. */
  statements: string[];
  /** A function body that runs them, and reports the value of each expression and declaration. */
  body: string;
}

/** Throws a SyntaxError that names the line and column. */
export function instrument(code: string): Instrumented {
  const nodes = parse(code, { ecmaVersion: 'latest' }).body;
  const textOf = ({ start, end }: { start: number; end: number }): string => code.slice(start, end);
  const rewrite = (node: Statement | ModuleDeclaration): string => {
    if (node.type === 'ExpressionStatement') {
      return `${RECORDER}.show(() => (${textOf(node.expression)}), () => ${receiverName(node.expression)})`;
    }
    if (node.type !== 'VariableDeclaration') return textOf(node);
    const names = declaredNames(node);
    return `${textOf(node)}; ${RECORDER}.show(() => (${names.length === 1 ? names : `{ ${names} }`}))`;
  };
  const labelOf = (node: Statement | ModuleDeclaration): string =>
    node.type === 'VariableDeclaration' ? declaredNames(node).join(', ') : textOf(node).replace(/;$/, '');
  const lines = nodes.map((node, index) => `${RECORDER}.enter(${index}); ${rewrite(node)};`);
  // The block lets the code declare a name that it is also given.
  return { statements: nodes.map(labelOf), body: `'use strict'; {\n${lines.join('\n')}\n}` };
}

function receiverName(expression: Expression): string | undefined {
  if (expression.type !== 'CallExpression' || expression.callee.type !== 'MemberExpression') return undefined;
  const { object } = expression.callee;
  return object.type === 'Identifier' && object.name !== 'console' ? object.name : undefined;
}

function declaredNames({ declarations }: VariableDeclaration): string[] {
  return declarations.flatMap(({ id }) => namesIn(id));
}

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) =>
        namesIn(property.type === 'Property' ? property.value : property),
      );
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}
