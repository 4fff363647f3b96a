import { BINDINGS } from '../../bindings/index.ts';
import type { ApiClass, ApiMember, Snapshot } from '../../schema/snapshot.ts';
import type { Correction } from '../../schema/trials.ts';
import { groupBy } from '../../util/collections.ts';

function corrected(member: ApiMember, correction: Correction): ApiMember {
  const { result = member.result, parameter = -1, type, optional, positionalOnly } = correction;
  const params = member.params?.map((param, index) => ({
    ...param,
    ...(type && index === parameter && { type }),
    ...(positionalOnly && index === parameter && { passing: 'positional-only' as const }),
    ...(optional && index >= parameter && { default: param.default ?? '...' }),
  }));
  return { ...member, result, params };
}

function concerns({ owner, declared, column }: Correction, record: ApiClass, member: ApiMember): boolean {
  return owner === record.name && BINDINGS[column].declare(member, record) === declared;
}

export function correctSnapshot(snapshot: Snapshot, corrections: readonly Correction[]): Snapshot {
  const byOwner = groupBy(corrections, ({ owner }) => owner);
  const classes = snapshot.classes.map((record) => {
    const own = byOwner.get(record.name);
    if (!own) return record;
    const correct = (member: ApiMember): ApiMember =>
      own.filter((each) => concerns(each, record, member)).reduce(corrected, member);
    return { ...record, members: record.members.map(correct) };
  });
  return { ...snapshot, classes };
}

/** Whether the snapshot still has the declaration that a correction is for. */
export function applies(correction: Correction, { classes }: Snapshot): boolean {
  const records = classes.filter(({ name }) => name === correction.owner);
  return records.some((record) => record.members.some((member) => concerns(correction, record, member)));
}
