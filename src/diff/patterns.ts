import { valueIn } from '../model/causes.ts';
import { lostModule } from '../model/modules.ts';
import { patternTitle } from '../model/rules/patterns.ts';
import { readNoteSources } from '../model/semantics/measured/note-sources.ts';
import { usesOf } from '../model/usage.ts';
import type { ClassEntry, MemberRow } from '../schema/model.ts';
import type { Finding } from '../schema/report.ts';
import type { Pair } from './pair.ts';

let noteTitles: Map<string, string> | undefined;

function noteTitle(id = ''): string | undefined {
  noteTitles ??= new Map(readNoteSources().map((note) => [note.id, note.title]));
  return noteTitles.get(id);
}

/** The title of the one change of which a finding is a place, if it is such a thing. */
export function patternOf(
  finding: Finding,
  entry: ClassEntry,
  row: MemberRow | undefined,
  pair: Pair,
): string | undefined {
  const { rule, subject, severity } = finding;
  const { from, to } = pair;
  if (rule === 'added') return `${to.label} has more`;
  const module = row ? undefined : lostModule(entry, from, to);
  if (module) return `${to.label} has no ${module}`;
  const isUnusedValue = rule === 'absent' && row?.kind === 'enum-value' && row.enum && usesOf(row.key).programs === 0;
  if (isUnusedValue) return `${entry.key}::${row.enum} loses values that are seldom used`;
  if (rule === 'keyword-name') return 'Keyword arguments have other names';
  if (rule === 'renamed' && severity === 'info') return `${to.label} spells names its own way`;
  const difference = (row ?? entry).differences.find((each) => each.rule === rule && each.subject === subject);
  if (!difference) return undefined;
  if (rule === 'moved-module') return `Moved from ${valueIn(difference, from.id)} to ${valueIn(difference, to.id)}`;
  // Several symptoms of one change share a note.
  const { behaviour, pattern } = difference;
  if (behaviour) return noteTitle(behaviour.note) ?? behaviour.title;
  return pattern && patternTitle(pattern);
}
