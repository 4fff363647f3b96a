import type { Rule } from './rule.ts';

export const unchecked: Rule = {
  id: 'unchecked',
  title: 'Not checked whole',
  reason: 'A file has a syntax error or cannot be read, so `check` may have missed what breaks in it.',
};
