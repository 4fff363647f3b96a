import type { Difference } from '../../../schema/model.ts';
import { isFailure } from '../../../schema/results.ts';
import { groupBy } from '../../../util/collections.ts';
import { type Content, html } from '../../../util/html.ts';
import { GRADES, type Grade } from '../../client/grade.ts';
import type { Site } from '../site.ts';

/** A difference as it is felt: by a reader whose columns fall into two of these groups. */
export interface Graded extends Pick<Difference, 'groups'> {
  grade: Grade;
}

const SPELLINGS = new Set(['renamed', 'enum-scoping', 'keyword-name', 'moved-module', 'counterpart']);
const SILENT = new Set(['default-value', 'result-shape', 'result-type', 'behaviour', 'documented-behaviour']);

/** That C++ has no `__bool__`, Python no destructor, or Qt 5 no Qt 3 support is not to catch the eye. */
export function isLoss({ rule, pattern }: Difference): boolean {
  return (rule === 'absent' || rule === 'binding-only') && pattern !== 'qt3-support';
}

/** The columns in which code that works elsewhere fails, where the difference tells. */
export function failingIn({ rule, groups }: Difference): string[] {
  const fails = (value: string): boolean =>
    rule === 'behaviour' ? isFailure(value) : /^(?:absent$|lacking$|only through)/.test(value);
  return groups.flatMap(({ value, columns }) => (fails(value) ? columns : []));
}

/** The columns that lack something, and whose Qt is a major version older than any that has it. */
export function predating(site: Site, difference: Difference): string[] {
  const majorOf = (id: string): number => Number.parseInt(site.column(id)?.qtVersion ?? '', 10);
  const lacking = failingIn(difference);
  const first = Math.min(...difference.columns.filter((id) => !lacking.includes(id)).map(majorOf));
  return lacking.filter((id) => majorOf(id) < first);
}

/** That an older Qt lacks what a newer one added breaks no port in the usual direction. */
function absenceGrades(site: Site, difference: Difference): Graded[] {
  const [lacking, older] = [failingIn(difference), predating(site, difference)];
  const having = difference.columns.filter((id) => !lacking.includes(id));
  return [...groupBy(lacking, (id): Grade => (older.includes(id) ? 'added' : 'breaks'))].map(([grade, columns]) => ({
    grade,
    groups: [columns, having].map((columns) => ({ columns, value: '' })),
  }));
}

/** One difference can break code between some columns and change it silently between others. */
export function gradesOf(site: Site, difference: Difference): Graded[] {
  const { rule, groups, cause, pattern } = difference;
  if (cause === 'docs' || groups.length < 2 || pattern === 'qt3-support') return [];
  if (rule === 'deprecated') return [{ grade: 'deprecated', groups }];
  if (rule === 'absent') return absenceGrades(site, difference);
  if (SPELLINGS.has(rule) && !groups.some(({ value }) => value === 'absent')) return [{ grade: 'spelled', groups }];
  if (!SILENT.has(rule)) return [{ grade: 'breaks', groups }];
  const failing = failingIn(difference);
  const working = groups.filter(({ columns }) => !columns.some((id) => failing.includes(id)));
  const sides = [failing, working.flatMap(({ columns }) => columns)].map((columns) => ({ columns, value: '' }));
  const graded: Graded[] = working.length > 1 ? [{ grade: 'silent', groups: working }] : [];
  return failing.length > 0 && working.length > 0 ? [{ grade: 'breaks', groups: sides }, ...graded] : graded;
}

/** `data-grade` holds for all columns. From the others, the browser works it out for those that were chosen. */
export function gradeAttributes(site: Site, graded: readonly Graded[]): Content {
  if (graded.length === 0) return false;
  const present = GRADES.filter((grade) => graded.some((each) => each.grade === grade));
  const masks = present.map(
    (grade) => html` data-${grade}="${site.groupMasks(graded.filter((each) => each.grade === grade))}"`,
  );
  return html` data-grade="${present[0]}"${masks}`;
}
