import type { ColumnId } from '../../../schema/columns.ts';
import type { Inventory } from '../../../schema/inventory.ts';
import { behaviourPath, filesIn, readRecording } from './files.ts';

export function inventoryPath(column: ColumnId): string {
  return behaviourPath('inventory', `${column}.json.gz`);
}

/** What the Python bindings were found to have at run time: all of them, or those among `columns`. */
export function loadInventories(columns?: readonly ColumnId[]): Inventory[] {
  const wanted = columns?.map(inventoryPath);
  const files = filesIn(behaviourPath('inventory')).filter((file) => wanted?.includes(file) ?? true);
  return files.map((file) => readRecording<Inventory>(file));
}
