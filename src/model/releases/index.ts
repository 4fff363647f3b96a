import type { ClassEntry } from '../../schema/model.ts';
import type { Alignment } from '../assemble.ts';
import { withDates } from './dates.ts';
import { loadHistory } from './history.ts';
import type { EntryOf } from './paths.ts';
import { loadPlatforms, markPlatforms } from './platforms.ts';

/** Says in which releases and on which platforms each thing is, in the columns that ran on the recorded version. */
export function withAvailability(alignment: Alignment): Alignment {
  const measured = alignment.columns.filter(({ measuredOn }) => measuredOn !== undefined);
  const platforms = measured.map((column) => [column.id, loadPlatforms(column)] as const);
  // An inherited member is recorded under its base. Classes are kept without their rows, so that few are aligned twice.
  const heads = new Map<string, ClassEntry | undefined>();
  const aligned: EntryOf = (key) => {
    const found = alignment.entry(key);
    heads.set(key, found && { ...found, members: [] });
    return found;
  };
  const headOf: EntryOf = (key) => heads.get(key) ?? aligned(key);
  const entry: EntryOf = (key) => {
    const found = aligned(key);
    for (const [id, record] of platforms) if (found && record) markPlatforms(found, id, record, headOf);
    return found;
  };
  return measured.reduce<Alignment>(
    (dated, column) => {
      const history = loadHistory(column.binding);
      return history && history.releases.at(-1)?.version === column.version
        ? withDates(dated, column, history, headOf)
        : dated;
    },
    { ...alignment, entry },
  );
}
