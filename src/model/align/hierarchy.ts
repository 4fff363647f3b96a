import { lastName } from '../../util/names.ts';
import { ancestry } from '../lineage.ts';
import { liveClass, type Placed, type Side } from './side.ts';

export interface Found {
  classKey: string;
  placed: Placed[];
}

interface Level {
  classKey: string;
  members: Map<string, Placed[]> | undefined;
  caveats: Map<string, string> | undefined;
}

/** One class in one side, with its bases resolved. */
export class Hierarchy {
  readonly bases: string[];
  /** Why the class may have members that the source does not show. */
  readonly gap: string | undefined;
  private readonly keys: string[];
  /** For each of `keys`, what the side has there. Every row looks at all of them. */
  private readonly levels: Level[];
  private readonly constructorName: string;

  constructor(
    readonly side: Side,
    readonly classKey: string,
    private readonly cppSide: Side | undefined,
  ) {
    this.constructorName = lastName(classKey);
    this.bases = this.basesOf(classKey);
    this.keys = ancestry(classKey, (key) => this.basesOf(key));
    this.levels = this.keys.map((key) => ({
      classKey: key,
      members: side.members.get(key),
      caveats: side.caveats.get(key),
    }));
    this.gap = this.keys.map((key) => this.gapIn(key)).find((reason) => reason !== undefined);
  }

  own(name: string): Placed[] | undefined {
    return this.levels[0]?.members?.get(name);
  }

  /** Every base that declares the name, nearest first. */
  inherited(name: string): Found[] {
    if (name === this.constructorName || name === 'operator=') return [];
    const found: Found[] = [];
    for (const { classKey, members, caveats } of this.levels) {
      if (caveats?.get(name) === 'disabled') break;
      const placed = classKey === this.classKey ? undefined : members?.get(name);
      if (placed) found.push({ classKey, placed });
    }
    return found;
  }

  derivesFrom(base: string): boolean {
    return this.keys.includes(base);
  }

  /** The bases that the source names but does not have, if they are all that it lacks. */
  onlyUnreadBases(): string[] | undefined {
    const gaps = this.keys.filter((key) => this.gapIn(key) !== undefined);
    return gaps.every((key) => key !== this.classKey && !this.side.classes.has(key)) ? gaps : undefined;
  }

  hasPlumbing(name: string): boolean {
    return this.keys.some((key) => this.side.plumbing.get(key)?.includes(name));
  }

  isUndecided(name: string): boolean {
    return this.levels.some(({ caveats }) => caveats?.get(name) === 'undecided');
  }

  /** The class declares this operator, but every overload is on the row of its other operand's class. */
  filesWithOperand(name: string): boolean {
    return this.levels.some(({ caveats }) => caveats?.get(name) === 'with-operand');
  }

  find(name: string): Found | undefined {
    const placed = this.own(name);
    return placed ? { classKey: this.classKey, placed } : this.inherited(name)[0];
  }

  /** A page that names no base is no proof that there is none, so the C++ bases stand in. */
  private basesOf(key: string): string[] {
    const native = this.side.classes.get(key);
    if (!native || native.record.bases || this.side.isCpp) return native?.bases ?? [];
    const lacksBase = (base: string): boolean => {
      const module = this.cppSide?.classes.get(base)?.record.module ?? '';
      return !this.side.classes.has(base) && (this.side.snapshot.wholeModules?.includes(module) ?? false);
    };
    return (this.cppSide?.classes.get(key)?.bases ?? []).filter((base) => !lacksBase(base));
  }

  private gapIn(key: string): string | undefined {
    const native = this.side.classes.get(key);
    const partial = native?.records.find((record) => record.partial)?.partial;
    const blank = native?.record.members.length === 0 && !liveClass(this.side, native.record);
    if (key === this.classKey) {
      return native
        ? (partial ?? (blank ? 'the source lists none of its members' : undefined))
        : 'its members were not read';
    }
    if (!native) return `its base ${key} was not read`;
    return partial || blank ? `its base ${key} was read in part` : undefined;
  }
}
