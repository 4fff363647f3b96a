import type { Hole, Target } from '../../src/code/index.ts';
import { openBundledModel } from '../../src/model/bundled.ts';
import type { ColumnId } from '../../src/schema/columns.ts';

export const model = openBundledModel();
export const target = (id: ColumnId): Target => ({ column: { id, binding: id }, entryOf: model.entry });
export const hole = (text: string, type?: string, pointer?: boolean): Hole => ({ kind: 'hole', text, type, pointer });
