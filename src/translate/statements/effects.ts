import type { SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { assignment } from '../expressions/assignments.ts';
import { asCondition } from '../expressions/convert.ts';
import { callMethod } from '../expressions/methods.ts';
import { onlyChild, part, unbracketed } from '../source/nodes.ts';
import type { Translation } from '../translation.ts';
import { refuse } from '../untranslatable.ts';
import type { Value } from '../value.ts';

/** An object without a parent goes with its last reference. One with a parent must be told. */
function deletion(t: Translation, object: Value): Value {
  if (t.fitter.isA(object.type, { key: 'QObject' })) {
    t.note('C++ deletes the object at once; here it goes when the event loop next runs.');
    const call = callMethod(t, object, { name: 'deleteLater', args: [] }, true);
    if (object.hasEffects || object.text === 'self') return call;
    t.pending.lines.push(...t.dialect.branches([[asCondition(t, object), [call.text + t.dialect.end]]]));
    return { ...call, isSpent: true };
  }
  const isOwned = ['QGraphicsItem', 'QListWidgetItem', 'QTreeWidgetItem', 'QTableWidgetItem'].some((key) =>
    t.fitter.isA(object.type, { key }),
  );
  if (isOwned && !object.hasEffects)
    refuse('deleting an item also removes it from its view or scene; take it out with takeItem or removeItem');
  if (object.type.kind === 'unknown')
    t.note(`${object.text} is not deleted here. If it is a QObject with a parent, call deleteLater.`);
  return { ...object, isSpent: !object.hasEffects };
}

/** An expression whose value nothing uses. */
export function effect(t: Translation, given: SyntaxNode): string[] {
  const node = unbracketed(given);
  if (node.type === 'comma_expression') return [...effect(t, part(node, 'left')), ...effect(t, part(node, 'right'))];
  const [before, value] = t.apart(() => {
    if (node.type === 'delete_expression') return deletion(t, t.expression(onlyChild(node)));
    return node.type === 'assignment_expression' ? assignment(t, node, true) : t.expression(node);
  });
  if (value.items || value.text === '') return value.isSpent ? before : refuse('it is no statement');
  if (value.isSpent) return before;
  // Java takes only a call as a statement.
  if (t.dialect.end && !/\)$/.test(value.text)) refuse('its value is not used');
  return [...before, value.text + t.dialect.end];
}
