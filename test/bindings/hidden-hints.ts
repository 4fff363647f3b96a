import { wrappedName } from '../../src/bindings/wrapped.ts';
import { Comparison } from '../../src/model/align/comparison.ts';
import type { Side } from '../../src/model/align/side.ts';
import type { ApiMember, Snapshot } from '../../src/schema/snapshot.ts';

export interface Agreement {
  members: number;
  same: number;
  /** Filed under another key that the C++ docs have. */
  wrong: string[];
  /** Filed under no C++ key. */
  unaligned: string[];
}

/** The rustdoc reader also takes a member's kind from its hint, so that is hidden with it. */
function withoutHint({ wraps: _hint, value: _value, ...member }: ApiMember, { binding }: Snapshot): ApiMember {
  const fromHint = binding === 'rust' && /^(?:constructor|signal|slot)$/.test(member.kind);
  return fromHint ? { ...member, kind: 'method' } : member;
}

function keysByMember(side: Side) {
  const keys = new Map<ApiMember, { classKey: string; row: string; name: string }[]>();
  for (const [classKey, rows] of side.members) {
    for (const [row, placed] of rows) {
      for (const { member, claim } of placed) {
        keys.set(member, [...(keys.get(member) ?? []), { classKey, row, name: claim.name }]);
      }
    }
  }
  return keys;
}

/**
 * Holds the naming rules against the docs' own statements of what each member wraps. The expected name is the hint's,
 * whatever the rules make of it; the expected class is the one that the member is filed under when the hint is used.
 */
export function agreementWithHints(snapshot: Snapshot, cppDocs: Snapshot[]): Agreement {
  const twins = new Map<ApiMember, ApiMember>();
  const hide = (member: ApiMember) => twins.set(member, withoutHint(member, snapshot)).get(member)!;
  const blind = {
    ...snapshot,
    classes: snapshot.classes.map((each) => ({ ...each, members: each.members.map(hide) })),
  };
  const sources = [...cppDocs, snapshot, blind].map((each, index) => ({ id: String(index), snapshot: each }));
  const { visible } = new Comparison(sources, () => []);
  const [hinted, hidden] = visible.slice(-2).map(keysByMember);
  const inCpp = ({ classKey, row }: { classKey: string; row: string }) =>
    visible.some((side) => side.isCpp && side.members.get(classKey)?.has(row));

  const agreement: Agreement = { members: 0, same: 0, wrong: [], unaligned: [] };
  for (const [member, [placed, ...others]] of hinted!) {
    const name = member.wraps === undefined ? undefined : wrappedName(member.wraps)?.name;
    if (name === undefined || !placed) continue;
    const { classKey } = [placed, ...others].find((key) => key.name === name) ?? placed;
    const guessed = hidden!.get(twins.get(member)!) ?? [];
    const account = `${member.name} wraps ${classKey}::${name}, not ${guessed[0]?.classKey}::${guessed[0]?.name}`;
    agreement.members++;
    if (guessed.some((key) => key.name === name && key.classKey === classKey)) agreement.same++;
    else agreement[guessed.some(inCpp) ? 'wrong' : 'unaligned'].push(account);
  }
  return agreement;
}
