import { ENUM_NUMBERS_COLUMN } from '../../bindings/python/porting.ts';
import { lastName } from '../../util/names.ts';
import { chained } from '../fix/idioms/chained.ts';
import { classInfo } from '../fix/idioms/class-info.ts';
import { alwaysOn, utf8Codec } from '../fix/idioms/defaults.ts';
import { pageSize } from '../fix/idioms/page-size.ts';
import { regexp } from '../fix/idioms/regexp.ts';
import { signalIndex } from '../fix/idioms/signal-index.ts';
import { type Remedy, replacementAt } from '../fix/replacement.ts';
import { respell, spelled } from '../fix/respell.ts';
import type { Reached } from '../infer/value.ts';
import { type Mention, nameError } from '../subjects/mentions.ts';
import type { Review } from '../subjects/review.ts';
import { callOf } from '../subjects/uses.ts';
import type { Rule } from './rule.ts';

/** What the target has in the same place that is the same thing: a flags type's enum, or an enum value's alias. */
function twinOf({ target }: Review, { entry, row, holder }: Reached): string | undefined {
  if (row?.kind === 'flags') return row.enum && target.find(holder, row.enum) ? row.enum : undefined;
  if (row?.kind !== 'enum-value') return undefined;
  const numberOf = (value: typeof row): string | undefined =>
    target.catalogue.declarations(entry, value, ENUM_NUMBERS_COLUMN)[0]?.value;
  const names = entry.members
    .filter((other) => other.enum === row.enum && numberOf(row) && numberOf(other) === numberOf(row))
    .map((alias) => `${alias.enum}.${lastName(alias.key)}`)
    .filter((name) => target.find(holder, name));
  return names.length === 1 ? names[0] : undefined;
}

function byTwin(review: Review, mention: Mention, twin: string): Remedy {
  const call = callOf(mention.use);
  const remedy = respell(review, mention, twin);
  // A Python enum has no empty value but by number.
  const isEmpty = mention.reached.row?.kind === 'flags' && call?.args.length === 0;
  if (isEmpty) remedy.fix?.edits.push({ start: call.list.start + 1, end: call.list.start + 1, text: '0' });
  return { advice: `Write ${spelled(mention, twin)}${isEmpty ? '(0)' : ''}`, ...remedy };
}

/** Fixes that take more than the one expression into account. */
const IDIOMS = [alwaysOn, chained, classInfo, pageSize, regexp, signalIndex, utf8Codec];

function remedyAt(review: Review, mention: Mention): Remedy {
  for (const idiom of IDIOMS) {
    const remedy = idiom(review, mention);
    if (remedy) return remedy;
  }
  return replacementAt(review, mention);
}

export const absent: Rule = {
  id: 'absent',
  reports: ['absent', 'binding-only'],
  reason: 'The target lacks a class, a member or an enum value.',
  mention(mention, review) {
    const { fate, reached } = mention;
    if (fate.kind !== 'absent') return undefined;
    const { port, label } = review;
    const { entry, row, holder } = reached;
    const lostBase =
      fate.cell.status === 'present' && 'entry' in holder && `${holder.entry.key} does not derive from ${entry.key}`;
    const reason = lostBase || (port.keeps(entry) || !row ? fate.cell.reason : undefined);
    const twin = twinOf(review, reached);
    return nameError(review, mention, {
      rule: port.changesOf(reached).find(({ after }) => after === 'absent')?.finding.rule ?? 'absent',
      message: `${(row ?? entry).key} is absent in ${label}${reason ? `: ${reason}` : ''}.`,
      ...(twin ? byTwin(review, mention, twin) : remedyAt(review, mention)),
    });
  },
};
