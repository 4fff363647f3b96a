import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { blankFunction, openFunction } from './parameters.ts';
import { define, openScope } from './scopes.ts';
import type { StatementReader } from './statements.ts';
import { type ClassDefinition, dottedName, type Expression, type FunctionDefinition, type Region } from './syntax.ts';

/** Reads a `class` or a `def`, with its decorators and its body. */
export function readDefinition(block: StatementReader, statement: SyntaxNode, region: Region): void {
  const node = childIn(statement, 'definition') ?? statement;
  const [name, body] = [childIn(node, 'name'), childIn(node, 'body')];
  if (!name || !body) return;
  const written = statement.children.flatMap(({ type, children }) => (type === 'decorator' ? children : []));
  const decorators = block.reader.readAll(written, region).map((decorator) => block.add(decorator, region));
  const [value, inside] =
    node.type === 'class_definition'
      ? readClass(block, node, name, region)
      : readFunction(block, node, name, decorators, region);
  block.add(value, region);
  block.readBlock(body, inside);
  define(value.name, { from: node.end, region, value });
}

function readClass(
  block: StatementReader,
  node: SyntaxNode,
  name: SyntaxNode,
  region: Region,
): [ClassDefinition, Region] {
  const list = childIn(node, 'superclasses');
  const args = list ? block.reader.readArguments(list, region).args : [];
  for (const { value } of args) block.add(value, region);
  const inside = openScope(region);
  const definition: ClassDefinition = {
    kind: 'class',
    at: name.start,
    start: node.start,
    end: node.end,
    name: block.reader.textOf(name),
    bases: args.flatMap(({ keyword, value }) => (keyword ? [] : value)),
    scope: inside.scope,
    attributes: new Map(),
  };
  inside.scope.owner = definition;
  region.scope.index.classes.push(definition);
  return [definition, inside];
}

function readFunction(
  block: StatementReader,
  node: SyntaxNode,
  name: SyntaxNode,
  decorators: Expression[],
  region: Region,
): [FunctionDefinition, Region] {
  const { reader } = block;
  const { owner } = region.scope;
  const definition = blankFunction(node, name.start, reader.textOf(name));
  definition.decoratorExpressions = decorators;
  definition.decorators = decorators.map((each) => dottedName(each.kind === 'call' ? each.callee : each) ?? '');
  if (owner?.kind === 'class' && !definition.decorators.includes('staticmethod')) definition.owner = owner;
  definition.isCoroutine = reader.text.startsWith('async', node.start);
  const result = childIn(node, 'return_type');
  if (result) definition.result = block.add(reader.read(result, region), region);
  const { inside, evaluated } = openFunction(reader, node, definition, region);
  for (const expression of evaluated) block.add(expression, region);
  return [definition, inside];
}
