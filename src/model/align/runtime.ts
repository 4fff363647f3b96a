import type { Inventory, InventoryClass } from '../../schema/inventory.ts';
import type { ApiClass, ApiMember } from '../../schema/snapshot.ts';
import { groupBy } from '../../util/collections.ts';
import { ancestry } from '../lineage.ts';

function runningMembers(live: InventoryClass): ApiMember[] {
  const members = live.members.map(
    ({ name, kind }): ApiMember => ({ name, kind: name === '__init__' ? 'constructor' : kind }),
  );
  for (const [name, { values, unscoped }] of Object.entries(live.enums)) {
    members.push({ name, kind: 'enum' });
    for (const value of values) {
      members.push({ name: value, kind: 'enum-value', enum: name, ...(!unscoped && { qualifiers: ['scoped'] }) });
    }
  }
  return members;
}

/** Two enums of one class may have a value of the same name. */
function identity(member: ApiMember): string {
  return member.kind === 'enum-value' && member.enum ? `${member.enum}.${member.name}` : member.name;
}

/** `records` are the stubs of one class; PySide declares `Qt` in two modules. */
function correct(records: readonly ApiClass[], live: InventoryClass, inherited: ReadonlySet<string>): ApiClass[] {
  const running = new Map(runningMembers(live).map((member) => [identity(member), member]));
  const exists = ({ name, kind }: ApiMember): boolean =>
    live.undecided?.includes(name) || (kind !== 'constructor' && inherited.has(name) && !live.disabled?.includes(name));
  const corrected = records.map(({ partial: _nowWhole, ...record }) => ({
    ...record,
    bases: live.bases,
    members: record.members
      .filter((member) => running.has(identity(member)) || exists(member))
      // Stubs write some signals as methods.
      .map(
        (member): ApiMember => (running.get(member.name)?.kind === 'signal' ? { ...member, kind: 'signal' } : member),
      ),
  }));
  for (const member of corrected.flatMap(({ members }) => members)) running.delete(identity(member));
  corrected[0]?.members.push(...running.values());
  return corrected;
}

/** What a stub and a running class have in common. PySide2's `QtCharts.QChart` is `QChart` in its stubs. */
function localName({ name, module }: Pick<ApiClass, 'name' | 'module'>, isModule: boolean): string {
  if (isModule) return '';
  return name.startsWith(`${module}.`) ? name.slice(module.length + 1) : name;
}

function isModuleRecord({ name, module, isNamespace }: InventoryClass): boolean {
  return name === module && !isNamespace;
}

/** For each running class, the names that its bases have. */
function inheritedNames(classes: readonly InventoryClass[]): (live: InventoryClass) => Set<string> {
  const byPath = new Map(classes.map((live) => [`${live.module}.${live.name}`, live]));
  const byName = groupBy(classes, ({ name }) => name);
  const pathOf = (base: string, module: string): string =>
    [`${module}.${base}`, base].find((path) => byPath.has(path)) ?? `${byName.get(base)?.[0].module}.${base}`;
  const basesOf = (path: string): string[] => {
    const live = byPath.get(path);
    return live?.bases.map((base) => pathOf(base, live.module)) ?? [];
  };
  return ({ name, module }) => {
    const bases = ancestry(`${module}.${name}`, basesOf).slice(1);
    return new Set(bases.flatMap((base) => byPath.get(base)?.members.map((member) => member.name) ?? []));
  };
}

/** Measured wins: drops what the stubs invent, and adds, without a signature, what they omit. */
export function correctByRuntime(records: readonly ApiClass[], inventory: Inventory): ApiClass[] {
  const loaded = new Set(inventory.modules);
  const inheritedBy = inheritedNames(inventory.classes);
  const lives = groupBy(inventory.classes, (live) => localName(live, isModuleRecord(live)));
  const stubs = groupBy(
    records.filter(({ module }) => loaded.has(module)),
    (stub) => localName(stub, stub.kind === 'module'),
  );

  const corrected = inventory.classes.flatMap((live) => {
    const { name, module, isNamespace } = live;
    const local = localName(live, isModuleRecord(live));
    const stubNamed = (wanted: string): ApiClass | undefined =>
      stubs.get(wanted)?.find((stub) => stub.module === module);
    const home = stubNamed(local) ?? (isNamespace && stubNamed('')) ?? { module, members: [] };
    const kind = isNamespace ? 'namespace' : local === '' ? 'module' : undefined;
    // A stub in a module where no such class ran is a part of this one. Else it is a namesake's.
    const namesakes = lives.get(local) ?? [live];
    const parts = (local && namesakes[0] === live && stubs.get(local)) || [];
    const isPart = (stub: ApiClass): boolean => namesakes.every((other) => other.module !== stub.module);
    return correct([{ ...home, name, ...(kind && { kind }) }, ...parts.filter(isPart)], live, inheritedBy(live));
  });
  return [...corrected, ...records.filter(({ module }) => !loaded.has(module))];
}
