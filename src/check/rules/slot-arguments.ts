import type { SlotShape } from '../../bindings/python/porting.ts';
import { behavioursOf, reported } from '../subjects/changes.ts';
import type { Rule } from './rule.ts';

export const slotArguments: Rule = {
  id: 'slot-arguments',
  reports: ['behaviour'],
  reason: 'The target passes a slot other arguments, as with the `checked` of `clicked`.',
  connection({ signal, slot, at, isIndexed }, { port, source, inference, traits, label }) {
    if (!signal || isIndexed) return undefined;
    const isOptional = source
      .inCpp(signal)
      .some(({ params }) => params?.length === 1 && params[0]?.default !== undefined);
    const seen = inference.slotOf(slot);
    if (!isOptional) {
      // In a slot that can be read, the other rules find the very line that an argument's new type breaks.
      const isOpaque = !seen && inference.of(slot).kind !== 'method' && inference.of(slot).kind !== 'signal';
      return isOpaque ? reported(behavioursOf(port, signal), at) : undefined;
    }
    // A slot decorator chooses the arguments, in every binding.
    if (!seen || seen.definition.decorators.length > 0) return undefined;
    const { definition, bound, keywords, isPartial } = seen;
    const open = definition.parameters.filter(({ passing }) => !passing).slice(bound);
    const [first] = open;
    const shape: SlotShape = {
      positional: first && keywords.includes(first.name) ? 0 : open.length,
      isVariadic: definition.parameters.some(({ passing }) => passing === 'variadic'),
      isPartial,
    };
    const passes = traits.target.passesOptional(shape);
    const isRequired = first !== undefined && !first.hasDefault;
    if (!first || passes === traits.source.passesOptional(shape) || (passes && isRequired)) return undefined;
    const { name } = first;
    const outcome = isRequired
      ? 'so it raises TypeError'
      : passes
        ? 'in place of its default'
        : 'so it keeps its default';
    const message = `${label} passes ${passes ? 'the' : 'no'} argument of ${signal.name} to this slot's ${name}, ${outcome}.`;
    const advice = passes ? 'Give the slot a first parameter checked=False' : `Connect to ${signal.name}[bool]`;
    const recorded = reported(behavioursOf(port, signal), at)[0];
    const problem = { rule: 'behaviour', subject: recorded?.subject ?? 'slot-arguments', at, message, advice };
    return { ...port.error(signal, problem), severity: 'warning', evidence: 'measured' };
  },
};
