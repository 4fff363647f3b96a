import { languageOf } from '../../bindings/languages.ts';
import type { Placed, Side } from '../align/side.ts';
import { mayAccept, type Pairing, pairParameters } from './parameters.ts';
import type { Shape } from './shape.ts';
import { AFFINITY, type TypeSystem } from './types.ts';

/** One native overload with a signature. */
export interface Candidate {
  side: Side;
  placed: Placed;
  shape: Shape;
  /** The C++ signature that it says it wraps. */
  hint: Shape | undefined;
}

/** One overload across the sides. */
export interface Overload {
  /** The first to have it, which is C++'s newest if any. */
  seed: Candidate;
  /** By side, the native overloads that stand for it. */
  members: Map<Side, Candidate[]>;
  /** For a side with none of its own, another overload that accepts the same call. */
  covers: Map<Side, Candidate>;
  /** The sides with an overload that may accept the call, by a conversion or a type that we do not know. */
  doubtful: Set<Side>;
}

export interface SideOverloads {
  side: Side;
  own: Candidate[];
  inherited(): Candidate[];
}

interface Fit {
  overload: Overload;
  pairing: Pairing;
}

/** Past this many in one row, further overloads stay unpaired, since pairing is quadratic. */
const MAX_OVERLOADS = 200;

function add(overload: Overload, candidate: Candidate): void {
  overload.members.set(candidate.side, [...(overload.members.get(candidate.side) ?? []), candidate]);
}

/** A binding is held against the C++ of its own version where that has the overload. */
function counterpart(overload: Overload, side: Side): Candidate {
  for (const [other, [first]] of overload.members) {
    if (first && other !== side && other.binding.id === side.binding.cppColumn) return first;
  }
  return overload.seed;
}

/** Whether another release of the binding has the very same overload here. */
function hasSameDeclaration({ members }: Overload, { side, placed, shape }: Candidate): boolean {
  const same = (other: Candidate): boolean =>
    other.placed.member.name === placed.member.name &&
    other.shape.slots.length === shape.slots.length &&
    other.shape.slots.every(({ param }, index) => param.type === shape.slots[index]?.param.type);
  for (const [other, candidates] of members) {
    if (other !== side && other.binding === side.binding && candidates.some(same)) return true;
  }
  return false;
}

function fits(candidate: Candidate, overloads: readonly Overload[], types: TypeSystem): Fit[] {
  const fitted = overloads.map((overload) => {
    const other = counterpart(overload, candidate.side);
    const hinted = other.side.isCpp && candidate.hint && pairParameters(other.shape, candidate.hint, types);
    const pairing = hinted && hinted.faults === 0 ? hinted : pairParameters(other.shape, candidate.shape, types);
    const sameGeneration = other.side.binding.cppColumn === candidate.side.binding.cppColumn;
    return { overload, pairing: { ...pairing, score: pairing.score + (sameGeneration ? 0.25 : 0) } };
  });
  return fitted.sort((a, b) => a.pairing.faults - b.pairing.faults || b.pairing.score - a.pairing.score);
}

/** Twins differ only in idiom (`const`, string views), or are one overload's default arguments written out. */
function isTwin(candidate: Candidate, overload: Overload, types: TypeSystem): boolean {
  const { slots, reflected } = candidate.shape;
  const writesOutDefaults = !languageOf(candidate.side.binding).hasDefaultArguments;
  return (overload.members.get(candidate.side) ?? []).some(({ shape, placed }) => {
    const shorter = writesOutDefaults && placed.member.wraps === candidate.placed.member.wraps;
    if (shape.reflected !== reflected || !(shorter || shape.slots.length === slots.length)) return false;
    return slots.every(({ type }, index) => {
      const other = shape.slots[index];
      return other !== undefined && types.affinity(type, other.type) === AFFINITY.same;
    });
  });
}

function findCover(overload: Overload, call: Candidate, others: readonly Candidate[], types: TypeSystem): void {
  for (const candidate of others.slice(0, MAX_OVERLOADS)) {
    const { faults, guesses } = pairParameters(call.shape, candidate.shape, types);
    if (faults === 0 && guesses === 0) {
      overload.covers.set(candidate.side, candidate);
      return;
    }
    if (faults === 0 || mayAccept(call.shape, candidate.shape, types)) overload.doubtful.add(candidate.side);
  }
}

export function isCopy({ placed: { member, claim }, shape: { slots } }: Candidate): boolean {
  return member.kind === 'constructor' && slots.length === 1 && slots[0]?.type.name === claim.name;
}

/** A copy constructor or a reflected operator is no changed form of an ordinary one. */
function isKin(a: Candidate, b: Candidate): boolean {
  return a.shape.reflected === b.shape.reflected && isCopy(a) === isCopy(b);
}

/** Whether each parameter whose type has changed is still the same parameter, as its name says. */
function keepsNames(candidate: Candidate, { overload, pairing }: Fit, types: TypeSystem): boolean {
  return counterpart(overload, candidate.side).shape.slots.every(({ param, type }, index) => {
    const partner = candidate.shape.slots[pairing.partners[index] ?? -1];
    const retyped = partner && types.affinity(type, partner.type) === AFFINITY.none;
    return !retyped || partner.param.name === param.name;
  });
}

/** One parameter came, went or changed its type, and others stayed. */
function isSmallChange(candidate: Candidate, fit: Fit, types: TypeSystem): boolean {
  return fit.pairing.faults === 1 && fit.pairing.score > 0 && keepsNames(candidate, fit, types);
}

/** Too much has changed to say which parameter became which: `f(int x, int y)` and `f(QPoint p)` are two overloads. */
function isStranger(candidate: Candidate, fit: Fit, types: TypeSystem): boolean {
  const { faults } = fit.pairing;
  return faults > 2 || (faults === 2 && !keepsNames(candidate, fit, types));
}

function joinSide(
  { side, own, inherited }: SideOverloads,
  overloads: Overload[],
  complete: ReadonlySet<Side>,
  types: TypeSystem,
): void {
  const earlier = overloads.slice(0, MAX_OVERLOADS);
  const misfits: [Candidate, Fit[]][] = [];
  for (const candidate of own) {
    const unchanged = earlier.find((overload) => hasSameDeclaration(overload, candidate));
    if (unchanged) {
      add(unchanged, candidate);
      continue;
    }
    const fitted = fits(candidate, earlier, types);
    if (fitted[0]?.pairing.faults === 0) add(fitted[0].overload, candidate);
    else misfits.push([candidate, fitted]);
  }

  const open = earlier.filter((overload) => !overload.members.has(side));
  const others = open.length > 0 ? [...own, ...inherited()] : [];
  for (const overload of open) findCover(overload, counterpart(overload, side), others, types);

  // What is left is a changed overload if it resembles one that the side lacks, and else one of its own.
  const nothingFits = misfits.length === own.length;
  for (const [candidate, fitted] of misfits.sort(([a], [b]) => b.shape.slots.length - a.shape.slots.length)) {
    const lacking = fitted.filter(
      ({ overload }) => !overload.members.has(side) && !overload.covers.has(side) && isKin(candidate, overload.seed),
    );
    const [nearest] = lacking;
    const ofGeneration = lacking.filter(
      ({ overload }) => counterpart(overload, side).side.binding.cppColumn === side.binding.cppColumn,
    );
    const sole =
      nothingFits && (lacking.length === 1 ? nearest : ofGeneration.length === 1 ? ofGeneration[0] : undefined);
    const changed =
      (sole && !isStranger(candidate, sole, types) && sole) ||
      (nearest && isSmallChange(candidate, nearest, types) ? nearest : undefined);
    const twin = overloads.slice(0, MAX_OVERLOADS).find((overload) => isTwin(candidate, overload, types));
    // Where a list may be cut short, the two could be different overloads unless they are nearly alike.
    const certain =
      changed &&
      ((complete.has(side) && complete.has(changed.overload.seed.side)) || isSmallChange(candidate, changed, types));
    const home = twin ?? (certain ? changed.overload : undefined);
    if (home) add(home, candidate);
    else
      overloads.push({
        seed: candidate,
        members: new Map([[side, [candidate]]]),
        covers: new Map(),
        doubtful: new Set(),
      });
  }
}

/** Pairs the overloads of one row across the sides, taken in order. `complete` has those that list them all. */
export function pairOverloads(
  sides: readonly SideOverloads[],
  complete: ReadonlySet<Side>,
  types: TypeSystem,
): Overload[] {
  const overloads: Overload[] = [];
  for (const side of sides) joinSide(side, overloads, complete, types);
  // An overload that a later side brought may be served by one that an earlier side has.
  for (const overload of overloads.slice(0, MAX_OVERLOADS)) {
    for (const { side, own, inherited } of sides) {
      if (side === overload.seed.side) break;
      findCover(overload, overload.seed, [...own, ...inherited()], types);
    }
  }
  return overloads;
}
