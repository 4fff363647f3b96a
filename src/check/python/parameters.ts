import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import type { ExpressionReader } from './expressions.ts';
import { define, opaque, openScope } from './scopes.ts';
import { type DeclaredParameter, type Expression, type FunctionDefinition, point, type Region } from './syntax.ts';

const SPLATS = new Map<string, DeclaredParameter['passing']>([
  ['list_splat_pattern', 'variadic'],
  ['dictionary_splat_pattern', 'keywords'],
]);

export function blankFunction({ start, end }: SyntaxNode, at: number, name: string): FunctionDefinition {
  return {
    kind: 'function',
    at,
    start,
    end,
    name,
    owner: undefined,
    decorators: [],
    decoratorExpressions: [],
    parameters: [],
    arity: 0,
    hasOptional: false,
    result: undefined,
    returns: [],
    isCoroutine: false,
  };
}

/** Opens a function's scope with its parameters bound. Also gives their defaults and annotations, which run outside. */
export function openFunction(
  reader: ExpressionReader,
  node: SyntaxNode,
  of: FunctionDefinition,
  region: Region,
): { inside: Region; evaluated: Expression[] } {
  const inside = openScope(region, of);
  const evaluated: Expression[] = [];
  let isPastStar = false;
  for (const declared of childIn(node, 'parameters')?.children ?? []) {
    const [type, preset] = [childIn(declared, 'type'), childIn(declared, 'value')];
    const annotation = type && reader.read(type, region);
    if (annotation) evaluated.push(annotation);
    if (preset) evaluated.push(reader.read(preset, region));
    const head = (type || preset ? declared.children[0] : undefined) ?? declared;
    const splat = SPLATS.get(head.type);
    isPastStar ||= head.type === 'keyword_separator' || splat !== undefined;
    const identifier = splat ? head.children[0] : head;
    if (identifier?.type !== 'identifier') continue;

    const [at, name, position] = [identifier.start, reader.textOf(identifier), of.parameters.length];
    const passing = splat ?? (isPastStar ? 'keyword-only' : undefined);
    of.parameters.push({ name, at, passing, hasDefault: preset !== undefined });
    of.hasOptional ||= preset !== undefined || splat !== undefined;
    if (splat === 'variadic') of.arity = undefined;
    else if (!passing && of.arity !== undefined) of.arity++;

    const parameter: Expression = splat
      ? opaque(at)
      : { kind: 'parameter', at, start: at, end: identifier.end, of, position, name, scope: inside.scope };
    const isTyped = annotation && !splat && !(of.owner && position === 0);
    const value: Expression = isTyped ? { kind: 'annotated', ...point(at), annotation, value: parameter } : parameter;
    define(name, { from: at, region: inside, value });
  }
  return { inside, evaluated };
}

export function readLambda(reader: ExpressionReader, node: SyntaxNode, region: Region): Expression {
  const { start, end } = node;
  const definition = blankFunction(node, start, '');
  const { inside, evaluated } = openFunction(reader, node, definition, region);
  const body = reader.readField(node, 'body', inside);
  definition.returns.push(body);
  const { hasOptional } = definition;
  return { kind: 'lambda', at: start, start, end, parts: [...evaluated, body], hasOptional, definition };
}
