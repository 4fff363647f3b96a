import { append } from '../../util/collections.ts';
import { childIn, type Span, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { type Declared, declaredBy, parametersOf } from './declarators.ts';
import type { Source } from './source.ts';

// What the code itself declares: its "own" classes, functions and enums, as against Qt's.

export interface OwnFunction {
  declared: Declared;
  /** With the defaults of its declaration, and the names of its definition. */
  parameters: Declared[];
  role: 'function' | 'constructor' | 'destructor' | 'signal' | 'slot';
  owner: OwnScope;
  /** Its definition, or else its declaration. */
  node: SyntaxNode;
  /** What is commented before `node` belongs to it. */
  commentsFrom: number;
}

export interface OwnEnum {
  name: string;
  owner: OwnScope;
  node: SyntaxNode;
  values: string[];
}

export interface OwnField extends Declared {
  node: SyntaxNode;
}

/** A class, or the file. */
export interface OwnScope {
  name: string;
  outer?: OwnScope | undefined;
  /** Undefined for the file, and for a class of which only member functions were given. */
  node?: SyntaxNode | undefined;
  bases: string[];
  classes: Map<string, OwnScope>;
  functions: Map<string, OwnFunction[]>;
  fields: Map<string, OwnField>;
  enums: OwnEnum[];
  aliases: Map<string, string>;
  /** What a class holds that is none of these. */
  strays: SyntaxNode[];
}

/** A part of the file, in the order in which it is to be written. */
export type Item = { commentsFrom: number; node: SyntaxNode } & (
  | { kind: 'statement' }
  | { kind: 'class'; scope: OwnScope }
  | { kind: 'enum'; declared: OwnEnum }
  | { kind: 'function'; declared: OwnFunction }
);

const CLASS = /^(?:class|struct)_specifier$/;
const HOLDERS = /^(?:namespace_definition|linkage_specification|declaration_list|template_declaration)$/;
const SILENT =
  /^(?:using_declaration|friend_declaration|template_parameter_list|static_assert_declaration|namespace_identifier)$/;

function newScope(name: string, outer?: OwnScope): OwnScope {
  const scope = {
    name,
    outer,
    bases: [],
    classes: new Map(),
    functions: new Map(),
    fields: new Map(),
    enums: [],
    aliases: new Map(),
    strays: [],
  };
  outer?.classes.set(name, scope);
  return scope;
}

/** Collects the declarations first, since C++ defines members apart from their class, and in any order. */
export class Outline {
  readonly file: OwnScope = newScope('');
  readonly items: Item[] = [];
  readonly namespaces = new Set<string>();
  #previousEnd = 0;

  constructor(readonly source: Source) {
    for (const node of source.items) this.#read(node, this.file, undefined);
  }

  #place(node: Span): number {
    const from = this.#previousEnd;
    this.#previousEnd = node.end;
    return from;
  }

  #read(node: SyntaxNode, scope: OwnScope, role: OwnFunction['role'] | undefined): void {
    const name = childIn(node, 'name');
    if (node.type === 'namespace_definition' && name) this.namespaces.add(this.source.text(name));
    if (HOLDERS.test(node.type)) {
      for (const child of node.children) if (child !== name && child.field !== 'value') this.#read(child, scope, role);
      return;
    }
    if (SILENT.test(node.type)) return;
    const type = /_specifier$/.test(node.type) ? node : childIn(node, 'type');
    const isDefinition = type && childIn(type, 'body') && /^(?:class|struct|enum)_/.test(type.type);
    if (isDefinition) this.#define(type, scope, node);
    if (node.type === 'alias_declaration' && name && type)
      scope.aliases.set(this.source.text(name), this.source.text(type));
    else if (node.type === 'type_definition') {
      for (const each of isDefinition ? [] : declaredBy(this.source, node)) scope.aliases.set(each.name, each.typeText);
    } else if (node === type || (isDefinition && !childIn(node, 'declarator'))) return;
    else if (!this.#declare(node, scope, role)) {
      if (scope.outer) scope.strays.push(node);
      else this.items.push({ kind: 'statement', node, commentsFrom: this.#place(node) });
    }
  }

  #define(node: SyntaxNode, outer: OwnScope, statement: SyntaxNode): void {
    const nameNode =
      childIn(node, 'name') ?? (statement.type === 'type_definition' ? childIn(statement, 'declarator') : undefined);
    const name = nameNode ? this.source.text(nameNode).replace(/^.*::|<.*/s, '') : '';
    const members = childIn(node, 'body')?.children ?? [];
    const commentsFrom = this.#previousEnd;
    if (CLASS.test(node.type)) {
      const scope = outer.classes.get(name) ?? newScope(name || 'Record', outer);
      const bases = node.children.find(({ type }) => type === 'base_class_clause')?.children ?? [];
      if (!outer.outer && !this.items.some((item) => item.kind === 'class' && item.scope === scope)) {
        this.items.push({ kind: 'class', scope, node, commentsFrom });
      }
      scope.node = node;
      scope.bases = bases
        .filter(({ type }) => /identifier|template_type/.test(type))
        .map((each) => this.source.text(each));
      this.#previousEnd = node.start;
      let role: OwnFunction['role'] | undefined;
      for (const member of members) {
        if (member.type === 'access_specifier') role = this.source.prepared.sections.get(member.start);
        else this.#read(member, scope, role);
      }
    } else {
      const values = members.flatMap((each) => childIn(each, 'name') ?? []).map((each) => this.source.text(each));
      const declared = { name, owner: outer, node, values };
      outer.enums.push(declared);
      if (!outer.outer) this.items.push({ kind: 'enum', declared, node, commentsFrom });
    }
    this.#place(node);
  }

  /** The class that a qualifier names. If the code does not declare it, it is made up. */
  #scopeNamed(qualifier: string, node: SyntaxNode): OwnScope {
    let scope = this.file;
    for (const name of qualifier.split('::').filter((each) => each && !this.namespaces.has(each))) {
      const known = scope.classes.get(name);
      const inner = known ?? newScope(name, scope);
      if (!known && !scope.outer) this.items.push({ kind: 'class', scope: inner, node, commentsFrom: node.start });
      scope = inner;
    }
    return scope;
  }

  /** `QFile file(name);` has the form of a function's declaration, but no parameter of it is more than a word. */
  #isFunction(node: SyntaxNode, { parameters, typeText }: Declared, scope: OwnScope): boolean {
    if (!parameters || node.type === 'function_definition' || scope.outer || typeText === 'void')
      return Boolean(parameters);
    const isTyped = ({ name, typeText: type }: Declared): boolean =>
      (name !== '' && !type.includes('*')) ||
      /^(?:const |unsigned|(?:int|bool|double|float|char|qreal)\b|Q\w+(?: [*&])?$)/.test(type);
    const declared = parametersOf(this.source, parameters);
    return (
      declared.length === 0 ||
      (declared.some(isTyped) && !parameters.children.some((each) => this.source.text(each).includes('(')))
    );
  }

  #declare(node: SyntaxNode, scope: OwnScope, role: OwnFunction['role'] | undefined): boolean {
    if (!/^(?:function_definition|declaration|field_declaration)$/.test(node.type) || this.source.isFaulty(node))
      return false;
    const all = declaredBy(this.source, node);
    const [first] = all;
    if (!first || !/^(?:~?[A-Za-z_]\w*|operator.+)$/.test(first.name)) return false;
    if (this.#isFunction(node, first, scope)) return this.#addFunction(node, first, scope, role);
    if (node.type === 'function_definition') return false;
    const owner = scope.outer ? scope : this.file.classes.get(first.qualifier);
    for (const each of all) {
      const known = owner?.fields.get(each.name);
      owner?.fields.set(each.name, {
        ...each,
        isStatic: each.isStatic || !scope.outer,
        node,
        initial: each.initial ?? known?.initial,
      });
    }
    return owner !== undefined;
  }

  #addFunction(
    node: SyntaxNode,
    declared: Declared,
    scope: OwnScope,
    section: OwnFunction['role'] | undefined,
  ): boolean {
    const { name, qualifier, typeText } = declared;
    // A call with a block after it, such as `QBENCHMARK(x) {…}`, has no result and no class.
    if (!typeText && !qualifier && !scope.outer) return false;
    const owner = scope.outer ? scope : this.#scopeNamed(qualifier, node);
    const parameters = parametersOf(this.source, declared.parameters);
    const typesOf = (list: Declared[]): string =>
      list.map((each) => each.typeText.replace(/\w+::|\bconst\b|\s/g, '')).join();
    const rivals = owner.functions
      .get(name)
      ?.filter((each) => each.parameters.length === parameters.length && each.node.type !== 'function_definition');
    const twin =
      node.type === 'function_definition'
        ? (rivals?.find((each) => typesOf(each.parameters) === typesOf(parameters)) ?? rivals?.[0])
        : undefined;
    const role = name.startsWith('~') ? 'destructor' : name === owner.name ? 'constructor' : (section ?? 'function');
    const own: OwnFunction = { declared, parameters, role, owner, node, commentsFrom: this.#place(node) };
    if (twin) {
      const merged = parameters.map((each, index) => ({
        ...each,
        initial: twin.parameters[index]?.initial ?? each.initial,
      }));
      Object.assign(twin, { node, parameters: merged, commentsFrom: own.commentsFrom });
    } else append(owner.functions, name, own);
    const earlier = this.items.findIndex((item) => item.kind === 'function' && item.declared === twin);
    if (earlier >= 0) this.items.splice(earlier, 1);
    if (!owner.outer)
      this.items.push({ kind: 'function', declared: twin ?? own, node, commentsFrom: own.commentsFrom });
    return true;
  }
}
