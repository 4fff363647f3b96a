import { append, groupBy } from '../../util/collections.ts';
import type { Project } from '../project.ts';
import type { Script } from '../python/script.ts';
import {
  type Call,
  type ClassDefinition,
  type FileIndex,
  type FunctionDefinition,
  finalName,
  type Import,
  type Store,
} from '../python/syntax.ts';

function merged<Key>(maps: Map<Key, Call[]>[]): Map<Key, Call[]> {
  const all = new Map<Key, Call[]>();
  for (const map of maps) for (const [key, calls] of map) for (const call of calls) append(all, key, call);
  return all;
}

/** Where the files to check may use a function, class or attribute, by its name alone. */
export class References {
  private readonly indexes: Set<FileIndex>;
  private readonly calls: Map<string, Call[]>;
  private readonly handovers: Map<string | FunctionDefinition, Call[]>;
  private readonly stores: Map<string | undefined, Store[]>;
  private readonly heirs = new Map<string, ClassDefinition[]>();
  private readonly imports = new Map<string, [Script, Import][]>();
  private readonly ownNames: Set<string>;

  constructor({ scripts }: Project) {
    const indexes = scripts.map(({ scope }) => scope.index);
    this.indexes = new Set(indexes);
    this.calls = merged(indexes.map(({ calls }) => calls));
    this.handovers = merged(indexes.map(({ handovers }) => handovers));
    this.stores = groupBy(
      indexes.flatMap(({ stores }) => stores),
      ({ target }) => finalName(target),
    );
    this.ownNames = new Set(indexes.flatMap(({ ownNames }) => [...ownNames]));
    for (const script of scripts)
      for (const { names } of script.imports)
        for (const each of names) append(this.imports, each.steps.at(-1)?.name ?? '', [script, each]);
    for (const each of indexes.flatMap(({ classes }) => classes))
      for (const base of each.bases) append(this.heirs, finalName(base) ?? '', each);
  }

  /** `home` is the file that defines it, which may be one that is only imported. */
  callsOf(name: string, home: FileIndex): Call[] {
    const calls = this.calls.get(name) ?? [];
    return this.indexes.has(home) ? calls : [...calls, ...(home.calls.get(name) ?? [])];
  }

  handoversOf(definition: FunctionDefinition): Call[] {
    return this.handovers.get(definition.name || definition) ?? [];
  }

  /** The imports whose last step is a name, or `*`. */
  importsOf(name: string): [Script, Import][] {
    return this.imports.get(name) ?? [];
  }

  storesTo(attribute: string): Store[] {
    return this.stores.get(attribute) ?? [];
  }

  heirsOf({ name }: ClassDefinition): ClassDefinition[] {
    return this.heirs.get(name) ?? [];
  }

  defines(name: string): boolean {
    return this.ownNames.has(name);
  }
}
