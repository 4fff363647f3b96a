import type { ClassEntry } from '../../schema/model.ts';
import { append } from '../../util/collections.ts';
import { baseName } from '../paths.ts';
import type { Script } from '../python/script.ts';
import type { Inference } from './inference.ts';
import { isOwnClass, type Reached } from './value.ts';

interface Patch {
  /** A class or a module. */
  holder: ClassEntry | string;
  script: Script;
}

/** What a project's modules add to Qt's classes and modules as they are imported: `QDialog.exec_ = QDialog.exec`. */
export class Patches {
  private found: Map<string, Patch[]> | undefined;

  constructor(private readonly inference: Inference) {}

  private get byName(): Map<string, Patch[]> {
    if (this.found) return this.found;
    this.found = new Map();
    for (const script of this.inference.project.scripts) {
      for (const { target, region } of script.scope.index.stores) {
        // In a function it is more often a test's stand-in, and gone when the test ends.
        if (target.kind !== 'attribute' || region.scope.parent) continue;
        const value = this.inference.of(target.object);
        const holder =
          value.kind === 'module' ? value.name : value.kind === 'class' && !isOwnClass(value.of) && value.of;
        if (holder) append(this.found, target.name, { holder, script });
      }
    }
    return this.found;
  }

  get isEmpty(): boolean {
    return this.byName.size === 0;
  }

  private isImported({ scope }: Script): boolean {
    const module = baseName(scope.file.replace(/(?:\/__init__)?\.\w+$/, ''));
    return this.inference.project.scripts.some(({ imports }) =>
      imports.some(({ names }) => names.some(({ steps }) => steps.some(({ name }) => name === module))),
    );
  }

  /** Whether the file that uses a symbol, or a module that the project imports, supplies it. */
  has(reached: Reached, user: Script): boolean {
    const { holder: asked, name } = reached;
    const places: Patch['holder'][] = 'module' in asked ? [asked.module] : this.inference.source.lineage(asked.entry);
    const patches = this.byName.get(name) ?? [];
    return patches.some(
      ({ holder, script }) => places.includes(holder) && (script === user || this.isImported(script)),
    );
  }
}
