import { changesBetween } from '../model/changes.ts';
import { ancestry } from '../model/lineage.ts';
import { outerKey } from '../schema/keys.ts';
import type { ClassEntry, MemberRow } from '../schema/model.ts';
import type { Finding } from '../schema/report.ts';
import type { Pair } from './pair.ts';
import { patternOf } from './patterns.ts';
import { programsUsing } from './uses.ts';

const PRESENCE = ['absent', 'binding-only', 'added'];

/** The rules whose finding on an enum, outer class or class makes the same finding on what it holds redundant. */
const SPOKEN_FOR = {
  enum: new Set([...PRESENCE, 'enum-scoping', 'deprecated', 'moved-module']),
  outerClass: new Set([...PRESENCE, 'deprecated']),
  class: new Set(['deprecated']),
};

interface Noted {
  entry: ClassEntry;
  findings: Finding[];
  row?: Pick<MemberRow, 'key' | 'name' | 'kind' | 'enum'>;
  /** Neither column declares the member in this class. */
  isInherited?: boolean;
}

/** A value of a removed enum may be called `binding-only` where the enum is `absent`. */
function topicOf(rule: string): string {
  return rule === 'binding-only' ? 'absent' : rule;
}

/** Gathers the changes between two columns, so that one change to an API is one finding however many rows it touches. */
export class DistinctFindings {
  readonly #noted = new Map<string, Noted>();
  readonly #bases: Map<string, string[]>;

  constructor(readonly pair: Pair) {
    this.#bases = new Map(pair.classes.map(({ key, bases }) => [key, bases]));
  }

  /** `rows` are all of the class, where `row` is one. */
  add(entry: ClassEntry, row: MemberRow | undefined, rows: readonly MemberRow[], more: readonly Finding[]): void {
    const { from, to } = this.pair;
    // Several overloads may have changed in the very same way.
    const findings = [...changesBetween(entry, row, from, to), ...more]
      .filter(({ message }, index, all) => all.findIndex((other) => other.message === message) === index)
      .map((finding) => ({
        ...finding,
        class: entry.key,
        pattern: patternOf(finding, entry, row, this.pair),
        uses: programsUsing(entry, row, rows) || undefined,
      }));
    if (findings.length === 0) return;
    const cells = [row?.columns[from.id], row?.columns[to.id]];
    const isInherited = row && cells.every((cell) => cell?.status !== 'present' || cell.inheritedFrom);
    const place = row && { key: row.key, name: row.name, kind: row.kind, enum: row.enum };
    this.#noted.set((row ?? entry).key, { entry, findings, row: place, isInherited });
  }

  #has(key: string, rule: string): boolean {
    return this.#noted.get(key)?.findings.some((finding) => topicOf(finding.rule) === topicOf(rule)) ?? false;
  }

  #isSpokenFor({ entry, row, isInherited }: Noted, rule: string): boolean {
    if (!row) return SPOKEN_FOR.outerClass.has(rule) && this.#has(outerKey(entry.key), rule);
    const enumKey = row.kind === 'enum-value' && row.enum && row.key.slice(0, -row.name.length) + row.enum;
    const bases = isInherited ? ancestry(entry.key, (key) => this.#bases.get(key) ?? []).slice(1) : [];
    return (
      (SPOKEN_FOR.class.has(rule) && this.#has(entry.key, rule)) ||
      (SPOKEN_FOR.enum.has(rule) && enumKey && this.#has(enumKey, rule)) ||
      bases.some((base) => this.#has(`${base}::${row.name}`, rule))
    );
  }

  findings(): Finding[] {
    return [...this.#noted.values()].flatMap((noted) =>
      noted.findings.filter(({ rule }) => !this.#isSpokenFor(noted, rule)),
    );
  }
}
