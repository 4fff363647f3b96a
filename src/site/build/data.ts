import { buildModel } from '../../model/build.ts';
import { type BundledModel, openBundledModel } from '../../model/bundled.ts';
import { checkNotes, loadNotes } from '../../model/semantics/measured/notes.ts';
import { UserError } from '../../schema/errors.ts';
import type { ClassEntry } from '../../schema/model.ts';
import type { Snapshot } from '../../schema/snapshot.ts';
import { readSourceList } from '../../store/bundled.ts';
import { byVersion } from '../../util/order.ts';
import type { SiteInput } from '../view/data-file.ts';
import { MAX_COLUMNS } from '../view/site.ts';

function* oneByOne(model: BundledModel): Generator<ClassEntry> {
  for (const key of model.classKeys) {
    const entry = model.excerpt(key, {});
    if (entry) yield entry;
  }
}

/** All that the site shows of some snapshots; of the bundled ones, if there are none. */
export function siteInput(snapshots: readonly Snapshot[], sourceNames: readonly string[]): SiteInput {
  if (snapshots.length > MAX_COLUMNS) {
    throw new UserError(`A site holds at most ${MAX_COLUMNS} columns, and these sources give ${snapshots.length}.`);
  }
  const model = openBundledModel();
  // Notes speak of the bundled keys, whichever columns this site has.
  checkNotes(model.classKeys.flatMap((key) => model.excerpt(key, { columns: [] }) ?? []));
  const notes: SiteInput['notes'] = [...loadNotes()].map(([id, { html }]) => [id, html]);
  const sources = Object.entries(readSourceList());
  if (snapshots.length > 0) {
    const oldestFirst = snapshots.toSorted(byVersion);
    return { ...buildModel(oldestFirst), notes, sources: sources.filter(([id]) => sourceNames.includes(id)) };
  }
  return { columns: model.columns, classes: oneByOne(model), notes, sources };
}
