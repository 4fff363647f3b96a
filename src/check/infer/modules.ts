import { LAYERS, type Layer, layerOn, OTHER_LAYERS } from '../../bindings/python/layers.ts';
import { pythonClassKey } from '../../bindings/python/naming.ts';
import { bindingOfPackage, PYTHON_TRAITS } from '../../bindings/python/traits.ts';
import type { Project } from '../project.ts';
import { topScope, valuesIn, valuesOfName } from '../python/scopes.ts';
import type { Call, Expression, Import, Region, Scope, Store } from '../python/syntax.ts';
import type { Api } from './api.ts';
import { qtAttribute } from './qt-values.ts';
import { agreed, NONE, UNKNOWN, type Value } from './value.ts';

/** The bindings, and the layers that hide which one is used. */
const QT_PACKAGES = [...[...PYTHON_TRAITS.values(), ...LAYERS].map(({ packageName }) => packageName), ...OTHER_LAYERS];
export const QT_PACKAGE = new RegExp(`^(?:${QT_PACKAGES.join('|')})$`);
const QT_MODULE = /^Qt[A-Z3]\w*$/;

/** Follows imports, into Qt's modules and into the user's own. */
export class Modules {
  private readonly searching = new Set<Scope>();

  /** The first of `apis` is the one ported from. Code that imports another of them is taken as half ported. */
  constructor(
    private readonly apis: readonly [Api, ...Api[]],
    private readonly project: Project,
    private readonly infer: (expression: Expression) => Value,
    private readonly storesTo: (attribute: string) => Store[],
  ) {}

  private readonly roots = new Map<Import, Value>();
  private summary: Modules['imported'] | undefined;

  /** The Qt modules, and the layer, that the files to check import. */
  get imported(): { modules: ReadonlySet<string>; layer: Layer | undefined } {
    if (this.summary) return this.summary;
    const entries = this.project.scripts.flatMap(({ imports }) => imports.flatMap(({ names }) => names));
    const names = entries.flatMap(({ steps }) => steps.map(({ name }) => name).filter((name) => QT_MODULE.test(name)));
    // Whoever has widgets meets the classes of these.
    this.summary = { modules: new Set(['QtCore', 'QtGui', ...names]), layer: undefined };
    this.summary.layer = this.layerIn(entries);
    return this.summary;
  }

  layerIn(entries: readonly Import[]): Layer | undefined {
    const mayBeOne = ({ steps }: Import): boolean =>
      steps.some(({ name }) => LAYERS.some(({ packageName }) => packageName === name));
    const values = entries.filter(mayBeOne).flatMap((entry) => this.stepsOf(entry));
    return values.map((value) => ('layer' in value ? value.layer : undefined)).find(Boolean);
  }

  /** A module's class, as a form names it. */
  classIn(module: string, name: string, region: Region): Value {
    const steps = module.split('.').filter(Boolean);
    const path = this.project.originOf({ steps: steps.map((step) => ({ name: step, at: 0 })), level: 0, region });
    return path === undefined
      ? UNKNOWN
      : [...steps, name].reduce<Value>((parent, step) => this.attribute(parent, step), { kind: 'own-module', path });
  }

  /** `import_module(f"{binding}.QtCore")`, as modules that choose a binding have it. */
  importedByName({ args: [first] }: Call): Value {
    const parts = first?.value.kind === 'operation' ? first.value.parts : [first?.value];
    const text = parts.map((part) => (part?.kind === 'literal' ? part.text : '')).join('');
    const [, root = '', name = ''] = /^(.*)\.(Qt[A-Z3]\w*)$/.exec(text) ?? [];
    if (!name) return UNKNOWN;
    const api = bindingOfPackage(root) ? this.apis.find(({ packageName }) => packageName === root) : this.apis[0];
    return api ? { kind: 'module', api, name } : NONE;
  }

  /** What each step of an import leads to; for `*`, nothing more. */
  stepsOf(statement: Import): Value[] {
    const names = statement.steps.map(({ name }) => name).filter((name) => name !== '*');
    const root = this.roots.get(statement) ?? this.rootOf(statement);
    this.roots.set(statement, root);
    const values = [root];
    for (const name of names.slice(root.kind === 'own-module' ? 0 : 1)) {
      const parent = values.at(-1) ?? UNKNOWN;
      const isSelf =
        parent.kind === 'own-module' && this.project.scriptOf(parent.path)?.scope === statement.region.scope;
      // In `__init__.py`, `from . import a` does not mean the name that it binds.
      values.push(isSelf ? { kind: 'own-module', path: `${parent.path}/${name}` } : this.attribute(parent, name));
    }
    return root.kind === 'own-module' && values.length > 1 ? values.slice(1) : values;
  }

  private rootOf(statement: Import): Value {
    const name = statement.level > 0 ? '' : (statement.steps[0]?.name ?? '');
    const api = this.apis.find(({ packageName }) => packageName === name);
    if (api) return { kind: 'package', api };
    if (bindingOfPackage(name) || OTHER_LAYERS.includes(name)) return NONE;
    const path = this.project.originOf(statement);
    const layer = LAYERS.find(({ packageName }) => packageName === name);
    // A module of the project's may have a layer's name.
    if (layer && (path === undefined || !layer.mark || !this.project.scriptOf(`${path}/${name}`)))
      return { kind: 'package', api: this.apis[0], layer };
    return path === undefined ? { kind: 'foreign', name } : { kind: 'own-module', path };
  }

  /** A module of the project's, which may be its copy of a layer. */
  private ownModule(path: string): Value {
    const layer = LAYERS.find(
      ({ packageName, mark }) =>
        mark && path.endsWith(`/${packageName}`) && this.project.scriptOf(path)?.scope.definitions.has(mark),
    );
    return layer ? { kind: 'package', api: this.apis[0], layer } : { kind: 'own-module', path };
  }

  attribute(module: Value, name: string): Value {
    if (module.kind === 'package') {
      const { api, layer } = module;
      const isQtModule = layer ? QT_MODULE.test(name) && name !== layer.helpers : name.startsWith('Q');
      return isQtModule ? { kind: 'module', api, name, layer } : { kind: 'foreign', name };
    }
    if (module.kind === 'module') {
      // Some modules keep their classes in a namespace of their own name.
      if (name === module.name && QT_MODULE.test(name)) return module;
      return (
        this.inQt(module, name) ??
        (module.api.knowsModule(module.name) ? UNKNOWN : { kind: 'unread', module: module.name })
      );
    }
    if (module.kind === 'own-module') {
      const path = `${module.path}/${name}`;
      return this.inOwn(module.path, name) ?? (this.project.hasModule(path) ? this.ownModule(path) : UNKNOWN);
    }
    if (module.kind === 'foreign') return { kind: 'foreign', name };
    return module.kind === 'none' || module.kind === 'unread' ? agreed([module]) : UNKNOWN;
  }

  private inQt({ api, name: module, layer }: Value & { kind: 'module' }, name: string): Value | undefined {
    const [source] = this.apis;
    const value = qtAttribute(source, { module }, name) ?? qtAttribute(api, { module }, name);
    if (value || !layer || !layerOn(layer, source.column.binding)?.added.includes(`${module}.${name}`)) return value;
    // The layer's name for a class that the binding spells otherwise, or has in another module.
    const entry = source.catalogue.entry(pythonClassKey({ name }) ?? '');
    return entry ? { kind: 'class', of: entry } : UNKNOWN;
  }

  private inOwn(path: string, name: string): Value | undefined {
    const scope = this.project.scriptOf(path)?.scope;
    const values = scope ? valuesIn(scope, name) : [];
    if (!scope) return undefined;
    if (values.length > 0) return agreed([...values, ...this.assignedOutside(path, name)].map(this.infer));
    const value = this.fromStars(scope, name);
    if (!value?.reached) return value;
    // The module goes on offering a name that moves between two modules that it imports with `*`.
    const modules = this.starredQtModules(scope);
    const isOffered = this.apis.every((api) => modules.some((module) => api.find({ module }, name)));
    return isOffered ? agreed([value]) : value;
  }

  /** `state.window = QMainWindow()`, in another file. */
  private assignedOutside(path: string, name: string): Expression[] {
    return this.storesTo(name).flatMap(({ target: { object }, value }) => {
      const isImported = object.kind === 'name' && valuesOfName(object)[0]?.kind === 'import';
      const holder = isImported && this.infer(object);
      return holder && holder.kind === 'own-module' && holder.path === path ? value : [];
    });
  }

  /** The modules that a file imports with `*`, last first. */
  private starred(scope: Scope): Value[] {
    return topScope(scope)
      .stars.map((star) => this.infer(star))
      .reverse();
  }

  /** What a name is that a file has from its star imports, if anything. */
  fromStars(scope: Scope, name: string): Value | undefined {
    if (this.searching.has(scope)) return undefined;
    this.searching.add(scope);
    try {
      for (const module of this.starred(scope)) {
        if (module.kind === 'package' && /^Qt[A-Z]/.test(name)) return this.attribute(module, name);
        const value =
          module.kind === 'own-module'
            ? this.inOwn(module.path, name)
            : module.kind === 'module' && this.inQt(module, name);
        if (value) return value;
      }
      return undefined;
    } finally {
      this.searching.delete(scope);
    }
  }

  /** The Qt modules whose names reach a file through star imports, its own or its imports'. */
  starredQtModules(scope: Scope, seen = new Set<Scope>()): string[] {
    if (seen.has(scope)) return [];
    seen.add(scope);
    return this.starred(scope).flatMap((module) => {
      const inner = module.kind === 'own-module' && this.project.scriptOf(module.path)?.scope;
      return inner ? this.starredQtModules(inner, seen) : module.kind === 'module' ? module.name : [];
    });
  }
}
