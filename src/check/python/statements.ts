import { append } from '../../util/collections.ts';
import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { readAttempt, readBranches, readCase, readLoop, splitAlias } from './branches.ts';
import { readDefinition } from './definitions.ts';
import type { ExpressionReader } from './expressions.ts';
import { readImport } from './imports.ts';
import { assign, classOfSelf, opaque, topScope } from './scopes.ts';
import { type Expression, type ImportStatement, point, type Range, type Region, type Site } from './syntax.ts';

/** Nodes that hold statements or expressions, and mean nothing more to us. */
const CONTAINER = /^(?:chevron|line_continuation)$|_(?:statement|clause)$/;

/** Walks a file's statements, binds its names, and lists the expressions that it evaluates. */
export class StatementReader {
  readonly sites: Site[] = [];
  readonly imports: ImportStatement[] = [];
  private statement: Range = { start: 0, end: 0 };

  constructor(readonly reader: ExpressionReader) {}

  readBlock(block: SyntaxNode, region: Region): void {
    for (const node of block.children) {
      this.enter(node);
      this.read(node, region);
    }
  }

  /** The sites that follow belong to this statement or clause. */
  enter({ start, end }: SyntaxNode): void {
    this.statement = { start, end };
  }

  add(expression: Expression, region: Region, role: Site['role'] = 'value'): Expression {
    this.sites.push({ expression, region, role, statement: this.statement });
    return expression;
  }

  read(node: SyntaxNode, region: Region): void {
    switch (node.type) {
      case 'expression_statement':
        for (const child of node.children) this.evaluate(child, region);
        break;
      case 'import_statement':
      case 'import_from_statement':
      case 'future_import_statement':
        this.import(node, region);
        break;
      case 'return_statement':
        this.return(node, region);
        break;
      case 'if_statement':
      case 'while_statement':
        readBranches(this, node, region);
        break;
      case 'for_statement':
        readLoop(this, node, region);
        break;
      case 'try_statement':
        readAttempt(this, node, region);
        break;
      case 'case_clause':
        readCase(this, node, region);
        break;
      case 'with_item':
        this.context(node, region);
        break;
      case 'global_statement':
      case 'nonlocal_statement':
        this.declareOuter(node, region);
        break;
      case 'decorated_definition':
      case 'function_definition':
      case 'class_definition':
        readDefinition(this, node, region);
        break;
      case 'block':
      case 'ERROR':
        this.readBlock(node, region);
        break;
      case 'assignment':
        this.assignment(node, region);
        break;
      default:
        if (CONTAINER.test(node.type)) for (const child of node.children) this.read(child, region);
        else this.add(this.reader.read(node, region), region);
    }
  }

  private evaluate(node: SyntaxNode, region: Region): void {
    if (node.type === 'assignment') this.assignment(node, region);
    else this.add(this.reader.read(node, region), region, node.type === 'augmented_assignment' ? 'value' : 'discarded');
  }

  private import(node: SyntaxNode, region: Region): void {
    const statement = readImport(node, region, this.reader);
    this.imports.push(statement);
    for (const each of statement.names) this.add(each, region);
  }

  store(target: Expression, value: Expression, from: number, region: Region): void {
    const { stores, ownNames } = region.scope.index;
    for (const [place, stored] of assign(target, value, from)) {
      this.add(place, region, 'assigned');
      if (place.kind !== 'attribute' && place.kind !== 'index') continue;
      if (place.kind === 'attribute') ownNames.add(place.name);
      const owner = classOfSelf(place.object);
      if (owner && place.kind === 'attribute') append(owner.attributes, place.name, stored);
      else stores.push({ target: place, value: stored, region });
    }
  }

  private assignment(statement: SyntaxNode, region: Region): void {
    const targets: Expression[] = [];
    let right: SyntaxNode | undefined = statement;
    for (; right?.type === 'assignment'; right = childIn(right, 'right'))
      targets.push(this.reader.readField(right, 'left', region));
    const written = right && this.add(this.reader.read(right, region), region);
    const type = childIn(statement, 'type');
    const annotation = type && this.add(this.reader.read(type, region), region);
    const value: Expression | undefined = annotation
      ? { kind: 'annotated', ...point(annotation.at), annotation, value: written }
      : written;
    for (const target of targets) this.store(target, value ?? opaque(statement.end), statement.end, region);
  }

  private return({ children }: SyntaxNode, region: Region): void {
    const { owner } = region.scope;
    for (const value of this.reader.readAll(children, region)) {
      this.add(value, region);
      if (owner?.kind === 'function') owner.returns.push(value);
    }
  }

  private context(item: SyntaxNode, region: Region): void {
    const [node, alias] = splitAlias(childIn(item, 'value') ?? { ...item, children: [] });
    const of = this.add(this.reader.read(node, region), region);
    if (alias) this.store(this.reader.read(alias, region), { kind: 'entered', ...point(of.at), of }, item.end, region);
  }

  private declareOuter({ type, children }: SyntaxNode, { scope }: Region): void {
    const holder = type === 'global_statement' ? topScope(scope) : scope.parent;
    for (const name of children) if (holder) scope.outer.set(this.reader.textOf(name), holder);
  }
}
