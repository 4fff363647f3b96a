import type { Rule } from './rule.ts';

export const counterpart: Rule = {
  id: 'counterpart',
  title: 'Counterpart',
  reason: "A function or command of the binding's own has a twin that is written otherwise, or has none.",
  judge: ({ from, to }) => {
    if (from.value === 'absent') return undefined;
    const { label } = to.column;
    const why = to.cell.reason ? `: ${to.cell.reason}` : '';
    if (to.value === 'absent')
      return { severity: 'error', message: `\`${from.value}\` has no counterpart in ${label}${why}.` };
    return {
      severity: 'error',
      message: `\`${from.value}\` is written otherwise in ${label}.`,
      advice: `Write \`${to.value}\`${why}`,
    };
  },
};
