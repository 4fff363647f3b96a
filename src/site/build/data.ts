import { dirname } from 'node:path';
import { openGivenModel } from '../../model/build.ts';
import { type BundledModel, openBundledModel } from '../../model/bundled.ts';
import { readNoteSources } from '../../model/semantics/measured/note-sources.ts';
import { checkNotes, loadNotes } from '../../model/semantics/measured/notes.ts';
import { UserError } from '../../schema/errors.ts';
import type { ClassEntry, Column } from '../../schema/model.ts';
import type { Snapshot } from '../../schema/snapshot.ts';
import { readSourceList } from '../../store/bundled.ts';
import { byVersion } from '../../util/order.ts';
import type { Fixer } from '../view/porting/checklist.ts';
import { MAX_COLUMNS, type SiteData } from '../view/site.ts';
import { tryFix } from './fixes.ts';

export interface SiteInput extends Omit<SiteData, 'base'> {
  columns: Column[];
  classes: Iterable<ClassEntry>;
  /** Where those are packed already, which spares reading them. */
  directory?: string | undefined;
  /** Keeps what is worked out from the whole model, such as the search index. */
  derived: BundledModel['derived'];
  /** It is the site of every bundled column, whose released addresses must go on working. */
  isBundled?: boolean | undefined;
  /** Runs `check --fix`, where the columns are those that it knows. */
  fix?: Fixer | undefined;
}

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
  const bundled = openBundledModel();
  // Notes speak of the bundled keys, whichever columns this site has. Only the classes that they name are unpacked.
  const noteSources = readNoteSources();
  const named = new Set(noteSources.flatMap(({ advice, body }) => `${advice} ${body}`.match(/\w+(?=::)/g) ?? []));
  const mentioned = bundled.classKeys.filter((key) => named.has(key.split('::')[0] ?? key));
  checkNotes(
    mentioned.flatMap((key) => bundled.excerpt(key, { columns: [] }) ?? []),
    noteSources,
  );
  const notes: SiteInput['notes'] = [...loadNotes(noteSources)].map(([id, { html }]) => [id, html]);
  const sources = Object.entries(readSourceList());
  if (snapshots.length === 0) {
    const [file = ''] = bundled.files().values();
    const { columns, derived } = bundled;
    return {
      columns,
      classes: oneByOne(bundled),
      directory: dirname(file),
      derived,
      isBundled: true,
      fix: tryFix,
      notes,
      sources,
    };
  }
  const model = openGivenModel(snapshots.toSorted(byVersion));
  return {
    ...model.whole(),
    derived: model.derived,
    notes,
    sources: sources.filter(([id]) => sourceNames.includes(id)),
  };
}
