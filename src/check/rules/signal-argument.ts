import { Draft } from '../fix/draft.ts';
import { optionsOf } from '../infer/qt-values.ts';
import { calleeInTarget, written } from '../subjects/calls.ts';
import type { Rule } from './rule.ts';

const TEXT_TYPES = new Set(['string', 'bytes']);

export const signalArgument: Rule = {
  id: 'signal-argument',
  reports: ['parameter-type'],
  reason: "A function such as `receivers` takes a signal's signature, and not the signal.",
  qtCall(call, review, use) {
    const { port, target, label } = review;
    const [only, ...rest] = call.args;
    if (only?.value.kind !== 'signal' || rest.length > 0 || !target.find({ module: 'QtCore' }, 'SIGNAL'))
      return undefined;
    const forms = calleeInTarget(port, call.member)?.forms ?? [];
    const types = forms.flatMap(({ member }) => optionsOf(member.params?.[0]?.type ?? ''));
    if (types.length === 0 || !types.every(({ name }) => TEXT_TYPES.has(name))) return undefined;

    const signal = only.value.member;
    const [declared, ...overloads] = signal ? target.inCpp(signal).filter(({ kind }) => kind === 'signal') : [];
    const params = declared?.params?.map(({ type = '' }) => type.replace(/^const | ?&$/g, '').replace(' *', '*'));
    const signature = params && overloads.length === 0 ? `${signal?.name}(${params.join(',')})` : undefined;
    const { value } = written(call, 0);
    const draft = new Draft(review, use);
    if (signature) draft.rewrite(value, `${draft.name('QtCore', 'SIGNAL')}("${signature}")`, [], value);
    return port.error(call.member, {
      rule: 'parameter-type',
      subject: '(signal)',
      at: value.start,
      end: value.end,
      raises: 'TypeError',
      message: `${call.member.row?.key} takes a signature in ${label}, and not the signal itself.`,
      advice: `Pass SIGNAL("${signature ?? 'name(types)'}")`,
      fix: draft.done(),
    });
  },
};
