import { OPERATOR_METHODS, UNARY_OPERATOR_METHODS } from '../../../src/reference/index.ts';
import { outerKey } from '../../../src/schema/keys.ts';
import { lastName } from '../../../src/util/names.ts';
import type { Call, EnumValue, Expression, Literal, Program, Snippet } from './program.ts';

/** How the languages that call Qt much as C++ does differ from it. */
interface Dialect {
  declaration: string;
  construction: string;
  scope: string;
  brackets: [open: string, close: string];
  literal?(literal: Literal): string;
  enumValue?(value: EnumValue): string;
  /** For a language without operator overloading. */
  operatorMethod?(call: Call): string | undefined;
}

function operand(node: Expression, dialect: Dialect): string {
  const code = expression(node, dialect);
  return node.kind === 'operator' && !dialect.operatorMethod ? `(${code})` : code;
}

function invocation(call: Call, dialect: Dialect): string {
  const { kind, key, owner, member, receiver, args, symbol } = call;
  const list = `(${args.map((arg) => expression(arg, dialect)).join(', ')})`;
  if (kind === 'construct') return `${dialect.construction}${outerKey(key).replaceAll('::', dialect.scope)}${list}`;
  if (!receiver) return `${kind === 'static' ? owner + dialect.scope : ''}${member.name}${list}`;
  const object = operand(receiver, dialect);
  if (kind === 'method') return `${object}.${member.name}${member.kind === 'property' ? '' : list}`;
  const method = dialect.operatorMethod?.(call);
  if (method) return `${object}.${method}${list}`;
  return args[0] ? `${object} ${symbol} ${operand(args[0], dialect)}` : `${symbol}${object}`;
}

function expression(node: Expression, dialect: Dialect): string {
  switch (node.kind) {
    case 'literal':
      return dialect.literal?.(node) ?? node.text;
    case 'variable':
      return node.name;
    case 'enum':
      return dialect.enumValue?.(node) ?? node.key.replaceAll('::', dialect.scope);
    case 'list':
      return dialect.brackets.join(node.items.map((item) => expression(item, dialect)).join(', '));
    case 'store':
      return `${expression(node.target, dialect)}${dialect.operatorMethod ? '.value' : ''} = ${expression(node.value, dialect)}`;
    default:
      return invocation(node, dialect);
  }
}

function rendererOf(dialect: Dialect): (program: Program) => Snippet {
  return ({ statements, result }) => ({
    statements: statements.map(
      ({ declares, value }) =>
        `${declares ? `${dialect.declaration}${declares} = ` : ''}${expression(value, dialect)};`,
    ),
    result: expression(result, dialect),
  });
}

function scopedValue({ owner, member }: EnumValue): string {
  return [owner, member.enum, lastName(member.name)].filter(Boolean).join('.');
}

export const renderCpp = rendererOf({ declaration: 'auto ', construction: '', scope: '::', brackets: ['{', '}'] });

export const renderCSharp = rendererOf({
  declaration: 'var ',
  construction: 'new ',
  scope: '.',
  brackets: ['new[] { ', ' }'],
  enumValue: scopedValue,
});

export function pythonSpelling(literal: string): string {
  return literal.replace(/^true$/, 'True').replace(/^false$/, 'False');
}

export const renderPython = rendererOf({
  declaration: '',
  construction: '',
  scope: '.',
  brackets: ['[', ']'],
  literal: ({ text }) => pythonSpelling(text),
  enumValue: (value) =>
    value.member.qualifiers?.includes('scoped') ? scopedValue(value) : `${value.owner}.${value.member.name}`,
});

/** JavaScript over the reference implementation, from a program that was resolved for C++. */
export const renderReference = rendererOf({
  declaration: 'const ',
  construction: 'new ',
  scope: '.',
  brackets: ['[', ']'],
  operatorMethod: ({ symbol, args }) =>
    (args.length > 0 ? OPERATOR_METHODS : UNARY_OPERATOR_METHODS).get(`operator${symbol}`),
});

export function snippetText({ statements, result }: Snippet, separator = ' '): string {
  return [...statements, result].join(separator);
}
