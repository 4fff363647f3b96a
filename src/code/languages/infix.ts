import type { Literal } from '../../schema/use.ts';
import type { Call, Connection, Named, Resolved } from '../resolved.ts';
import {
  type Context,
  type Fragment,
  holeFragment,
  inModule,
  type LanguageWriter,
  operandsOf,
  tight,
} from './language.ts';

export type Write = (node: Resolved) => Fragment;

/** How the languages that call Qt much as C++ does differ from it. */
export interface Dialect {
  declaration: string;
  construction: string;
  scope: string;
  /** What reaches a member through a pointer, if not a dot. */
  arrow?: string;
  /** What takes a member function without calling it. */
  addressOf?: string;
  brackets: [open: string, close: string];
  /** The operators that it spells otherwise. */
  symbols?: Readonly<Record<string, string>>;
  literal?(literal: Literal): string;
  /** The path of an enum value from its class or module, if not its name alone. */
  enumValue?(value: Named): string;
  connection?(connection: Connection, write: Write, context: Context): string;
  /** The function that the language has for a special method: `len` for `__len__`. */
  protocol?(name: string, context: Context): string | undefined;
  /** For a language without operator overloading. */
  operatorMethod?(call: Call): string | undefined;
}

export function infixWriter(dialect: Dialect): LanguageWriter {
  function staticPath(node: Named | Call, name: string, context: Context): string {
    const owner = node.owner.replaceAll('::', dialect.scope);
    return inModule(node, context, node.isFree ? name : owner + dialect.scope + name);
  }

  function memberOf(receiver: Resolved, name: string, context: Context): string {
    return `${tight(expression(receiver, context))}${(receiver.pointer && dialect.arrow) || '.'}${name}`;
  }

  function operation(cppSymbol: string, [left = '', right]: string[]): Fragment {
    const symbol = dialect.symbols?.[cppSymbol] ?? cppSymbol;
    if (symbol === '[]') return { text: `${left}[${right}]` };
    return { text: right === undefined ? symbol + left : `${left} ${symbol} ${right}`, loose: true };
  }

  function invocation(call: Call, context: Context): Fragment {
    const { kind, owner, member, receiver, args, symbol } = call;
    const method = symbol && dialect.operatorMethod?.(call);
    if (receiver && symbol && !method)
      return operation(
        symbol,
        [receiver, ...args].map((node) => tight(expression(node, context))),
      );
    const list = `(${args.map((arg) => expression(arg, context).text).join(', ')})`;
    if (kind === 'construct') {
      return { text: dialect.construction + inModule(call, context, owner.replaceAll('::', dialect.scope)) + list };
    }
    const protocol = receiver && args.length === 0 && dialect.protocol?.(member.name, context);
    if (protocol) return { text: `${protocol}(${expression(receiver, context).text})` };
    const name = method || member.name;
    const callee = receiver ? memberOf(receiver, name, context) : staticPath(call, name, context);
    if (member.kind !== 'property') return { text: callee + list };
    // A getter and its setter may be one property.
    return args[0] ? { text: `${callee} = ${expression(args[0], context).text}`, loose: true } : { text: callee };
  }

  function named(node: Named, context: Context): string {
    const { row, member, receiver } = node;
    if (row.kind === 'enum-value') return staticPath(node, dialect.enumValue?.(node) ?? member.name, context);
    if (dialect.addressOf && member.params) return dialect.addressOf + staticPath(node, member.name, context);
    return receiver ? memberOf(receiver, member.name, context) : staticPath(node, member.name, context);
  }

  function expression(node: Resolved, context: Context): Fragment {
    const write: Write = (part) => expression(part, context);
    switch (node.kind) {
      case 'literal':
        return { text: dialect.literal?.(node) ?? node.text };
      case 'hole':
        return holeFragment(node);
      case 'class':
        return { text: inModule(node, context) };
      case 'name':
        return { text: named(node, context) };
      case 'builtin':
        return operation(node.symbol, operandsOf(node, write));
      case 'list':
        return { text: dialect.brackets.join(node.items.map((item) => write(item).text).join(', ')) };
      case 'store': {
        const suffix = dialect.operatorMethod && node.target.kind === 'method' ? '.value' : '';
        return { text: `${write(node.target).text}${suffix} = ${write(node.value).text}`, loose: true };
      }
      case 'connect':
        return {
          text:
            dialect.connection?.(node, write, context) ??
            `${write(node.signal).text}.connect(${write(node.slot).text})`,
        };
      default:
        return invocation(node, context);
    }
  }

  return {
    expression,
    declaration: (name, value, context) => `${dialect.declaration}${name} = ${expression(value, context).text}`,
  };
}
