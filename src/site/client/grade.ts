/** How a difference is felt, the worst first. A `pattern` is one that the page states once, for many members. */
export const GRADES = ['breaks', 'silent', 'spelled', 'deprecated', 'pattern', 'added'] as const;
export type Grade = (typeof GRADES)[number];

export const VERDICT_GRADES: readonly Grade[] = ['breaks', 'silent', 'spelled'];

export const GRADE_TITLES: Readonly<Record<Grade, string>> = {
  breaks: 'Breaks',
  silent: 'Changes silently',
  spelled: 'Spelled otherwise',
  deprecated: 'Deprecated',
  pattern: 'Follows a pattern above',
  added: 'Came with a newer Qt',
};
