import type { Column, MemberRow } from '../../../schema/model.ts';
import type { ApiMember } from '../../../schema/snapshot.ts';
import type { Defect } from './defect.ts';
import { callOf, majorOf, type Serving } from './forms.ts';

const MAX_NAMED = 2;
const NUMBER_TYPE = /^(?:int|float|double|qreal)$/;

function cppMembers(servings: readonly Serving[], wanted: (column: Column) => boolean): ApiMember[] {
  return servings.filter(({ column }) => column.language === 'cpp' && wanted(column)).flatMap(({ members }) => members);
}

/** Strings are left out, since some bindings have their own. */
function classesIn({ params = [] }: ApiMember): string {
  return params.flatMap(({ type }) => type?.match(/\bQ(?!String\b)[A-Z]\w+/g) ?? []).join();
}

/** Overloads can be paired wrongly, and a binding may fold a pointer and its length into one list. */
function mayWrap(member: ApiMember, cpp: ApiMember): boolean {
  if (classesIn(member) !== classesIn(cpp)) return false;
  const [own = [], wrapped = []] = [member.params, cpp.params];
  const takesPointer = own.length > 0 && wrapped.some(({ type }) => type?.includes('*'));
  return takesPointer || own.length === wrapped.length;
}

/** Texts that show by themselves how many operands they are about, so that no C++ docs are needed. */
function subjectOfText(member: ApiMember, row: MemberRow): string | undefined {
  const isFree = member.qualifiers?.some((qualifier) => qualifier === 'static' || qualifier === 'free');
  const required = member.params?.filter((param) => param.default === undefined).length ?? 0;
  if (member.tags?.includes('one-operand') && /^operator[-+]$/.test(row.name) && required > (isFree ? 1 : 0)) {
    return `the unary ${row.name}`;
  }
  const isForDefault = member.tags?.includes('no-arguments') && member.kind === 'constructor' && required > 0;
  return isForDefault ? 'the constructor without arguments' : undefined;
}

/** What a member's text is really about, if that is another overload. */
function otherSubject(
  member: ApiMember,
  column: Column,
  row: MemberRow,
  overloads: readonly Serving[][],
): string | undefined {
  const evident = subjectOfText(member, row);
  if (evident) return evident;
  const served = overloads.filter((servings) => servings.some(({ members }) => members.includes(member))).flat();
  if (cppMembers(served, () => true).some(({ digest }) => digest === member.digest)) return undefined;
  const isBeneath = (cpp: Column): boolean => majorOf(cpp) === majorOf(column);
  const sources = cppMembers(overloads.flat(), isBeneath).filter(({ digest }) => digest === member.digest);
  const [source] = sources;
  // Where C++ does not describe the member itself, a binding may borrow the nearest text.
  if (!source || !cppMembers(served, isBeneath).some(({ digest }) => digest)) return undefined;
  return sources.some((each) => mayWrap(member, each)) ? undefined : `C++'s ${callOf(source)}`;
}

/** One defect for all the overloads of a member in one column. */
function wrongOverloads(
  members: readonly ApiMember[],
  column: Column,
  row: MemberRow,
  overloads: readonly Serving[][],
): Defect[] {
  const faults = members.flatMap((member) => {
    const other = otherSubject(member, column, row, overloads);
    return other ? `${callOf(member)} carries the text of ${other}` : [];
  });
  if (faults.length === 0) return [];
  const more = faults.length > MAX_NAMED ? `; and ${faults.length - MAX_NAMED} more` : '';
  return [
    {
      column,
      subject: `wrong-overload:${column.binding}`,
      value: 'described as another overload',
      evidence: 'documented',
      pattern: 'wrong-overload-text',
      explain: (docs) => `Text on the wrong overload: in ${docs}, ${faults.slice(0, MAX_NAMED).join('; ')}${more}.`,
    },
  ];
}

/** Text that promises what the declaration cannot do, or hides what the C++ member does. */
function wrongPromise(member: ApiMember, column: Column, row: MemberRow): Defect[] {
  const defect = (subject: string, value: string, fault: string): Defect[] => [
    { column, subject, value, evidence: 'inferred', explain: (docs) => `In ${docs}, ${member.name} ${fault}.` },
  ];
  if (member.tags?.includes('returns-reference') && NUMBER_TYPE.test(member.result?.split('.').at(-1) ?? '')) {
    const fault = `is said to return a reference, but it returns a plain ${member.result}, which cannot change the object`;
    return defect('no-reference', 'described as returning a reference', fault);
  }
  if (member.tags?.includes('returns-new-value') && /^operator[-+*/]=$/.test(row.name)) {
    const fault = `reads as if it returned a new value, but it is ${row.name} and changes the receiver`;
    return defect('changes-receiver', 'described as returning a new value', fault);
  }
  return [];
}

/** Bindings copy their descriptions from the C++ docs by name, and often pick the wrong one. */
export function misplacedTexts(row: MemberRow, overloads: readonly Serving[][]): Defect[] {
  const described = new Map<Column, Set<ApiMember>>();
  for (const { column, members } of overloads.flat()) {
    for (const member of members) {
      if (member.digest && column.language !== 'cpp')
        described.set(column, (described.get(column) ?? new Set()).add(member));
    }
  }
  return [...described].flatMap(([column, members]) => [
    ...wrongOverloads([...members], column, row, overloads),
    ...[...members].flatMap((member) => wrongPromise(member, column, row)),
  ]);
}
