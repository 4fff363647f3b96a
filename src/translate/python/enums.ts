import { childIn } from '../../util/tree-sitter/parser.ts';
import { suite } from '../dialects/python.ts';
import { asInt } from '../expressions/convert.ts';
import { part } from '../source/nodes.ts';
import type { OwnEnum } from '../source/outline.ts';
import { commentsIn } from '../statements/remarks.ts';
import type { Translation } from '../translation.ts';
import { INT } from '../types.ts';

/** An IntEnum, since C++ uses the values as numbers. An enum without a name is plain constants. */
export function defineEnum(t: Translation, { name, node }: OwnEnum): string[] {
  const lines = t.scoped(() => {
    let next = '0';
    return part(node, 'body').children.flatMap((each) => {
      const given = childIn(each, 'value');
      const text = given ? asInt(t, t.expression(given)).text : next;
      // Later values may name this one, before the enum has a name of its own.
      const variable = t.declare(t.source.text(part(each, 'name')), INT);
      next = /^-?\d+$/.test(text) ? String(Number(text) + 1) : `${variable.name} + 1`;
      return [...commentsIn(t, { start: node.start, end: each.end }), `${variable.name} = ${text}`];
    });
  });
  return name ? suite(`class ${t.identifier(name)}(${t.globalsIn('enum.IntEnum')})`, lines) : lines;
}
