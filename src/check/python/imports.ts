import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import type { ExpressionReader } from './expressions.ts';
import { define } from './scopes.ts';
import type { Import, ImportStatement, Region } from './syntax.ts';

function stepsIn(node: SyntaxNode | undefined, reader: ExpressionReader): Import['steps'] {
  if (node?.type === 'identifier' || node?.type === 'wildcard_import')
    return [{ name: reader.textOf(node), at: node.start }];
  return node?.children.flatMap((child) => stepsIn(child, reader)) ?? [];
}

/** The grammar has a statement of its own for `from __future__`, without a node for the module. */
function moduleOf(node: SyntaxNode, { text }: ExpressionReader): SyntaxNode | undefined {
  if (node.type !== 'future_import_statement') return childIn(node, 'module_name');
  const start = text.indexOf('__future__', node.start);
  return { type: 'identifier', field: undefined, start, end: start + '__future__'.length, children: [] };
}

/** Binds the names of an import statement. */
export function readImport(node: SyntaxNode, region: Region, reader: ExpressionReader): ImportStatement {
  const module = moduleOf(node, reader);
  const prefix = module?.children.find(({ type }) => type === 'import_prefix');
  const level = prefix ? reader.textOf(prefix).replace(/[^.]/g, '').length : 0;
  const statement: ImportStatement = {
    start: node.start,
    end: node.end,
    module: module && { start: module.start, end: module.end },
    names: [],
    isBracketed: reader.text[node.end - 1] === ')',
    region,
  };
  for (const item of node.children.filter(({ field, type }) => field === 'name' || type === 'wildcard_import')) {
    const { start, end } = item;
    const aliasNode = childIn(item, 'alias');
    const alias = aliasNode && reader.textOf(aliasNode);
    const steps = [...stepsIn(module, reader), ...stepsIn(alias ? childIn(item, 'name') : item, reader)];
    const each: Import = { kind: 'import', at: start, start, end, steps, level, alias, region, statement };
    statement.names.push(each);
    // `import a.b` binds `a`.
    const value = module || alias ? each : { ...each, steps: steps.slice(0, 1) };
    const name = alias ?? value.steps.at(-1)?.name ?? '';
    if (name === '*') region.scope.stars.push(each);
    else define(name, { from: node.end, region, value });
  }
  return statement;
}
