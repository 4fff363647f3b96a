import { type AnyNode, parse } from 'acorn';
import { UserError } from '../../../src/schema/errors.ts';
import type { Literal, Statement, Use } from '../../../src/schema/use.ts';

function literalOf(value: unknown, text: string): Literal {
  if (typeof value === 'number') return { kind: 'literal', type: /^(?:\d+|0x.+)$/.test(text) ? 'int' : 'float', text };
  return { kind: 'literal', type: typeof value === 'boolean' ? 'bool' : 'string', text };
}

function useOf(node: AnyNode, variables: ReadonlySet<string>): Use {
  const part = (child: AnyNode): Use => useOf(child, variables);
  switch (node.type) {
    case 'Literal':
      return literalOf(node.value, node.raw ?? '');
    case 'Identifier':
      if (variables.has(node.name)) return { kind: 'hole', text: node.name };
      return { kind: 'name', key: node.name.replaceAll('$', '::') };
    case 'ArrayExpression':
      return { kind: 'list', items: node.elements.flatMap((item) => (item ? part(item) : [])) };
    case 'MemberExpression':
      if (node.property.type !== 'Identifier') break;
      return { kind: 'name', key: node.property.name, receiver: part(node.object) };
    case 'CallExpression': {
      const callee = part(node.callee);
      if (callee.kind !== 'name') throw new UserError(`a case cannot call a ${node.callee.type}`);
      return { ...callee, kind: 'call', args: node.arguments.map(part) };
    }
    case 'UnaryExpression': {
      const operand = part(node.argument);
      if (operand.kind === 'literal') return { ...operand, text: node.operator + operand.text };
      return { kind: 'operator', symbol: node.operator, operands: [operand] };
    }
    case 'BinaryExpression':
    case 'AssignmentExpression':
      if (node.operator === '=' && node.left.type === 'MemberExpression') {
        return { kind: 'store', target: part(node.left.object), value: part(node.right) };
      }
      return { kind: 'operator', symbol: node.operator, operands: [part(node.left), part(node.right)] };
  }
  throw new UserError(`a case cannot hold a ${node.type}`);
}

/** A case reads like C++, and parses as JavaScript once `::`, `auto` and assignment to a call are respelled. */
export function parseCase(code: string): { statements: Statement[]; result: Use } {
  const respellings: Record<string, string> = { '::': '$', 'auto ': 'let ', ') = ': ').$ = ' };
  const script = code.replace(/"[^"]*"|::|\bauto |\) = /g, (found) => respellings[found] ?? found);
  const variables = new Set<string>();
  const statements = parse(script, { ecmaVersion: 2022 }).body.map((node): Statement => {
    if (node.type === 'ExpressionStatement') return { value: useOf(node.expression, variables) };
    const declared = node.type === 'VariableDeclaration' ? node.declarations[0] : undefined;
    if (declared?.id.type !== 'Identifier' || !declared.init) throw new UserError(`a case cannot hold a ${node.type}`);
    const value = useOf(declared.init, variables);
    variables.add(declared.id.name);
    return { declares: declared.id.name, value };
  });
  const last = statements.pop();
  if (!last || last.declares) throw new UserError('a case ends in an expression');
  return { statements, result: last.value };
}
