import type { Shape, Slot } from './shape.ts';
import { AFFINITY, isWildcard, type TypeSystem } from './types.ts';

/** How one signature's parameters line up with another's. */
export interface Pairing {
  score: number;
  /** Parameters that neither pair up nor can be left out. With none, one call fits both signatures. */
  faults: number;
  /** Parameters that pair up only because nothing is known of one's type. */
  guesses: number;
  /** For each parameter of the first signature, the index of its partner in the second. */
  partners: (number | undefined)[];
}

const FAULT = -4;
const OMISSION = -1;
/** Beyond this, lining up would cost more than it tells. Qt's longest signatures have about twenty. */
const MAX_PARAMETERS = 32;

function isReceiver(slot: Slot, next: Slot | undefined): boolean {
  const namesSlot = /^(?:member|method|slot)$/.test(next?.param.name ?? '') && next?.type.name !== 'callable';
  return namesSlot && slot.type.name === 'QObject' && slot.param.name === 'receiver';
}

/** Bindings drop what they can work out: results written through a pointer, an array's length, a slot's receiver. */
export function isImplied(shape: Shape, index: number, types: TypeSystem): boolean {
  const slot = shape.slots[index];
  if (!slot) return false;
  if (types.isOutParameter(slot.type) || isReceiver(slot, shape.slots[index + 1])) return true;
  const isArray = (other: Slot | undefined): boolean =>
    (other?.param.type?.includes('*') ?? false) && (other?.type.name === 'unknown' || !!other?.type.alternatives);
  const counts = slot.type.name === 'int' && /count|len|size|^n|argc/i.test(slot.param.name ?? '');
  return counts && (isArray(shape.slots[index - 1]) || isArray(shape.slots[index + 1]));
}

function omissionScore(shape: Shape, index: number, other: Shape, types: TypeSystem): number {
  const optional = shape.slots[index]?.param.default !== undefined || other.variadic;
  return optional || isImplied(shape, index, types) ? OMISSION : FAULT;
}

function pairScore(a: Slot, b: Slot, types: TypeSystem): number {
  const affinity = types.affinity(a.type, b.type);
  const sameName = a.param.name !== undefined && a.param.name === b.param.name;
  if (affinity > AFFINITY.none) return affinity * 2 + (sameName ? 0.5 : 0);
  // One optional parameter with another type is not two that each side lacks.
  const optional = a.param.default !== undefined && b.param.default !== undefined;
  return optional && (sameName || types.related(a.type, b.type)) ? OMISSION : FAULT;
}

function isGuess(a: Slot | undefined, b: Slot | undefined): boolean {
  if (!a || !b) return false;
  return (a.type.name === 'unknown' || b.type.name === 'unknown') && !(isWildcard(a.type) && isWildcard(b.type));
}

/** Whether a call written for one signature may be accepted by another, through implicit conversions. */
export function mayAccept(call: Shape, target: Shape, types: TypeSystem): boolean {
  const passed = (shape: Shape): Slot[] => shape.slots.filter((_, index) => !isImplied(shape, index, types));
  const required = (slots: Slot[]): number => slots.findLastIndex(({ param }) => param.default === undefined) + 1;
  const [given, wanted] = [passed(call), passed(target)];
  const count = Math.max(required(given), required(wanted));
  const fits = ({ type }: Slot, index: number): boolean => {
    const other = wanted[index]?.type;
    return other ? types.affinity(type, other) > AFFINITY.none || types.mayConvert(type, other) : target.variadic;
  };
  return given.length >= count && given.slice(0, count).every(fits);
}

/** Lines two parameter lists up in order, as a diff does lines, for the best score. */
export function pairParameters(a: Shape, b: Shape, types: TypeSystem): Pairing {
  const [rows, columns] = [Math.min(a.slots.length, MAX_PARAMETERS), Math.min(b.slots.length, MAX_PARAMETERS)];
  // Half of Qt's functions take nothing.
  if (rows + columns === 0)
    return { score: a.reflected === b.reflected ? 0 : OMISSION, faults: 0, guesses: 0, partners: [] };
  const skipA = a.slots.slice(0, rows).map((_, i) => omissionScore(a, i, b, types));
  const skipB = b.slots.slice(0, columns).map((_, j) => omissionScore(b, j, a, types));
  const best = new Array<number>((rows + 2) * (columns + 1) + 1).fill(0);
  const at = (i: number, j: number): number => best[i * (columns + 1) + j] ?? 0;
  const steps = (i: number, j: number): [pair: number, dropA: number, dropB: number] => {
    const [slotA, slotB] = [i < rows ? a.slots[i] : undefined, j < columns ? b.slots[j] : undefined];
    return [slotA && slotB ? pairScore(slotA, slotB, types) : -Infinity, skipA[i] ?? -Infinity, skipB[j] ?? -Infinity];
  };
  for (let i = rows; i >= 0; i--) {
    for (let j = columns - (i === rows ? 1 : 0); j >= 0; j--) {
      const [pair, dropA, dropB] = steps(i, j);
      best[i * (columns + 1) + j] = Math.max(pair + at(i + 1, j + 1), dropA + at(i + 1, j), dropB + at(i, j + 1));
    }
  }

  const pairing: Pairing = {
    score: at(0, 0) + (a.reflected === b.reflected ? 0 : OMISSION),
    faults: 0,
    guesses: 0,
    partners: [],
  };
  for (let i = 0, j = 0; i < rows || j < columns; ) {
    const [pair, dropA, dropB] = steps(i, j);
    let step = dropB;
    if (pair + at(i + 1, j + 1) === at(i, j)) {
      step = pair;
      if (isGuess(a.slots[i], b.slots[j])) pairing.guesses++;
      pairing.partners[i++] = j++;
    } else if (dropA + at(i + 1, j) === at(i, j)) {
      step = dropA;
      pairing.partners[i++] = undefined;
    } else j++;
    if (step === FAULT) pairing.faults++;
  }
  return pairing;
}
