import { innerType } from '../../../src/bindings/rust/types.ts';
import type { Call, Expression, List, Literal, NativeMember, Program, Snippet } from '../cases/program.ts';

/** Code with the Rust type of its value, which decides how it is passed on. */
interface Typed {
  code: string;
  type: string;
  /** It needs parentheses before a method call or as an operand. */
  loose?: boolean;
}

type Variables = Map<string, string>;

const NOT_FINITE = new Map([
  ['inf', 'INFINITY'],
  ['-inf', 'NEG_INFINITY'],
  ['nan', 'NAN'],
]);
const FLOATS = new Map(Object.entries({ c_double: 'f64', f64: 'f64', c_float: 'f32', f32: 'f32' }));
const POINTER = /^\*(?:mut|const) /;

function tight({ code, loose }: Typed): string {
  return loose ? `(${code})` : code;
}

function literal({ type, text }: Literal, wanted: string): Typed {
  const float = FLOATS.get(wanted);
  if (type === 'string') {
    const code = text.replace(/\\(?:u([\da-f]{4})|.)/gi, (escaped, hex) => (hex ? `\\u{${hex}}` : escaped));
    return { code: `qs(${code})`, type: 'CppBox<QString>' };
  }
  // Rust widens no integer by itself, so the literal is spelled as a Rust programmer would.
  if (type === 'int' && float) return { code: `${text}.0`, type: wanted };
  const named = NOT_FINITE.get(text.toLowerCase().replace('inity', ''));
  return { code: named ? `${float ?? 'f64'}::${named}` : text, type: type === 'int' ? 'c_int' : type };
}

/** `['qt_core', 'q_line_f']` for an item whose page is `qt_core/q_line_f/struct.IntersectType.html`. */
function modulesOf({ member }: NativeMember): string[] {
  return member.page?.split('/').slice(0, -1) ?? [];
}

function vector({ items }: List, wanted: string, variables: Variables): Typed {
  const type = innerType(wanted);
  const appends = items.map((item) => `v.push_back(${argument(item, 'impl CastInto', variables)});`);
  return { code: `{ ${[`let v = ${type}::new_0a();`, ...appends].join(' ')} v }`, type: `CppBox<${type}>` };
}

function argument(node: Expression, wanted: string, variables: Variables): string {
  const value = expression(node, variables, wanted);
  if (value.type.startsWith('CppBox<')) {
    // An operator's trait takes the `Ref` itself, where a function takes whatever casts to one.
    return wanted.startsWith('impl ') ? `&${tight(value)}` : `${tight(value)}.as_ref()`;
  }
  if (wanted.startsWith('QFlags<') && !value.type.startsWith('QFlags<')) return `${tight(value)}.into()`;
  const float = FLOATS.get(wanted);
  return float && value.type === 'c_int' ? `${tight(value)} as ${float}` : tight(value);
}

function invocation(call: Call, variables: Variables): Typed {
  const { kind, owner, member, receiver, args, symbol } = call;
  const type = member.result ?? '()';
  const passed = (nodes: Expression[]): string =>
    nodes.map((node, index) => argument(node, member.params?.[index]?.type ?? '', variables)).join(', ');
  if (member.kind === 'function') {
    const path = [...modulesOf(call), member.name].join('::');
    return { code: `${path}(${passed(receiver ? [receiver, ...args] : args)})`, type };
  }
  if (!receiver || kind === 'static') return { code: `${owner}::${member.name}(${passed(args)})`, type };
  const object = expression(receiver, variables);
  if (!member.implements || !symbol) return { code: `${tight(object)}.${member.name}(${passed(args)})`, type };
  // Arithmetic is implemented on a reference to the box, and comparison on the box.
  const left = `${object.type.startsWith('CppBox<') && type !== 'bool' ? '&' : ''}${tight(object)}`;
  return { code: args.length > 0 ? `${left} ${symbol} ${passed(args)}` : `${symbol}${left}`, type, loose: true };
}

function expression(node: Expression, variables: Variables, wanted = ''): Typed {
  switch (node.kind) {
    case 'literal':
      return literal(node, wanted);
    case 'variable':
      return { code: node.name, type: variables.get(node.name) ?? '' };
    case 'enum':
      return { code: [...modulesOf(node).slice(1), node.member.enum, node.member.name].join('::'), type: node.type };
    case 'list':
      return vector(node, wanted, variables);
    case 'store': {
      const target = expression(node.target, variables);
      return { code: `${target.code} = ${argument(node.value, target.type, variables)}`, type: '()' };
    }
    default: {
      const value = invocation(node, variables);
      if (!POINTER.test(value.type)) return value;
      return { code: `*${value.code}`, type: value.type.replace(POINTER, ''), loose: true };
    }
  }
}

/** The snippet is the body of an `unsafe` block, with the crates' items in scope. */
export function renderRust({ statements, result }: Program): Snippet {
  const variables: Variables = new Map();
  const lines = statements.map(({ declares, value }) => {
    const { code, type } = expression(value, variables);
    if (!declares) return `${code};`;
    // A C++ variable copies what a returned reference refers to, which may be a temporary.
    const copied = type.startsWith('Ref<') ? innerType(type) : undefined;
    variables.set(declares, copied ? `CppBox<${copied}>` : type);
    return `let ${declares} = ${copied ? `${copied}::new_copy(${code})` : code};`;
  });
  return { statements: lines, result: expression(result, variables).code };
}
