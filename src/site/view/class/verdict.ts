import { patternTitle } from '../../../model/rules/patterns.ts';
import type { Difference } from '../../../schema/model.ts';
import { fragmentOf } from '../../../schema/urls.ts';
import { unique } from '../../../util/collections.ts';
import { counted } from '../../../util/counted.ts';
import { type Content, html, withCode } from '../../../util/html.ts';
import { GRADE_TITLES, type Grade, VERDICT_GRADES } from '../../client/grade.ts';
import { isSemantic, semanticsOf, titleOf } from '../behaviours.ts';
import type { Place } from '../site.ts';
import { groupValues, inColumns, ruleTitle } from './difference-notes.ts';
import { failingIn, gradesOf, isLoss } from './grades.ts';
import type { Recurring } from './recurring.ts';
import type { Table } from './table.ts';

/** Something that is true of the class, or of many members at once. */
interface Fact {
  differences: Difference[];
  words(grade: Grade): Content;
}

function linkedTitle(place: Place, difference: Difference): Content {
  const anchor = semanticsOf(place).find((each) => each.difference === difference)?.anchor ?? '';
  return html`<a href="${fragmentOf(anchor)}">${withCode(titleOf(difference))}</a>`;
}

function classFact({ site, entry }: Table, difference: Difference): Fact {
  const failing = failingIn(difference);
  const words = (grade: Grade): Content => {
    if (isLoss(difference)) return inColumns(site, 'The class is absent in', failing);
    if (!isSemantic(difference)) return [ruleTitle(difference.rule), ': ', groupValues(site, difference)];
    return [linkedTitle({ entry }, difference), ' ', grade === 'breaks' && inColumns(site, 'fails in', failing)];
  };
  return { differences: [difference], words };
}

function patternFact({ site, entry }: Table, members: Recurring): Fact {
  const [{ row, difference }] = members;
  const differences = members.map((each) => each.difference);
  const failing = unique(differences.flatMap(failingIn));
  const fails = differences.every((each) => failingIn(each).length === failing.length) ? 'fails in' : 'can fail in';
  const words = (grade: Grade): Content => {
    if (!isSemantic(difference))
      return [withCode(patternTitle(difference.pattern ?? '')), ' ', inColumns(site, 'in', failing)];
    return [linkedTitle({ entry, row }, difference), ' ', grade === 'breaks' && inColumns(site, fails, failing)];
  };
  return { differences, words };
}

/** What breaks, what changes silently, and what is spelled otherwise. The browser narrows it to the chosen columns. */
export function renderVerdict(table: Table, isMainPage: boolean): Content {
  const { site, entry, rows, recurring, saidOnce } = table;
  const facts = [
    ...(isMainPage ? entry.differences.map((difference) => classFact(table, difference)) : []),
    ...recurring.map((members) => patternFact(table, members)),
  ];
  const own = rows.map(({ differences }) =>
    differences.filter((each) => !saidOnce.has(each)).flatMap((each) => gradesOf(site, each)),
  );
  const parts = VERDICT_GRADES.map((grade) => {
    const lines = facts.flatMap(({ differences, words }) => {
      const graded = differences.flatMap((each) => gradesOf(site, each)).filter((each) => each.grade === grade);
      return graded.length > 0 ? html`<li data-groups="${site.groupMasks(graded)}">${words(grade)}</li>` : [];
    });
    const members = own.filter((graded) => graded.some((each) => each.grade === grade)).length;
    const count = lines.length + members;
    const heading = html`<h2 data-grade="${grade}">${GRADE_TITLES[grade]} <span class="total">${count}</span></h2>`;
    return html`<div${count === 0 && html` class="none"`}>${heading}<ul>${lines}<li class="named">${members > 0 && counted(members, 'member')}</li></ul></div>`;
  });
  return html`<section class="verdict" aria-label="The verdict between your columns">${parts}</section>`;
}
