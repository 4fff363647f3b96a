import type { Inventory, InventoryClass } from '../../src/schema/inventory.ts';

function pathOf({ name, module, isNamespace }: InventoryClass): string {
  return name === module && !isNamespace ? module : `${module}.${name}`;
}

/** The path of everything that the binding had at run time. */
export function runningPaths({ classes }: Inventory): Set<string> {
  return new Set(
    classes.flatMap((live) => {
      const inEnums = Object.entries(live.enums).flatMap(([name, { values }]) => [
        name,
        ...values.map((value) => `${name}.${value}`),
      ]);
      const names = [...live.members.map(({ name }) => name), ...inEnums];
      return [pathOf(live), ...names.map((name) => `${pathOf(live)}.${name}`)];
    }),
  );
}

export function flagsTypes({ classes }: Inventory): string[] {
  return classes.flatMap((live) =>
    live.members.flatMap(({ name, kind, module }) => (kind === 'flags' && !module ? `${pathOf(live)}.${name}` : [])),
  );
}
