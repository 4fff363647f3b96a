import { groupBy, unique } from '../../util/collections.ts';
import { contains } from '../fix/edits.ts';
import { QT_PACKAGE } from '../infer/modules.ts';
import { valuesOfName } from '../python/scopes.ts';
import type { Script } from '../python/script.ts';
import type { Import, ImportStatement, Name, Range, Scope } from '../python/syntax.ts';
import type { Port } from './port.ts';
import type { Use } from './uses.ts';

export function pathOf({ steps, level }: Import): string {
  return '.'.repeat(level) + steps.map(({ name }) => name).join('.');
}

export function boundName({ alias, steps, statement }: Import): string {
  return alias ?? steps.at(statement.module ? -1 : 0)?.name ?? '';
}

export function packageOf({ level, steps }: Import): string | undefined {
  return level === 0 ? steps[0]?.name : undefined;
}

function isInBody({ body }: { body?: Range }, range: Range): boolean {
  return body !== undefined && contains(body, range);
}

function encloses(outer: Scope, inner: Scope): boolean {
  // Methods do not see their class's names.
  for (let scope: Scope | undefined = inner; scope; scope = scope.parent) {
    if (scope === outer) return scope === inner || scope.owner?.kind !== 'class';
  }
  return false;
}

/** A file's imports, and the names that rely on them. */
export class FileImports {
  readonly entries: Import[];
  private names: Map<string, Name[]> | undefined;

  constructor(
    private readonly port: Port,
    private readonly script: Script,
    private readonly uses: readonly Use[],
  ) {
    this.entries = script.imports.flatMap(({ names }) => names);
  }

  /** Whether it imports from the source, the target or a layer over them. */
  isQt({ names: [first] }: ImportStatement): boolean {
    return first?.level === 0 && this.port.inference.modules.stepsOf(first)[0]?.kind === 'package';
  }

  /** The package from which new imports come: the target's, or the layer that the file uses. */
  get root(): string {
    const { source, target } = this.port;
    const roots = this.entries.filter(({ statement }) => this.isQt(statement)).map(packageOf);
    return roots.find((root) => root !== source.packageName && root !== target.packageName) ?? target.packageName;
  }

  /** Whether branches import different bindings. */
  get choosesBinding(): boolean {
    const guarded = this.entries.filter(({ region }) => region.guards.length > 0).map(packageOf);
    return unique(guarded.filter((root) => root && QT_PACKAGE.test(root))).length > 1;
  }

  /** The module that a statement imports from, with the package as it will be after the port. */
  moduleOf({ names: [first], module }: ImportStatement): string {
    if (!first) return '';
    const path = pathOf(module ? { ...first, steps: first.steps.slice(0, -1) } : first);
    const { source, target } = this.port;
    return packageOf(first) === source.packageName ? path.replace(source.packageName, target.packageName) : path;
  }

  /** The imports that a name may stand for. */
  behind(name: Name): Import[] {
    // For `import a.b`, the name stands for a shortened copy of the import.
    return valuesOfName(name).flatMap((value) =>
      value.kind === 'import' ? (value.statement.names.find(({ start }) => start === value.start) ?? []) : [],
    );
  }

  named(name: string): Name[] {
    this.names ??= groupBy(
      this.uses.flatMap(({ expression }) => (expression.kind === 'name' ? expression : [])),
      (each) => each.name,
    );
    return this.names.get(name) ?? [];
  }

  usesOf(entry: Import): Name[] {
    if (boundName(entry) !== '*') return this.named(boundName(entry)).filter((use) => this.behind(use).includes(entry));
    return this.uses.flatMap(({ expression }) => {
      const isStarred = expression.kind === 'name' && valuesOfName(expression).length === 0;
      const holder = isStarred ? this.port.inference.of(expression).reached?.holder : undefined;
      return isStarred && holder && 'module' in holder && holder.module === entry.steps.at(-2)?.name ? expression : [];
    });
  }

  /** Whether the file has the name for something already, so that an import must not take it. */
  binds(name: string): boolean {
    const isOwn = (use: Name): boolean => valuesOfName(use).length > 0 || !this.port.inference.of(use).reached;
    const isParameter = this.uses.some(
      ({ expression }) => expression.kind === 'function' && expression.parameters.some((each) => each.name === name),
    );
    const isUsed = this.named(name).some((use) => isOwn(use) && !this.isStarredInTarget(use));
    return this.script.scope.definitions.has(name) || isParameter || isUsed;
  }

  /** Whether the statement has run by the time that a use is reached. */
  reaches(statement: ImportStatement, use: Use): boolean {
    const { region, end } = statement;
    const isLater = end > use.expression.start && region.scope === use.region.scope;
    const isCertain = region.guards.every(
      (guard) =>
        !('test' in guard) ||
        (use.guards.includes(guard) && isInBody(guard, statement) === isInBody(guard, use.expression)),
    );
    return !isLater && isCertain && encloses(region.scope, use.region.scope);
  }

  visibleAt(use: Use): Import[] {
    return this.entries.filter(({ statement }) => this.reaches(statement, use));
  }

  /** Whether `__all__`, or another file, may take the imported name from this file. */
  isShared(entry: Import): boolean {
    const name = boundName(entry);
    if (entry.region.scope.parent || name === '*') return false;
    if (this.script.scope.definitions.has('__all__') && new RegExp(`['"]${name}['"]`).test(this.script.text))
      return true;
    const [folder, file = ''] = this.script.scope.file.split(/[\\/]/).slice(-2);
    const module = file.startsWith('__init__.') ? folder : file.replace(/\.\w+$/, '');
    const { references } = this.port.inference;
    return unique([name, module ?? '', '*']).some((last) =>
      references.importsOf(last).some(([other, each]) => {
        if (other === this.script) return false;
        if (last === '*')
          return !this.isQt(each.statement) && !other.scope.definitions.has(name) && other.text.includes(name);
        const holder = each.steps.at(-2)?.name;
        if (last === name) return holder === module || (holder === undefined && each.level > 0);
        return other.text.includes(`${each.alias ?? module}.${name}`);
      }),
    );
  }

  /** A name that only the target has, in a file that is half ported and imports with `*`. */
  private isStarredInTarget(use: Name): boolean {
    return valuesOfName(use).length === 0 && this.script.scope.stars.some(({ statement }) => this.isQt(statement));
  }
}
