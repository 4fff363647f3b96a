import type { Inventory, InventoryClass } from '../../schema/inventory.ts';
import type { ApiClass, ApiMember } from '../../schema/snapshot.ts';
import { append } from '../../util/collections.ts';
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

/** Measured wins: drops what the stubs invent, and adds, without a signature, what they omit. */
export function correctByRuntime(records: readonly ApiClass[], inventory: Inventory): ApiClass[] {
  const liveByName = new Map(inventory.classes.map((live) => [live.name, live]));
  const stubs = new Map<string, ApiClass[]>();
  for (const record of records) if (inventory.modules.includes(record.module)) append(stubs, record.name, record);

  const corrected = inventory.classes.flatMap((live) => {
    const { name, module } = live;
    const bases = ancestry(name, (each) => liveByName.get(each)?.bases ?? []).slice(1);
    const inherited = new Set(
      bases.flatMap((base) => liveByName.get(base)?.members.map((member) => member.name) ?? []),
    );
    const own = stubs.get(name) ?? [];
    const blank: ApiClass = { name, module, ...(name === module && { kind: 'module' }), members: [] };
    const home = own.find((record) => record.module === module) ?? blank;
    return correct([home, ...own.filter((record) => record !== home)], live, inherited);
  });
  return [...corrected, ...records.filter((record) => !inventory.modules.includes(record.module))];
}
