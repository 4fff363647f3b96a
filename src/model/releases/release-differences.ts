import type { ClassEntry, Difference, MemberRow, Observation } from '../../schema/model.ts';
import type { ReleasedBehaviour } from '../../schema/releases.ts';
import { groupBy } from '../../util/collections.ts';
import { isNewer } from '../../util/order.ts';
import type { Release } from './release-cells.ts';

type Item = ClassEntry | MemberRow;

/** The declarations that the C++ beneath a release has for an item. A class has only its cell. */
function inCpp(item: Item, { timeline }: Release): { since?: string; deprecated?: true | string }[] {
  const cell = item.columns[timeline.binding.cppColumn];
  if (cell?.status !== 'present') return [];
  return 'forms' in cell ? cell.forms.map(({ member }) => member) : [cell];
}

function differenceOf(rule: string, values: [column: string, value: string][], rest: Partial<Difference>): Difference {
  const groups = [...groupBy(values, ([, value]) => value)].map(([value, pairs]) => ({
    value,
    columns: pairs.map(([id]) => id),
  }));
  const message = `It differs between releases: ${groups.map(({ value, columns }) => `${value} in ${columns.join(', ')}`).join('; ')}.`;
  return { rule, columns: values.map(([id]) => id), groups, evidence: 'measured', cause: 'binding', message, ...rest };
}

function joined(difference: Difference, id: string, value: string): Difference {
  const { groups, columns } = difference;
  const others = groups.some((group) => group.value === value) ? groups : [...groups, { value, columns: [] }];
  return {
    ...difference,
    columns: [...columns, id],
    groups: others.map((group) => (group.value === value ? { value, columns: [...group.columns, id] } : group)),
  };
}

function observationIn(behaviour: ReleasedBehaviour, id: string, { timeline }: Release, index: number): Observation {
  const { expression, results } = behaviour;
  const version = timeline.history.releases.at(index)?.version;
  return { column: id, expression, result: results.at(index) ?? '', evidence: 'measured', version };
}

/** The cases ran on each release, and the search's findings on each Qt. A sweep's are taken over from the newest. */
function withObservation(difference: Difference, value: string, release: Release): Difference {
  const { column, timeline, index } = release;
  const { behaviour, subject = '' } = difference;
  const newest = behaviour?.observations.find((each) => each.column === timeline.columnId);
  if (!behaviour || !newest) return joined(difference, column.id, value);
  const varying = timeline.history.behaviours.find((each) => each.subject === subject);
  const ran = timeline.history.steady.includes(subject);
  const onItsQt =
    difference.cause === 'qt-version' ? behaviour.releases?.[column.version.split('.', 2).join('.')] : undefined;
  const observation: Observation = varying
    ? observationIn(varying, column.id, release, index)
    : {
        ...newest,
        result: onItsQt ?? newest.result,
        column: column.id,
        evidence: ran ? 'measured' : 'inferred',
        version: ran ? column.version : undefined,
      };
  const alike = behaviour.observations.find(({ result }) => result === observation.result)?.column ?? '';
  const group = difference.groups.find(({ columns }) => columns.includes(alike));
  const observed = {
    ...difference,
    behaviour: { ...behaviour, observations: [...behaviour.observations, observation] },
  };
  return joined(observed, column.id, group?.value ?? observation.result);
}

function spelledIn(item: Item, id: string): string {
  const cell = item.columns[id];
  const names = cell && 'forms' in cell ? cell.forms.map(({ member }) => member.name) : (cell?.names ?? []);
  return [...new Set(names)].sort().join(', ');
}

/** A release shares the differences of its binding's column, but for what is known to have changed since. */
function shared(difference: Difference, item: Item, release: Release): Difference {
  const { column, timeline } = release;
  const value = difference.groups.find(({ columns }) => columns.includes(timeline.columnId))?.value;
  if (value === undefined) return difference;
  if (difference.rule === 'renamed' && value === spelledIn(item, timeline.columnId))
    return joined(difference, column.id, spelledIn(item, column.id));
  const declared = inCpp(item, release);
  const notYet =
    declared.length > 0 && declared.every(({ deprecated }) => isNewer(String(deprecated), column.qtVersion));
  if (difference.rule === 'deprecated' && notYet) return joined(difference, column.id, 'current');
  return withObservation(difference, value, release);
}

/** Qt is the cause if it had no such thing in the release, or has dropped it since. */
function causeOfPresence(item: Item, release: Release): Difference['cause'] {
  const declared = inCpp(item, release);
  const cameLater = declared.length > 0 && declared.every(({ since = '' }) => isNewer(since, release.column.qtVersion));
  return cameLater || ('origin' in item && item.origin === 'newer') ? 'qt-version' : 'binding';
}

/** Sets the releases whose status is not their binding's against the columns of the other status. */
function presence(item: Item, odd: readonly Release[]): Difference[] {
  const statusOf = (id: string): string | undefined => item.columns[id]?.status;
  const isOdd = (id: string): boolean => odd.some(({ column }) => column.id === id);
  return ['absent', 'present'].flatMap((status) => {
    const these = odd.filter(({ column }) => statusOf(column.id) === status);
    const opposite = status === 'absent' ? 'present' : 'absent';
    // Two such releases meet in the first of the two differences.
    const others = Object.keys(item.columns).filter(
      (id) => statusOf(id) === opposite && (status === 'absent' || !isOdd(id)),
    );
    if (!these[0] || others.length === 0) return [];
    const values = [...these.map(({ column }) => column.id), ...others].map((id): [string, string] => [
      id,
      statusOf(id) ?? '',
    ]);
    return differenceOf('absent', values, { cause: causeOfPresence(item, these[0]) });
  });
}

/** A change between releases on which all the bundled columns agree has no difference yet. */
function ownDifferences(item: Item, release: Release): Difference[] {
  const { column, timeline, index } = release;
  const lacks = (rule: string, subject?: string): boolean =>
    !item.differences.some(
      (each) => each.rule === rule && each.subject === subject && each.columns.includes(timeline.columnId),
    );
  const cases = timeline.history.behaviours.filter(
    ({ key, subject, results }) => key === item.key && results[index] !== results.at(-1) && lacks('behaviour', subject),
  );
  const differences = cases.map((each) => {
    const { subject, title, note } = each;
    const observations = [observationIn(each, timeline.columnId, release, -1)];
    const values: [string, string][] = [[timeline.columnId, each.results.at(-1) ?? '']];
    return differenceOf('behaviour', values, {
      subject,
      message: `${title}.`,
      behaviour: { title, note, observations },
    });
  });
  const spelled = spelledIn(item, timeline.columnId);
  if (spelled !== spelledIn(item, column.id) && lacks('renamed'))
    differences.push(
      differenceOf('renamed', [[timeline.columnId, spelled]], { message: 'Its spelling differs between releases.' }),
    );
  return differences;
}

/** The differences of a class or row whose cells now include those of some releases. */
export function differencesWith(item: Item, releases: readonly Release[]): Difference[] {
  const held = releases.filter(({ column }) => item.columns[column.id]);
  const isEven = ({ column, timeline }: Release): boolean =>
    item.columns[column.id]?.status === item.columns[timeline.columnId]?.status;
  const even = held.filter(isEven);
  let { differences } = item;
  for (const release of even) differences = [...differences, ...ownDifferences({ ...item, differences }, release)];
  for (const release of even) differences = differences.map((each) => shared(each, item, release));
  // A Qt property comes and goes with its access functions, which have rows of their own.
  const odd = item.kind === 'property' ? [] : held.filter((release) => !isEven(release));
  return [...differences, ...presence(item, odd)];
}
