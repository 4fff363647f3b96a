// Builds the site with a few classes and their bases, for whoever works on its pages.
import { openBundledModel } from '../../src/model/bundled.ts';
import { ancestry } from '../../src/model/lineage.ts';
import type { Model } from '../../src/schema/model.ts';
import { siteInput } from '../../src/site/build/data.ts';
import { buildSite } from '../../src/site/build/index.ts';
import { byText } from '../../src/util/order.ts';

const [out, ...asked] = process.argv.slice(2);
const model = openBundledModel();
const unknown = asked.filter((key) => !model.classKeys.includes(key));
if (!out || asked.length === 0 || unknown.length > 0) {
  console.error(
    unknown.length > 0
      ? `No such class: ${unknown.join(', ')}`
      : 'Usage: npx tsx tools/site/preview.ts <folder> <class…>',
  );
  process.exit(2);
}

const keys = new Set(asked.flatMap((key) => ancestry(key, (each) => model.entry(each)?.bases ?? [])));
const few = { columns: model.columns, classes: [...keys].sort(byText).flatMap((key) => model.entry(key) ?? []) };
const derived = <T>(_name: string, compute: (whole: Model) => T): T => compute(few);
const input = { ...siteInput([], []), ...few, derived, directory: undefined, isBundled: false };
console.log(`Wrote ${await buildSite(input, { out, base: '/', site: 'http://127.0.0.1' })} pages to ${out}`);
