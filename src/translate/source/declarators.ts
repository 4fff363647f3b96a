import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { parts } from './nodes.ts';
import type { Source } from './source.ts';

/** One name that a declaration introduces. */
export interface Declared {
  /** Empty for a parameter without a name. */
  name: string;
  /** `Window` in `void Window::open()`. */
  qualifier: string;
  /** Its type, or a function's result: `const QString &`. Empty for a constructor. */
  typeText: string;
  isStatic: boolean;
  /** An array's sizes, outermost first. */
  dimensions: (SyntaxNode | undefined)[];
  /** An expression, an argument list or a list in braces. */
  initial?: SyntaxNode | undefined;
  /** A function's list of parameters. */
  parameters?: SyntaxNode | undefined;
  /** The names of `auto [a, b]`. */
  bindings?: string[] | undefined;
}

const NAMES =
  /^(?:(?:field_|type_|qualified_)?identifier|destructor_name|operator_name|operator_cast|template_function)$/;

function read(source: Source, declarator: SyntaxNode | undefined, base: Declared): Declared {
  const declared = { ...base, dimensions: [...base.dimensions] };
  for (let node = declarator; node; ) {
    if (NAMES.test(node.type)) {
      const [, qualifier = '', name = ''] = /^(?:((?:(?!operator\b).)*)::)?\s*(.*)$/s.exec(source.text(node)) ?? [];
      return { ...declared, name: name.replace(/\s+/g, ''), qualifier: qualifier.replace(/<.*>|\s/gs, '') };
    }
    if (node.type === 'structured_binding_declarator')
      declared.bindings = node.children.map((each) => source.text(each));
    else if (node.type === 'init_declarator') declared.initial = childIn(node, 'value');
    else if (node.type.endsWith('pointer_declarator')) declared.typeText += ' *';
    else if (node.type.endsWith('reference_declarator')) declared.typeText += ' &';
    else if (node.type.endsWith('array_declarator')) declared.dimensions.unshift(childIn(node, 'size'));
    else if (node.type.endsWith('function_declarator')) declared.parameters ??= childIn(node, 'parameters');
    const inner: SyntaxNode | undefined = /reference|parenthesized/.test(node.type) ? node.children.at(-1) : undefined;
    node = childIn(node, 'declarator') ?? inner;
  }
  return declared;
}

/** What a declaration, a parameter or a function's definition declares. */
export function declaredBy(source: Source, node: SyntaxNode): Declared[] {
  const words = node.children
    .filter(({ type }) => /^(?:type_qualifier|storage_class_specifier)$/.test(type))
    .map((each) => source.text(each));
  const type = childIn(node, 'type');
  const named = type && /^(?:class|struct|enum)_specifier$/.test(type.type) ? childIn(type, 'name') : type;
  const isConstant = words.some((word) => word.startsWith('const'));
  const typeText = `${isConstant ? 'const ' : ''}${named ? source.text(named) : type ? 'int' : ''}`;
  const base: Declared = { name: '', qualifier: '', typeText, isStatic: words.includes('static'), dimensions: [] };
  const declarators = parts(node, 'declarator');
  return (declarators.length > 0 ? declarators : [undefined]).map((declarator) => {
    // A field's or a parameter's value follows its declarator.
    const next = node.children[declarator ? node.children.indexOf(declarator) + 1 : node.children.length - 1];
    const isValue = next?.field === 'default_value' || next?.field === 'value';
    return read(source, declarator, { ...base, initial: isValue ? next : undefined });
  });
}

export function parametersOf(source: Source, list: SyntaxNode | undefined): Declared[] {
  const declared = list?.children.flatMap((each) => declaredBy(source, each)) ?? [];
  return declared.filter(({ typeText }) => typeText !== 'void');
}
