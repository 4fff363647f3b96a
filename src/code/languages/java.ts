import type { Literal } from '../../schema/use.ts';
import { type Builtin, type Call, type Connection, type Named, type Resolved, Unavailable } from '../resolved.ts';
import {
  type Context,
  type Fragment,
  holeFragment,
  inModule,
  type LanguageWriter,
  slotBySignature,
  tight,
} from './language.ts';

const NOT_FINITE = new Map([
  ['inf', 'Double.POSITIVE_INFINITY'],
  ['-inf', 'Double.NEGATIVE_INFINITY'],
  ['nan', 'Double.NaN'],
]);

function literal({ type, text }: Literal, wanted: string | undefined): string {
  if (type !== 'float') return type === 'null' ? 'null' : text;
  const named = NOT_FINITE.get(text.toLowerCase().replace('inity', ''));
  if (wanted !== 'float') return named ?? text;
  return named?.replace('Double', 'Float') ?? `${text}f`;
}

function invocation(call: Call, context: Context): string {
  const { kind, owner, member, receiver, args } = call;
  const list = (nodes: Resolved[]): string =>
    `(${nodes.map((node, index) => expression(node, context, member.params?.[index]?.type).text).join(', ')})`;
  const [first, ...others] = args;
  if (kind === 'method' && receiver?.type === 'string') throw new Unavailable("QString's methods on a Java string");
  if (member.kind === 'enum') return `${inModule(call, context)}.${member.name}.resolve${list(args)}`;
  if (member.kind === 'flags') return `new ${inModule(call, context)}.${member.name}${list(args)}`;
  if (kind === 'construct') {
    const isCopy = member.name === 'clone' && first;
    return isCopy ? `${tight(expression(first, context))}.clone()` : `new ${inModule(call, context)}${list(args)}`;
  }
  if (!receiver || member.qualifiers?.includes('static')) {
    return `${inModule(call, context)}.${member.name}${list(receiver && kind === 'operator' ? [receiver, ...args] : args)}`;
  }
  // `2 * point` and `stream << point` are methods of the point.
  const swapped = kind === 'operator' && receiver.type !== owner && first?.type === owner;
  const [object, rest] = swapped ? [first, [receiver, ...others]] : [receiver, args];
  return `${tight(expression(object, context))}.${member.name}${list(rest)}`;
}

function named(node: Named, context: Context): string {
  const { row, member, receiver } = node;
  const holder = receiver ? tight(expression(receiver, context)) : inModule(node, context);
  if (member.kind !== 'method') {
    return [holder, member.kind === 'enum-value' && member.enum, member.name].filter(Boolean).join('.');
  }
  return row.kind === 'field' ? `${holder}.${member.name}()` : `${holder}::${member.name}`;
}

function builtin({ symbol, operands, type }: Builtin, context: Context): Fragment {
  const [left = '', right] = operands.map((node) => tight(expression(node, context)));
  if (symbol === '[]') return { text: `${left}.get(${right})` };
  if (/^[A-Z]/.test(type)) {
    if (symbol !== '|') throw new Unavailable(`${symbol} on flags`);
    return { text: `${left}.combined(${right})` };
  }
  return { text: right === undefined ? symbol + left : `${left} ${symbol} ${right}`, loose: true };
}

function connection({ signal, slot }: Connection, context: Context): string {
  const connect = `${named(signal, context)}.connect`;
  if (!context.binding.connectsBySignature) return `${connect}(${expression(slot, context).text})`;
  const { receiver, signature } = slotBySignature(slot);
  return `${connect}(${receiver ? expression(receiver, context).text : 'this'}, "${signature}")`;
}

function expression(node: Resolved, context: Context, wanted?: string): Fragment {
  switch (node.kind) {
    case 'literal':
      return { text: literal(node, wanted) };
    case 'hole':
      return holeFragment(node);
    case 'class':
      return { text: inModule(node, context) };
    case 'name':
      return { text: named(node, context) };
    case 'builtin':
      return builtin(node, context);
    case 'connect':
      return { text: connection(node, context) };
    case 'list': {
      const items = node.items.map((item) => expression(item, context).text);
      return { text: `${context.use('java.util', 'List')}.of(${items.join(', ')})` };
    }
    case 'store':
      if (node.target.kind !== 'hole') throw new Unavailable('a write through a reference');
      return { text: `${node.target.text} = ${expression(node.value, context).text}`, loose: true };
    default: {
      const text = invocation(node, context);
      if (node.symbol === '!=') return { text: `!${text}`, loose: true };
      const compares = node.symbol && node.member.name === 'compareTo';
      return compares ? { text: `${text} ${node.symbol} 0`, loose: true } : { text };
    }
  }
}

export const javaWriter: LanguageWriter = {
  expression: (node, context) => expression(node, context),
  declaration: (name, value, context) => `var ${name} = ${expression(value, context).text}`,
};
