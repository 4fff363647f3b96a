import { type AnyNode, parse } from 'acorn';
import { UserError } from '../schema/errors.ts';
import type { Literal, Statement, Use } from '../schema/use.ts';

// C++ over keys parses as JavaScript once `::`, `auto` and assignment to a call are respelled.
const [SCOPE, REFERENCE] = ['$$', '$$reference'];
const RESPELLINGS = new Map(Object.entries({ '::': SCOPE, 'auto ': 'let ', ') = ': `).${REFERENCE} = ` }));

type Holes = ReadonlyMap<string, Use>;

function literalOf(value: unknown, text: string): Literal {
  if (typeof value === 'number') return { kind: 'literal', type: /^(?:\d+|0x.+)$/.test(text) ? 'int' : 'float', text };
  return { kind: 'literal', type: typeof value === 'boolean' ? 'bool' : 'string', text };
}

function named(name: string, holes: Holes): Use {
  const hole = holes.get(name);
  if (hole) return hole;
  if (name.startsWith('$')) throw new UserError(`nothing fills ${name}`);
  if (name === 'nullptr') return { kind: 'literal', type: 'null', text: name };
  return { kind: 'name', key: name.replaceAll(SCOPE, '::') };
}

function useOf(node: AnyNode, holes: Holes): Use {
  const part = (child: AnyNode): Use => useOf(child, holes);
  switch (node.type) {
    case 'Literal':
      return literalOf(node.value, node.raw ?? '');
    case 'Identifier':
      return named(node.name, holes);
    case 'ArrayExpression':
      return { kind: 'list', items: node.elements.flatMap((item) => (item ? part(item) : [])) };
    case 'MemberExpression':
      if (node.computed) return { kind: 'operator', symbol: '[]', operands: [part(node.object), part(node.property)] };
      if (node.property.type !== 'Identifier') break;
      if (node.property.name === REFERENCE) return part(node.object);
      return { kind: 'name', key: node.property.name.replaceAll(SCOPE, '::'), receiver: part(node.object) };
    case 'CallExpression': {
      const callee = part(node.callee);
      if (callee.kind !== 'name') throw new UserError(`a ${node.callee.type} cannot be called`);
      return { ...callee, kind: 'call', args: node.arguments.map(part) };
    }
    case 'UnaryExpression': {
      const operand = part(node.argument);
      if (operand.kind === 'literal') return { ...operand, text: node.operator + operand.text };
      return { kind: 'operator', symbol: node.operator, operands: [operand] };
    }
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
      if (node.operator === '=') return { kind: 'store', target: part(node.left), value: part(node.right) };
      return { kind: 'operator', symbol: node.operator, operands: [part(node.left), part(node.right)] };
  }
  throw new UserError(`a ${node.type} is no use of Qt`);
}

/** Reads C++ over keys: statements, and a last expression. `holes` gives what names such as `$this` stand for. */
export function parseProgram(code: string, holes: Holes = new Map()): { statements: Statement[]; result: Use } {
  const script = code.replace(/"[^"]*"|::|\bauto |\) = /g, (found) => RESPELLINGS.get(found) ?? found);
  const known = new Map(holes);
  const statements = parse(script, { ecmaVersion: 2022 }).body.map((node): Statement => {
    if (node.type === 'ExpressionStatement') return { value: useOf(node.expression, known) };
    const declared = node.type === 'VariableDeclaration' ? node.declarations[0] : undefined;
    if (declared?.id.type !== 'Identifier' || !declared.init) throw new UserError(`a ${node.type} is no use of Qt`);
    const value = useOf(declared.init, known);
    known.set(declared.id.name, { kind: 'hole', text: declared.id.name });
    return { declares: declared.id.name, value };
  });
  const last = statements.pop();
  if (!last || last.declares) throw new UserError('a program ends in an expression');
  return { statements, result: last.value };
}

/** Reads one expression, such as `$this.position().toPoint()`. */
export function parseUse(code: string, holes?: Holes): Use {
  return parseProgram(code, holes).result;
}
