import { liveClass, type Placed, type Side } from './side.ts';

export interface EnumAccess {
  unscoped: boolean;
  scoped: boolean;
}

/** How an enum's values are reached, from the enum itself or from one of them. */
export function enumAccess({ member, owner }: Placed, side: Side): EnumAccess {
  const name = member.kind === 'enum' ? member.name : member.enum;
  const enums = liveClass(side, owner)?.enums;
  const live = name && enums && Object.hasOwn(enums, name) ? enums[name] : undefined;
  if (live) return { scoped: live.scoped, unscoped: live.unscoped && !live.scopedOnly?.includes(member.name) };
  const declaration = owner.members.find((other) => other.kind === 'enum' && other.name === name);
  const scoped = [member, declaration].some((candidate) => candidate?.qualifiers?.includes('scoped'));
  return { scoped, unscoped: !scoped || (side.binding.forgivesEnumScope === true && owner.kind !== 'module') };
}

/** What a user writes after the class's name. */
export function spellings(placed: Placed, side: Side): string[] {
  const { member } = placed;
  if (member.kind !== 'enum-value' || !member.enum) return [member.name];
  const { scoped, unscoped } = enumAccess(placed, side);
  const qualified = member.enum + side.binding.separator + member.name;
  if (!unscoped) return [qualified];
  return scoped ? [member.name, qualified] : [member.name];
}
