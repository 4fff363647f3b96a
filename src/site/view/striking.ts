import type { ClassEntry, MemberCell, MemberRow } from '../../schema/model.ts';
import { isFailure } from '../../schema/results.ts';
import { groupBy } from '../../util/collections.ts';
import type { Semantic } from './behaviours.ts';

/** One expression, word for word the same in several columns, and the results that were measured for it. */
export interface Specimen {
  semantic: Semantic;
  expression: string;
  results: { result: string; columns: string[] }[];
}

const LONGEST = 48;

function specimenOf(semantic: Semantic): Specimen | undefined {
  const { behaviour, groups } = semantic.difference;
  const observations = behaviour?.observations.filter(({ evidence }) => evidence === 'measured');
  const specimens = [...groupBy(observations ?? [], ({ expression }) => expression)].flatMap(([expression, same]) => {
    // By group, as `true` and `True` are one result.
    const agreeing = groupBy(same, ({ column }) => groups.find(({ columns }) => columns.includes(column)));
    const results = [...agreeing.values()].map((seen) => ({
      result: (seen.at(-1) ?? seen[0]).result,
      columns: seen.map(({ column }) => column),
    }));
    return expression && results.length > 1 ? { semantic, expression, results } : [];
  });
  return specimens.find(({ expression }) => !expression.includes('::')) ?? specimens[0];
}

/** What strikes is short, gives no error to warn of it, and was thought worth a note of its own. */
function dullness({ semantic: { difference }, expression, results }: Specimen): number {
  const failures = results.filter(({ result }) => isFailure(result)).length;
  const generic = Number(difference.pattern !== undefined) + Number(!difference.behaviour?.note);
  const odd = Number(/nan|inf|-0\.0|\d{7}/i.test(expression + results.map(({ result }) => result).join()));
  const lone = Number(results.some(({ columns }) => columns.length === 1));
  return expression.length + 30 * (failures + generic + odd + lone);
}

/** The most striking measured differences, no two on one class or with one note. */
export function strikingSpecimens(semantics: readonly Semantic[], count: number): Specimen[] {
  const candidates = semantics
    .flatMap((semantic) => specimenOf(semantic) ?? [])
    .filter(({ expression, results }) =>
      [expression, ...results.map(({ result }) => result)].every((text) => text.length <= LONGEST),
    )
    .sort((a, b) => dullness(a) - dullness(b));
  const chosen: Specimen[] = [];
  const topic = ({ semantic: { difference } }: Specimen): unknown =>
    difference.behaviour?.note ?? difference.pattern ?? difference;
  for (const candidate of candidates) {
    const isNew = chosen.every(
      (other) => other.semantic.entry.key !== candidate.semantic.entry.key && topic(other) !== topic(candidate),
    );
    if (isNew && chosen.length < count) chosen.push(candidate);
  }
  return chosen;
}

function isPlain({ forms, inheritedFrom }: MemberCell): boolean {
  return forms.length === 1 && forms[0]?.member.params !== undefined && !inheritedFrom;
}

export interface Spelled {
  key: string;
  merit: number;
}

/** The member that shows the idea best: in the most columns, under the most names, in the fewest letters. */
export function mostSpelled({ members }: ClassEntry): Spelled | undefined {
  const meritOf = ({ columns }: MemberRow): number => {
    const forms = Object.values(columns).flatMap((cell) => (isPlain(cell) ? cell.forms : []));
    const letters = forms.reduce((sum, { signature }) => sum + signature.length, 0);
    return 3 * forms.length + 5 * new Set(forms.map(({ member }) => member.name)).size - letters / 100;
  };
  const candidates = members.filter(({ overloads }) => overloads.length === 1);
  return candidates.map((row) => ({ key: row.key, merit: meritOf(row) })).sort((a, b) => b.merit - a.merit)[0];
}
