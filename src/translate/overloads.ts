import type { Api } from './api.ts';
import type { Lookup } from './own.ts';
import { isContainer, isEnum, isNumber, isSameEnum, type Type } from './types.ts';
import type { Value } from './value.ts';

/** Roughly C++'s ranks of conversions. What is not known fits better than what is known to need a constructor. */
const COST = { promotion: 1, conversion: 3, unknown: 4, constructor: 8, doubtful: 30, none: 1000 } as const;

export interface Signature {
  parameters: Type[];
  required: number;
}

export class Fitter {
  constructor(
    readonly api: Api,
    readonly lookup: Lookup,
  ) {}

  #ancestors(type: Type): string[] {
    return this.lookup.lineage(type).flatMap(({ key, ownClass }) => (ownClass ? [key] : this.api.lineage(key)));
  }

  isA(given: Type, wanted: Pick<Type, 'key'>): boolean {
    return given.kind === 'class' && this.#ancestors(given).includes(wanted.key);
  }

  /** Whether a class has a constructor that C++ would apply by itself. */
  converts(given: Type, wanted: Type): boolean {
    if (wanted.isReference && !wanted.isConstant) return false;
    if (wanted.ownClass) return wanted.ownClass.functions.has(wanted.key);
    const member = this.api.member(wanted.key, wanted.key);
    return (member ? this.api.overloads(member) : []).some(
      ({ member: { qualifiers }, parameters: [first], required }) => {
        const isAlike = first?.kind === given.kind && first.kind !== 'class' && !isEnum(first);
        const takes = first?.key === given.key || isAlike || (first?.key === 'char *' && given.kind === 'string');
        return takes && required <= 1 && !qualifiers?.includes('explicit');
      },
    );
  }

  #cost(arg: Value, wanted: Type): number {
    const given = arg.type;
    if (arg.items)
      return isContainer(wanted)
        ? 0
        : wanted.isPointer
          ? COST.doubtful
          : COST.conversion + Number(wanted.kind !== 'class');
    if (arg.member || given.kind === 'callable') {
      // `SLOT(…)` is a string in C++.
      return wanted.kind === 'unknown' || wanted.kind === 'callable' || wanted.key === 'char *' ? 0 : COST.none;
    }
    if (wanted.kind === 'variant') return given.kind === 'variant' ? 0 : COST.constructor + 1;
    if (given.kind === 'null' || (arg.text === '0' && wanted.isPointer))
      return wanted.isPointer || wanted.key === 'char *' ? COST.conversion : COST.doubtful;
    if (given.kind === 'unknown' || wanted.kind === 'unknown')
      return COST.unknown + Number(Boolean(given.isPointer) !== Boolean(wanted.isPointer));
    if (Boolean(given.isPointer) !== Boolean(wanted.isPointer))
      return given.kind === 'list' ? COST.conversion : COST.none;
    if (given.kind === 'class' && wanted.kind === 'class') {
      const steps = this.#ancestors(given).indexOf(wanted.key);
      if (steps >= 0) return Math.min(steps, COST.promotion);
    }
    if (wanted.kind === 'class')
      return this.converts(given, wanted)
        ? COST.constructor
        : wanted.isReference && !wanted.isConstant
          ? COST.none
          : COST.doubtful;
    if (isEnum(wanted))
      return isSameEnum(given, wanted)
        ? Number(given.kind !== wanted.kind)
        : arg.text === '0'
          ? COST.constructor
          : COST.none;
    if (given.kind === wanted.kind) return given.key === wanted.key ? 0 : COST.promotion;
    if (isEnum(given) || given.kind === 'bool')
      return wanted.kind === 'int' ? COST.promotion + 1 : isNumber(wanted) ? COST.conversion : COST.none;
    if (isNumber(given) && (isNumber(wanted) || wanted.kind === 'bool'))
      return COST.conversion + Number(wanted.kind !== 'float');
    return wanted.kind === 'string' && (given.kind === 'char' || given.kind === 'class') ? COST.constructor : COST.none;
  }

  /** The overload that C++ would call. Undefined if none takes that many arguments of such types. */
  choose<Each extends Signature>(overloads: readonly Each[], args: readonly Value[]): Each | undefined {
    const costs = overloads.map(({ parameters, required }) =>
      args.length < required || args.length > parameters.length
        ? COST.none
        : args.reduce((sum, arg, index) => sum + this.#cost(arg, parameters[index] as Type), 0),
    );
    const least = Math.min(...costs);
    return least < COST.none ? overloads[costs.indexOf(least)] : undefined;
  }
}
