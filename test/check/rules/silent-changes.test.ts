import { expect, test } from 'vitest';
import changes from '../../../content/porting/silent-changes.json' with { type: 'json' };
import { openBundledModel } from '../../../src/model/bundled.ts';
import { silentChangeSchema } from '../../../src/schema/silent-change.ts';

test.each(changes)("the silent change $id is well formed, and its signs are the model's keys", (change) => {
  for (const key of silentChangeSchema.parse(change).signs) {
    const rows = openBundledModel().entry(key.slice(0, key.lastIndexOf('::')))?.members ?? [];
    expect(rows.map((row) => row.key)).toContain(key);
  }
});
