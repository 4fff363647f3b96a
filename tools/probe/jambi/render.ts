import type { Call, Expression, Literal, Program, Snippet } from '../cases/program.ts';

const NOT_FINITE = new Map([
  ['inf', 'Double.POSITIVE_INFINITY'],
  ['-inf', 'Double.NEGATIVE_INFINITY'],
  ['nan', 'Double.NaN'],
]);

function literal({ type, text }: Literal, wanted: string | undefined): string {
  if (type !== 'float') return text;
  const named = NOT_FINITE.get(text.toLowerCase().replace('inity', ''));
  if (wanted !== 'float') return named ?? text;
  return named?.replace('Double', 'Float') ?? `${text}f`;
}

function argumentList(args: Expression[], { member }: Call): string {
  return `(${args.map((arg, index) => expression(arg, member.params?.[index]?.type)).join(', ')})`;
}

function invocation(call: Call): string {
  const { kind, owner, member, receiver, args } = call;
  const [first, ...others] = args;
  if (kind === 'construct') {
    return member.name === 'clone' && first
      ? `${expression(first)}.clone()`
      : `new ${owner}${argumentList(args, call)}`;
  }
  if (!receiver || member.qualifiers?.includes('static')) {
    return `${owner}.${member.name}${argumentList(receiver && kind === 'operator' ? [receiver, ...args] : args, call)}`;
  }
  // `2 * point` and `stream << point` are methods of the point.
  const swapped = kind === 'operator' && receiver.type !== owner && first?.type === owner;
  const [object, rest] = swapped ? [first, [receiver, ...others]] : [receiver, args];
  return `${expression(object)}.${member.name}${argumentList(rest, call)}`;
}

function expression(node: Expression, wanted?: string): string {
  switch (node.kind) {
    case 'literal':
      return literal(node, wanted);
    case 'variable':
      return node.name;
    case 'enum':
      return [node.owner, node.member.kind === 'enum-value' && node.member.enum, node.member.name]
        .filter(Boolean)
        .join('.');
    case 'list':
      return `List.of(${node.items.map((item) => expression(item)).join(', ')})`;
    case 'store':
      return `${expression(node.target)} = ${expression(node.value)}`;
    default:
      if (node.symbol === '!=') return `!${invocation(node)}`;
      return node.member.name === 'compareTo' ? `${invocation(node)} ${node.symbol} 0` : invocation(node);
  }
}

/** Undefined for a case that writes through a returned reference, which Java cannot say. */
export function renderJava({ statements, result }: Program): Snippet | undefined {
  if (statements.some(({ value }) => value.kind === 'store')) return undefined;
  return {
    statements: statements.map(({ declares, value }) => `${declares ? `var ${declares} = ` : ''}${expression(value)};`),
    result: expression(result),
  };
}
