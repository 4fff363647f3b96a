import { importLines } from '../code/index.ts';
import { byText } from '../util/order.ts';
import { childIn } from '../util/tree-sitter/parser.ts';
import { suite } from './dialects/python.ts';
import { defineClass, nameGetters } from './python/classes.ts';
import { defineEnum } from './python/enums.ts';
import { declaredBy } from './source/declarators.ts';
import type { Directive } from './source/directives.ts';
import { contains, descendants, NOT_CPP } from './source/nodes.ts';
import type { Item, OwnScope } from './source/outline.ts';
import { defineFunction, isMain } from './statements/functions.ts';
import { commentedStatement } from './statements/index.ts';
import { commentsIn, guarded, leftUntranslated } from './statements/remarks.ts';
import type { Translation } from './translation.ts';
import { bare } from './types.ts';
import { refuse } from './untranslatable.ts';

interface Part {
  lines: string[];
  isDefinition: boolean;
}

/** Python needs a base before its heir, where C++ files may be given in any order. */
function basesFirst(t: Translation, items: readonly Item[]): Item[] {
  const ordered = new Set<Item>();
  const add = (item: Item): void => {
    const bases: (OwnScope | undefined)[] =
      item.kind === 'class' ? t.lookup.basesOf(item.scope).map(({ ownClass }) => ownClass) : [];
    for (const other of items)
      if (other.kind === 'class' && bases.includes(other.scope) && !ordered.has(other)) add(other);
    ordered.add(item);
  };
  items.forEach(add);
  return [...ordered];
}

function directiveLines(t: Translation, directive: Directive): string[] {
  const { constant, reason = NOT_CPP, end } = directive;
  if (!constant) return leftUntranslated(t, directive, reason);
  return guarded(t, directive, () => {
    const start = t.source.original.lastIndexOf(constant.value, end - constant.value.length);
    const value = t.expression(
      t.source.expressionAt({ start, end: start + constant.value.length }) ?? refuse('the macro is no constant'),
    );
    if (value.items) refuse('the macro is no constant');
    const { name, type } = t.declare(constant.name, bare(value.type), { isNatural: value.isNatural });
    return [t.dialect.declare({ name, type, isChanged: false }, value, (each) => t.typeName(each))];
  });
}

function definition(t: Translation, item: Exclude<Item, { kind: 'statement' }>): string[] {
  const comments = commentsIn(t, { start: item.commentsFrom, end: item.node.start });
  const lines = guarded(t, item.node, () => {
    if (item.kind === 'function')
      return childIn(item.node, 'body') || t.dialect.isDynamic ? defineFunction(t, item.declared) : [];
    if (!t.dialect.isDynamic) refuse(`classes and enums are not translated to ${t.dialect.name}`);
    return item.kind === 'class' ? defineClass(t, item.scope) : defineEnum(t, item.declared);
  });
  const members =
    item.kind === 'class' && !t.dialect.isDynamic
      ? [...item.scope.functions.values()].flat().filter(({ node }) => node.start > item.node.end)
      : [];
  return [
    ...comments,
    ...lines,
    ...members.flatMap(({ node }) => leftUntranslated(t, node, `classes are not translated to ${t.dialect.name}`)),
  ];
}

function noteDeclaredNames(t: Translation): void {
  for (const node of t.source.items.flatMap((item) => [...descendants(item)])) {
    const isDeclaration = /declaration$|^for_range_loop$/.test(node.type) && node.type !== 'field_declaration';
    if (isDeclaration) for (const { name } of declaredBy(t.source, node)) t.declaredNames.add(name);
    if (node.type === 'identifier' && node.field !== 'function' && node.field !== 'name')
      t.declaredNames.add(t.source.text(node));
  }
}

/** The imports that the code still uses: one may have come from a part that was then written otherwise. */
function importsOf(t: Translation, lines: readonly string[]): string[] {
  const code = lines.filter((line) => !line.trimStart().startsWith(t.dialect.commentMark)).join('\n');
  const words = new Set(code.match(/\w+/g));
  const own = [...t.importLines].filter((line) => words.has(line.replace(/^.* /, ''))).sort(byText);
  const qt = importLines(
    t.imports.filter(({ name }) => words.has(name)),
    t.setting.binding,
  );
  return [own, qt].flatMap((group) => (group.length > 0 ? [...group, ''] : []));
}

export function translateFile(t: Translation): string {
  const { outline } = t.lookup;
  noteDeclaredNames(t);
  nameGetters(t, outline.file);
  const parts: Part[] = t.source.prepared.directives.map((each) => ({
    lines: directiveLines(t, each),
    isDefinition: false,
  }));
  const loose = outline.items.filter(({ kind }) => kind === 'statement');
  // Statements that return are the body of a function that was not shown.
  const isBody =
    t.dialect.isDynamic &&
    loose.some(({ node }) => contains(node, 'return_statement', ({ type }) => type === 'lambda_expression'));
  const items = basesFirst(t, outline.items).filter(({ kind }) => !isBody || kind !== 'statement');
  for (const [index, item] of items.entries()) {
    const lines =
      item.kind === 'statement'
        ? commentedStatement(t, item.node, item.commentsFrom, index === 0)
        : definition(t, item);
    parts.push({ lines, isDefinition: item.kind !== 'statement' });
  }
  if (isBody) {
    const body = t.inFrame({ ...t.frame, kind: 'function' }, () =>
      t.scoped(() =>
        t.setting.walkers.statements(
          t,
          loose.map(({ node }) => node),
          { start: 0, end: t.source.original.length },
        ),
      ),
    );
    parts.push({
      lines: suite(`def ${t.freshName('snippet')}(${body.some((line) => /\bself\b/.test(line)) ? 'self' : ''})`, body),
      isDefinition: true,
    });
  }
  parts.push({ lines: commentsIn(t, { start: 0, end: t.source.original.length }), isDefinition: false });
  if (t.dialect.isDynamic && outline.items.some((item) => item.kind === 'function' && isMain(item.declared))) {
    parts.push({ lines: suite('if __name__ == "__main__"', [t.globalsIn('sys.exit(main())')]), isDefinition: true });
  }
  const filled = [{ lines: t.prelude, isDefinition: false }, ...parts].filter(({ lines }) => lines.length > 0);
  const lines = t.dialect.file(filled);
  const imports = importsOf(t, lines);
  const gap = imports.length > 0 && filled[0]?.isDefinition && t.dialect.isDynamic ? [''] : [];
  return `${[...imports, ...gap, ...lines].join('\n').trim()}\n`;
}
