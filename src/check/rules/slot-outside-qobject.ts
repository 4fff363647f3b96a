import { isOwnClass } from '../infer/value.ts';
import type { Rule } from './rule.ts';

export const slotOutsideQObject: Rule = {
  id: 'slot-outside-qobject',
  reports: ['behaviour'],
  reason: 'A method with the slot decorator can be connected only if its object is a `QObject`.',
  connection({ slot, at }, { inference, traits, port, label }) {
    if (traits.source.slotsNeedQObject || !traits.target.slotsNeedQObject || slot.kind !== 'attribute')
      return undefined;
    const [method, receiver] = [inference.of(slot), inference.of(slot.object)];
    if (method.kind !== 'function' || receiver.kind !== 'instance' || !isOwnClass(receiver.of)) return undefined;
    const decorator = method.definition.decoratorExpressions
      .map((each) => inference.of(each.kind === 'call' ? each.callee : each))
      .find((each) => each.kind === 'class' && !isOwnClass(each.of) && each.of.key === 'Slot');
    // With an unknown base the attribute is unknown, and not undefined.
    if (decorator?.kind !== 'class' || isOwnClass(decorator.of) || inference.attribute(receiver, 'objectName'))
      return undefined;
    return port.error(
      { entry: decorator.of },
      {
        rule: 'behaviour',
        subject: 'outside-qobject',
        at,
        raises: 'TypeError',
        evidence: 'measured',
        message: `${label} cannot connect a decorated slot of ${receiver.of.name}, which is no QObject.`,
        advice: `Take the decorator off ${slot.name}, or derive ${receiver.of.name} from QObject`,
      },
    );
  },
};
