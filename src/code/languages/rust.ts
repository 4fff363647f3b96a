import { innerType } from '../../bindings/rust/types.ts';
import type { Hole, Literal } from '../../schema/use.ts';
import type { Call, Named, NativeClass, NativeMember, Resolved } from '../resolved.ts';
import { type Context, type Fragment, holeFragment, inModule, type LanguageWriter, tight } from './language.ts';

/** Code with the Rust type of its value, which decides how it is passed on. */
interface Typed extends Fragment {
  type: string;
}

const NOT_FINITE = new Map([
  ['inf', 'INFINITY'],
  ['-inf', 'NEG_INFINITY'],
  ['nan', 'NAN'],
]);
const FLOATS = new Map(Object.entries({ c_double: 'f64', f64: 'f64', c_float: 'f32', f32: 'f32' }));
const PLAIN_TYPES = new Map(Object.entries({ int: 'c_int', string: 'CppBox<QString>' }));
const POINTER = /^\*(?:mut|const) /;

function literal({ type, text }: Literal, wanted: string, context: Context): Typed {
  const float = FLOATS.get(wanted);
  if (type === 'null') return { text: context.use('cpp_core', 'NullPtr'), type };
  if (type === 'string') {
    const code = text.replace(/\\(?:u([\da-f]{4})|.)/gi, (escaped, hex) => (hex ? `\\u{${hex}}` : escaped));
    return { text: `${inModule({ owner: 'qs', module: 'QtCore' }, context)}(${code})`, type: 'CppBox<QString>' };
  }
  // Rust widens no integer by itself, so the literal is spelled as a Rust programmer would.
  if (type === 'int' && float) return { text: `${text}.0`, type: wanted };
  const named = NOT_FINITE.get(text.toLowerCase().replace('inity', ''));
  return { text: named ? `${float ?? 'f64'}::${named}` : text, type: type === 'int' ? 'c_int' : type };
}

/** A value of a Qt class is taken to be in a box, as a constructor gives it. */
function holeType({ text, type = '', pointer }: Hole, { variables }: Context): string {
  const boxed = /^Q[A-Z]/.test(type) && `${pointer ? 'Ptr' : 'CppBox'}<${type}>`;
  return variables.get(text) ?? PLAIN_TYPES.get(type) ?? (boxed || type);
}

/** A nested class is in a module that is named after the outer one: `q_text_layout::FormatRange`. */
function classPath(node: NativeClass, context: Context): string {
  const snakeCase = (name: string): string =>
    name.replace(/(?<=.)(?=[A-Z][a-z])|(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();
  return inModule(node, context, node.owner.replace(/\w+(?=::)/g, snakeCase));
}

/** `['qt_core', 'q_line_f']` for an item whose page is `qt_core/q_line_f/struct.IntersectType.html`. */
function modulesOf({ member }: NativeMember): string[] {
  return member.page?.split('/').slice(0, -1) ?? [];
}

function named(node: Named, context: Context): Typed {
  const { member, receiver } = node;
  if (receiver) {
    return { text: `${tight(expression(receiver, context))}.${member.name}()`, type: member.result ?? '' };
  }
  const [crate, ...modules] = modulesOf(node);
  if (!crate) return { text: `${classPath(node, context)}::${member.name}`, type: member.result ?? '' };
  const path = [...modules, member.kind === 'enum-value' && member.enum, member.name].filter(Boolean);
  return { text: context.use(crate, path.join('::')), type: node.type };
}

function vector(items: Resolved[], wanted: string, context: Context): Typed {
  const type = innerType(wanted);
  const appends = items.map((item) => `v.push_back(${argument(item, 'impl CastInto', context)});`);
  return { text: `{ ${[`let v = ${type}::new_0a();`, ...appends].join(' ')} v }`, type: `CppBox<${type}>` };
}

function argument(node: Resolved, wanted: string, context: Context): string {
  const value = expression(node, context, wanted);
  if (/^(?:Cpp|Q)Box</.test(value.type)) {
    // An operator's trait takes the `Ref` itself, where a function takes whatever casts to one.
    return wanted.startsWith('impl ') ? `&${tight(value)}` : `${tight(value)}.as_ref()`;
  }
  if (wanted.startsWith('QFlags<') && !value.type.startsWith('QFlags<')) return `${tight(value)}.into()`;
  const float = FLOATS.get(wanted);
  return float && value.type === 'c_int' ? `${tight(value)} as ${float}` : tight(value);
}

function invocation(call: Call, context: Context): Typed {
  const { kind, member, receiver, args, symbol } = call;
  const type = member.result ?? '()';
  const passed = (nodes: Resolved[]): string =>
    nodes.map((node, index) => argument(node, member.params?.[index]?.type ?? '', context)).join(', ');
  if (member.kind === 'function') {
    const path = [...modulesOf(call), member.name].join('::');
    return { text: `${path}(${passed(receiver ? [receiver, ...args] : args)})`, type };
  }
  if (!receiver || kind === 'static' || member.qualifiers?.includes('static')) {
    return { text: `${classPath(call, context)}::${member.name}(${passed(args)})`, type };
  }
  const object = expression(receiver, context);
  if (!member.implements || !symbol) return { text: `${tight(object)}.${member.name}(${passed(args)})`, type };
  // Arithmetic is implemented on a reference to the box, and comparison on the box.
  const left = `${object.type.startsWith('CppBox<') && type !== 'bool' ? '&' : ''}${tight(object)}`;
  return { text: args.length > 0 ? `${left} ${symbol} ${passed(args)}` : `${symbol}${left}`, type, loose: true };
}

function expression(node: Resolved, context: Context, wanted = ''): Typed {
  switch (node.kind) {
    case 'literal':
      return literal(node, wanted, context);
    case 'hole':
      return { ...holeFragment(node), type: holeType(node, context) };
    case 'class':
      return { text: classPath(node, context), type: '' };
    case 'name':
      return named(node, context);
    case 'builtin': {
      const [left = '', right] = node.operands.map((operand) => tight(expression(operand, context)));
      const text = right === undefined ? node.symbol.replace('~', '!') + left : `${left} ${node.symbol} ${right}`;
      const isFlags = node.symbol === '|' && /^[A-Z]/.test(node.type);
      return { text, type: isFlags ? `QFlags<${node.type}>` : (PLAIN_TYPES.get(node.type) ?? node.type), loose: true };
    }
    case 'connect':
      return {
        text: `${named(node.signal, context).text}.connect(${argument(node.slot, 'impl ', context)})`,
        type: '',
      };
    case 'list':
      return vector(node.items, wanted, context);
    case 'store': {
      const target = expression(node.target, context);
      return { text: `${target.text} = ${argument(node.value, target.type, context)}`, type: '()' };
    }
    default: {
      const value = invocation(node, context);
      if (!POINTER.test(value.type)) return value;
      return { text: `*${value.text}`, type: value.type.replace(POINTER, ''), loose: true };
    }
  }
}

/** What it writes belongs in an `unsafe` block. */
export const rustWriter: LanguageWriter = {
  expression: (node, context) => expression(node, context),
  declaration: (name, value, context) => {
    const { text, type } = expression(value, context);
    // A C++ variable copies what a returned reference refers to, which may be a temporary.
    const copied = type.startsWith('Ref<') ? innerType(type) : undefined;
    context.variables.set(name, copied ? `CppBox<${copied}>` : type);
    return `let ${name} = ${copied ? `${copied}::new_copy(${text})` : text}`;
  },
};
