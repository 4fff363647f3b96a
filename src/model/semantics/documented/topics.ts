import type { ClassEntry } from '../../../schema/model.ts';

/** A question that descriptions may answer differently. */
export interface Topic {
  id: string;
  title: string;
  /** The answer that a tag gives, if it is on this topic. */
  answer(tag: string): string | undefined;
  /** A caveat is worth showing beside a description that lacks it. On other topics, silence is no answer. */
  isCaveat?: boolean;
  /** Whether answers that differ in wording also differ in fact. By default they do. */
  differ?(answers: readonly string[], entry: ClassEntry): boolean;
}

function answers(byTag: Record<string, string>): Topic['answer'] {
  const map = new Map(Object.entries(byTag));
  return (tag) => map.get(tag);
}

const DEFAULTS_TO = 'defaults to ';

/** Old docs go on naming an enum value as it was called in Qt 3, or before its release. */
function defaultsDiffer(answers: readonly string[], entry: ClassEntry): boolean {
  const names = answers.map((answer) => answer.slice(DEFAULTS_TO.length)).filter((value) => /^[A-Z]/.test(value));
  const isRenamed = names.some((name) => names.some((other) => other !== name && other.endsWith(name)));
  const declared = names.filter((name) => entry.members.some((row) => row.name.split('::').at(-1) === name));
  return !isRenamed && (declared.length === 0 || declared.length === names.length);
}

export const TOPICS: readonly Topic[] = [
  {
    id: 'signed-zero',
    title: 'Negative zero',
    answer: answers({
      'signed-zero-distinct': '-0.0 does not count as zero',
      'signed-zero-ignored': '-0.0 counts as zero',
    }),
  },
  {
    id: 'comparison',
    title: 'Comparison of floating-point values',
    answer: answers({ 'fuzzy-comparison': 'compares with a tolerance', 'exact-comparison': 'compares exactly' }),
    isCaveat: true,
  },
  {
    id: 'rounding',
    title: 'Rounding of halves',
    answer: answers({ 'rounds-half-up': 'halves round up', 'rounds-half-away': 'halves round away from zero' }),
  },
  {
    id: 'finite-only',
    title: 'Infinite and NaN arguments',
    answer: answers({ 'finite-only': 'arguments must be finite' }),
    isCaveat: true,
  },
  {
    id: 'divisor',
    title: 'Division by zero',
    answer: answers({ 'nonzero-divisor': 'the divisor must not be zero or NaN' }),
    isCaveat: true,
  },
  {
    id: 'ownership',
    title: 'Ownership of the argument',
    answer: answers({ 'takes-ownership': 'takes ownership', 'leaves-ownership': 'does not take ownership' }),
  },
  {
    id: 'default',
    title: 'Default value',
    answer: (tag) => (tag.startsWith('default:') ? DEFAULTS_TO + tag.slice('default:'.length) : undefined),
    differ: defaultsDiffer,
  },
];
