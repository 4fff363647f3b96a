import { type AnyNode, type CallExpression, parse } from 'acorn';
import { BINDINGS } from '../../../src/bindings/index.ts';
import { lineage } from '../../../src/model/lineage.ts';
import type { ColumnId } from '../../../src/schema/columns.ts';
import { UserError } from '../../../src/schema/errors.ts';
import { outerKey } from '../../../src/schema/keys.ts';
import type { ClassEntry, MemberRow } from '../../../src/schema/model.ts';
import type { ApiMember } from '../../../src/schema/snapshot.ts';
import { lastName } from '../../../src/util/names.ts';
import { alignedMember, chooseCppOverload, typeName } from './overloads.ts';
import type { Call, Expression, Literal, NativeMember, Program, Statement, TypeName } from './program.ts';

export type EntryOf = (classKey: string) => ClassEntry | undefined;

interface Place {
  entry: ClassEntry;
  row: MemberRow;
}

const MODULES = ['QtCore', 'QtGui', 'QtWidgets'];

/** The column lacks something that the case uses. */
class Unavailable extends Error {}

/** A case reads like C++, and parses as JavaScript once `::`, `auto` and assignment to a call are respelled. */
function parseCase(code: string): AnyNode[] {
  const respellings: Record<string, string> = { '::': '$', 'auto ': 'let ', ') = ': ').$ = ' };
  const script = code.replace(/"[^"]*"|::|\bauto |\) = /g, (found) => respellings[found] ?? found);
  return parse(script, { ecmaVersion: 2022 }).body;
}

function literalOf(value: unknown, text: string): Literal {
  if (typeof value === 'number') return { kind: 'literal', type: /^(?:\d+|0x.+)$/.test(text) ? 'int' : 'float', text };
  return { kind: 'literal', type: typeof value === 'boolean' ? 'bool' : 'string', text };
}

class Resolver {
  private readonly variables = new Map<string, TypeName>();
  private readonly entryOf: EntryOf;
  private readonly column: ColumnId;

  constructor(entryOf: EntryOf, column: ColumnId) {
    this.entryOf = entryOf;
    this.column = column;
  }

  statement(node: AnyNode): Statement {
    if (node.type === 'ExpressionStatement') return { value: this.expression(node.expression) };
    const declared = node.type === 'VariableDeclaration' ? node.declarations[0] : undefined;
    if (declared?.id.type !== 'Identifier' || !declared.init) throw new UserError(`a case cannot hold a ${node.type}`);
    const value = this.expression(declared.init);
    this.variables.set(declared.id.name, value.type);
    return { declares: declared.id.name, value };
  }

  private expression(node: AnyNode): Expression {
    switch (node.type) {
      case 'Literal':
        return literalOf(node.value, node.raw ?? '');
      case 'Identifier':
        return this.named(node.name);
      case 'ArrayExpression':
        return {
          kind: 'list',
          type: 'list',
          items: node.elements.flatMap((item) => (item ? this.expression(item) : [])),
        };
      case 'CallExpression':
        return this.invocation(node);
      case 'UnaryExpression': {
        const operand = this.expression(node.argument);
        if (operand.kind === 'literal') return { ...operand, text: node.operator + operand.text };
        return this.operator(node.operator, operand, []);
      }
      case 'BinaryExpression':
      case 'AssignmentExpression': {
        const value = this.expression(node.right);
        if (node.left.type !== 'MemberExpression')
          return this.operator(node.operator, this.expression(node.left), [value]);
        return { kind: 'store', type: 'void', target: this.expression(node.left.object), value };
      }
      default:
        throw new UserError(`a case cannot hold a ${node.type}`);
    }
  }

  private named(name: string): Expression {
    const type = this.variables.get(name);
    if (type) return { kind: 'variable', type, name };
    const key = name.replaceAll('$', '::');
    const place = this.find(outerKey(key), lastName(key));
    const native = this.native(place, place.row.columns[this.column]?.forms[0]?.member);
    return { kind: 'enum', type: place.row.enum ?? 'int', ...native };
  }

  private invocation({ callee, arguments: nodes }: CallExpression): Call {
    const args = nodes.map((node) => this.expression(node));
    if (callee.type === 'MemberExpression' && callee.property.type === 'Identifier') {
      const receiver = this.expression(callee.object);
      return this.call('method', this.find(receiver.type, callee.property.name), args, receiver);
    }
    if (callee.type !== 'Identifier') throw new UserError(`a case cannot call a ${callee.type}`);
    const key = callee.name.replaceAll('$', '::');
    if (this.entryOf(key)) return { ...this.call('construct', this.find(key, lastName(key)), args), type: key };
    return this.call(outerKey(key) ? 'static' : 'function', this.find(outerKey(key), lastName(key)), args);
  }

  private operator(symbol: string, receiver: Expression, args: Expression[]): Call {
    const owner = this.entryOf(receiver.type) ? receiver.type : (args[0]?.type ?? '');
    return { ...this.call('operator', this.find(owner, `operator${symbol}`), args, receiver), symbol };
  }

  private call(kind: Call['kind'], place: Place, args: Expression[], receiver?: Expression): Call {
    const { row } = place;
    const types = args.map(({ type }) => type);
    const overload = chooseCppOverload(row, types, receiver?.type);
    if (!overload) throw new UserError(`no overload of ${row.key} takes (${types.join(', ')})`);
    // Python needs the name alone; whether the binding takes these arguments is what the run will tell.
    const byName = BINDINGS[this.column].language === 'python' ? row.columns[this.column]?.forms[0]?.member : undefined;
    const native = this.native(place, alignedMember(row, overload, this.column, types) ?? byName);
    return { kind, type: typeName(overload.column, overload.member.result), receiver, args, ...native };
  }

  private find(classKey: string, name: string): Place {
    const entries = classKey ? lineage(this.entryOf, classKey) : MODULES.flatMap((key) => this.entryOf(key) ?? []);
    for (const entry of entries) {
      const row = entry.members.find((each) => each.name === name);
      if (row) return { entry, row };
    }
    throw new UserError(`${classKey ? `${classKey}::` : ''}${name} is not a known key`);
  }

  private native({ entry, row }: Place, member: ApiMember | undefined): NativeMember {
    const [cell, classCell] = [row.columns[this.column], entry.columns[this.column]];
    if (cell?.status !== 'present' || !member) throw new Unavailable();
    const owner = cell.owner ?? classCell?.names[0] ?? entry.key;
    return { key: row.key, owner, module: cell.module ?? classCell?.module ?? entry.module, member };
  }
}

/** A case in the names that the model gives a column. Undefined if the column lacks one of its members. */
export function resolveCase(code: string, entryOf: EntryOf, column: ColumnId): Program | undefined {
  const resolver = new Resolver(entryOf, column);
  try {
    const statements = parseCase(code).map((node) => resolver.statement(node));
    const last = statements.pop();
    if (!last || last.declares) throw new UserError('a case ends in an expression');
    return { statements, result: last.value };
  } catch (error) {
    if (error instanceof Unavailable) return undefined;
    if (!(error instanceof UserError || error instanceof SyntaxError)) throw error;
    throw new UserError(`In the case \`${code}\`: ${error.message}`);
  }
}
