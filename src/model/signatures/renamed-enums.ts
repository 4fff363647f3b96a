import { append } from '../../util/collections.ts';
import type { Side } from '../align/side.ts';

interface Enum {
  name: string;
  side: Side;
  values: string[];
}

function enumsByClass(sides: readonly Side[]): Map<string, Enum[]> {
  const byClass = new Map<string, Enum[]>();
  for (const side of sides) {
    for (const [key, { records }] of side.classes) {
      const byName = new Map<string, string[]>();
      for (const { members } of records) {
        for (const member of members)
          if (member.kind === 'enum-value' && member.enum) append(byName, member.enum, member.name);
      }
      for (const [name, values] of byName) append(byClass, key, { name, side, values });
    }
  }
  return byClass;
}

/**
 * Pairs of names, both ways round, for one enum of a class: `LibraryLocation` became `LibraryPath`.
 * They share most of their values, and no source has both.
 */
export function renamedEnums(sides: readonly Side[]): [string, string][] {
  return [...enumsByClass(sides).values()].flatMap((enums) => {
    const holders = new Map<string, Side[]>();
    for (const { name, side } of enums) append(holders, name, side);
    const firsts = enums.filter(({ name, side }) => holders.get(name)?.[0] === side);
    const isRenamed = (one: Enum, other: Enum): boolean =>
      !holders.get(one.name)?.some((side) => holders.get(other.name)?.includes(side)) &&
      2 * one.values.filter((value) => other.values.includes(value)).length >
        Math.max(one.values.length, other.values.length);
    return firsts.flatMap((one) =>
      firsts.filter((other) => isRenamed(one, other)).map((other): [string, string] => [one.name, other.name]),
    );
  });
}
