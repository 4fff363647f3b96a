import { BINDINGS } from '../../bindings/index.ts';
import type { ColumnId } from '../../schema/columns.ts';
import { TypeSystem } from '../signatures/types.ts';
import { CppIndex } from './cpp-index.ts';
import { findNamesakes } from './namesakes.ts';
import { placeMembers, scopedEnums } from './placement.ts';
import { createSide, type Side, type Source } from './side.ts';
import type { Witness } from './witnesses.ts';

export type OutsideWitnesses = (key: string) => readonly Witness[];

/** The sources of one comparison, with every member filed under its keys. */
export class Comparison {
  /** C++ first, newest first: the order in which they lend their names and signatures to a row. */
  readonly sides: Side[];
  readonly visible: Side[];
  readonly types: TypeSystem;
  /** Whether it is of two releases of one binding, whose sources have the same habits. */
  readonly isOfReleases: boolean;
  private readonly cppSides: Side[];
  private readonly categories = new Map<Side, Set<string>>();

  constructor(
    sources: readonly Source[],
    private readonly outside: OutsideWitnesses,
    knownKeys: Iterable<string> = [],
  ) {
    const namesakes = findNamesakes(
      sources.map(({ snapshot }) => snapshot),
      knownKeys,
    );
    const all = sources.map((source) => createSide(source, namesakes));
    const generation = (side: Side): number => Number(side.binding.cppColumn.slice(2));
    const newestFirst = all.toSorted((a, b) => Number(b.isCpp) - Number(a.isCpp) || generation(b) - generation(a));
    this.visible = all.filter((side) => !side.hidden);
    this.cppSides = newestFirst.filter((side) => side.isCpp);
    this.sides = newestFirst;
    this.isOfReleases = this.visible.length === 2 && this.visible[0]?.binding === this.visible[1]?.binding;

    const cpp = new CppIndex(this.cppSides);
    const scoped = scopedEnums(this.cppSides);
    for (const side of newestFirst)
      placeMembers({ side, cpp: cpp.preferring(side.binding.cppColumn), scoped, namesakes });
    this.types = new TypeSystem(all, this.isOfReleases);
  }

  /** The C++ docs of a binding's own major version: the bundled ones if they are at hand, as they are whole. */
  cppOf(binding: ColumnId): Side | undefined {
    const candidates = this.cppSides.filter((side) => side.binding.id === BINDINGS[binding].cppColumn);
    return candidates.find((side) => side.hidden) ?? candidates[0];
  }

  isNamespace(classKey: string): boolean {
    return this.sides.some((side) => side.classes.get(classKey)?.record.kind === 'namespace');
  }

  /** For a binding, the version of the C++ docs that cover a module. */
  docsVersionIn(module: string): (binding: ColumnId) => string {
    return (binding) => {
      const column = this.cppOf(binding)?.column;
      return (
        column?.packages?.find(({ modules }) => modules.includes(module))?.version ?? column?.qtVersion ?? 'unknown'
      );
    };
  }

  witnesses(key: string, having: readonly Side[]): Witness[] {
    const own = having.filter((side) => !side.isCpp);
    return [
      ...own.map(({ column }) => ({ binding: column.binding, qtVersion: column.qtVersion })),
      ...this.outside(key),
    ];
  }

  /** Whether the source lists any member of a kind, or serves a row of this name, anywhere. */
  lists(side: Side, kindOrName: string): boolean {
    let seen = this.categories.get(side);
    if (!seen) {
      seen = new Set();
      for (const rows of side.members.values()) {
        for (const [name, placed] of rows) {
          if (name.startsWith('operator')) seen.add(name);
          for (const { member } of placed) seen.add(member.kind);
        }
      }
      this.categories.set(side, seen);
    }
    return seen.has(kindOrName);
  }
}
