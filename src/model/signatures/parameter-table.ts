import type { Side } from '../align/side.ts';
import type { Candidate, Overload } from './overloads.ts';
import { isImplied, pairParameters } from './parameters.ts';
import type { Slot } from './shape.ts';
import { AFFINITY, type TypeSystem } from './types.ts';

export interface Argument extends Slot {
  /** A call may stop before it: it has a default, or a shorter overload does the same. */
  omittable: boolean;
  /** Its position in its own signature. */
  index: number;
}

/** One parameter of one overload across the sides. */
export interface ParameterRow {
  name: string;
  /** Its position in the seed's signature, if that has it. */
  position: number | undefined;
  /** Bindings drop it by idiom. */
  implied: boolean;
  bySide: Map<Side, Argument>;
}

export interface ParameterTable {
  /** By side, the fullest native overload. */
  forms: Map<Side, Candidate>;
  rows: ParameterRow[];
  /** Whether a side that lacks the parameter here takes it in another of its overloads. */
  takesElsewhere(side: Side, row: ParameterRow): boolean;
  /** Whether a side also takes the calls of all the sides that lack the parameter. */
  doesWithout(side: Side, row: ParameterRow): boolean;
  /** Whether a side has further overloads for all the other types that the other sides give the parameter. */
  takesEveryType(side: Side, row: ParameterRow): boolean;
}

function stopsBefore(index: number, form: Candidate, other: Candidate, types: TypeSystem): boolean {
  const { slots, variadic } = other.shape;
  if (slots.length > index && slots[index]?.param.default === undefined) return false;
  return form.shape.slots.slice(0, index).every(({ type }, position) => {
    const theirs = slots[position];
    return theirs ? types.affinity(type, theirs.type) > AFFINITY.none : variadic;
  });
}

/** Lines every side's parameters up with the seed's. `siblings` gives all of a side's overloads in the row. */
export function tabulateParameters(
  overload: Overload,
  siblings: (side: Side) => readonly Candidate[],
  types: TypeSystem,
): ParameterTable {
  const seed = overload.seed.shape;
  const rows = new Map<string, ParameterRow>();
  const forms = new Map<Side, Candidate>();
  for (const [side, candidates] of overload.members) {
    const paired = candidates.map((candidate) => ({ candidate, ...pairParameters(seed, candidate.shape, types) }));
    const { candidate, partners } = paired.reduce((best, next) => (next.score > best.score ? next : best));
    forms.set(side, candidate);
    let place = '0';
    candidate.shape.slots.forEach((slot, index) => {
      const position = partners.indexOf(index);
      // A parameter that the seed lacks is known by the one before it.
      place = position < 0 ? `${place}+` : String(position + 1);
      const row = rows.get(place) ?? {
        name: slot.param.name ?? `#${index + 1}`,
        position: position < 0 ? undefined : position,
        implied: false,
        bySide: new Map(),
      };
      rows.set(place, row);
      if (row.name.startsWith('#') && slot.param.name) row.name = slot.param.name;
      row.implied ||= side.isCpp && isImplied(candidate.shape, index, types);
      const omittable =
        slot.param.default !== undefined ||
        siblings(side).some((other) => other !== candidate && stopsBefore(index, candidate, other, types));
      row.bySide.set(side, { ...slot, omittable, index });
    });
  }
  const takes = (side: Side, [other, { index }]: [Side, Argument]): boolean =>
    siblings(side).some(({ shape }) => {
      const { faults, partners } = pairParameters(forms.get(other)?.shape ?? seed, shape, types);
      return faults === 0 && partners[index] !== undefined;
    });
  const takesElsewhere = (side: Side, { bySide }: ParameterRow): boolean =>
    [...bySide].some((each) => takes(side, each));
  const takesEveryType = (side: Side, { bySide }: ParameterRow): boolean => {
    const own = bySide.get(side)?.type;
    const hasType = ({ type, index }: Argument): boolean =>
      siblings(side).some(
        ({ shape: { slots } }) => slots[index] && types.affinity(type, slots[index].type) >= AFFINITY.accepted,
      );
    const unlike = [...bySide].filter(([, { type }]) => own && types.affinity(own, type) === AFFINITY.none);
    return unlike.length > 0 && unlike.every((each) => hasType(each[1]) && takes(side, each));
  };
  const doesWithout = (side: Side, { bySide }: ParameterRow): boolean =>
    [...forms].every(
      ([other, call]) =>
        bySide.has(other) || siblings(side).some(({ shape }) => pairParameters(call.shape, shape, types).faults === 0),
    );
  return { forms, rows: [...rows.values()], doesWithout, takesElsewhere, takesEveryType };
}
