import type { Model } from '../../schema/model.ts';
import { addDates } from './dates.ts';
import { loadHistory } from './history.ts';
import { loadPlatforms, markPlatforms } from './platforms.ts';

/** Says in which releases and on which platforms each thing is, in the columns that ran on the recorded version. */
export function addReleases(model: Model): void {
  for (const column of model.columns.filter(({ measuredOn }) => measuredOn !== undefined)) {
    const platforms = loadPlatforms(column);
    if (platforms) markPlatforms(model, column.id, platforms);
    const history = loadHistory(column.binding);
    if (history && history.releases.at(-1)?.version === column.version) addDates(model, column, history);
  }
}
