import type { Survey } from '../report/report.ts';
import { UserError } from '../schema/errors.ts';
import { outerKey } from '../schema/keys.ts';
import type { ClassEntry, MemberRow } from '../schema/model.ts';
import { counted } from '../util/counted.ts';
import { DistinctFindings } from './distinct-findings.ts';
import type { Pair } from './pair.ts';
import { DESCRIPTION, proseChanges, proseNotes } from './prose.ts';
import { type DiffScope, entriesInScope } from './scope.ts';

type Counts = Record<'classes' | 'members' | 'unknownClasses' | 'unknownMembers', number>;

function standingOf({ columns }: ClassEntry | MemberRow, { from, to }: Pair): 'both' | 'one' | 'unknown' | 'neither' {
  const statuses = [from, to].map(({ id }) => columns[id]?.status ?? 'unknown');
  if (!statuses.includes('present')) return 'neither';
  if (statuses.includes('unknown')) return 'unknown';
  return statuses.includes('absent') ? 'one' : 'both';
}

function sizeOf(classes: number, members: number): string {
  const parts = [classes > 0 && counted(classes, 'class', 'classes'), members > 0 && counted(members, 'member')];
  return parts.filter(Boolean).join(' and ');
}

/** A run that judged nothing must not pass. */
function notesOn(counts: Counts, anyFinding: boolean, { from, to }: Pair): string[] {
  const unknown = sizeOf(counts.unknownClasses, counts.unknownMembers);
  const anyUnknown = counts.unknownClasses + counts.unknownMembers > 0;
  if (counts.members === 0 && !anyFinding && (counts.classes === 0 || counts.unknownMembers > 0)) {
    const cause = anyUnknown ? `what one has (${unknown}) is unknown in the other` : 'no class is left';
    throw new UserError(`Nothing to compare between ${from.label} and ${to.label}: ${cause}.`);
  }
  const compared = `Compared ${sizeOf(counts.classes, counts.members)}.`;
  return anyUnknown ? [compared, `Not judged, as one source does not tell: ${unknown}.`] : [compared];
}

/** What changes for someone who goes from one column to the other. */
export function surveyPair(pair: Pair, scope: DiffScope = {}): Survey {
  const distinct = new DistinctFindings(pair);
  const counts: Counts = { classes: 0, members: 0, unknownClasses: 0, unknownMembers: 0 };
  const add = (entry: ClassEntry, row?: MemberRow, rows: readonly MemberRow[] = []): void =>
    distinct.add(entry, row, rows, scope.prose ? proseChanges(entry, row, pair) : []);
  const looked = new Set<string>();
  for (const entry of entriesInScope(pair, scope)) {
    const standing = standingOf(entry, pair);
    if (entry.kind !== 'module') counts[standing === 'unknown' ? 'unknownClasses' : 'classes']++;
    looked.add(entry.key);
    add(entry);
    const rows = standing === 'both' ? pair.rowsOf(entry) : [];
    for (const row of rows) {
      const ofRow = standingOf(row, pair);
      if (ofRow !== 'neither') counts[ofRow === 'unknown' ? 'unknownMembers' : 'members']++;
      if (entry.kind === 'module') looked.add(row.key);
      add(entry, row, rows);
    }
  }
  const findings = distinct.findings();
  const isInScope = (key: string): boolean => key !== '' && (looked.has(key) || isInScope(outerKey(key)));
  return {
    command: 'diff',
    from: pair.from,
    to: [pair.to],
    counts,
    notes: [...notesOn(counts, findings.length > 0, pair), ...(scope.prose ? proseNotes(pair) : [])],
    findings,
    covers: ({ key, file, subject }) =>
      file === undefined &&
      (scope.prose || subject !== DESCRIPTION) &&
      ((!scope.modules && !scope.classes) || isInScope(key)),
  };
}
