// Runs those entries of Qt's "Changes to" pages that have a snippet. They are not counted as finds of the search.
import { loadListedEntries } from '../../src/model/semantics/documented/listed.ts';
import type { Experiment } from '../../src/model/semantics/measured/recordings.ts';
import { UserError } from '../../src/schema/errors.ts';
import { PYTHON_COLUMNS } from '../probe/runtimes.ts';
import { splitOf } from './results.ts';
import { evaluateAll } from './shrink.ts';

export async function listedExperiments(): Promise<Experiment[]> {
  const cases = loadListedEntries().flatMap(({ anchor, changes = [] }) =>
    changes.flatMap((change) => (change.python ? { ...change, python: change.python, anchor } : [])),
  );
  const { results } = await evaluateAll(
    cases.map(({ python }) => python),
    1,
  );
  return cases.map(({ on, anchor, title, advice, python, reach = [] }) => {
    const given = results.get(python) ?? {};
    if (!splitOf(given)) throw new UserError(`${python} shows no difference: ${JSON.stringify(given)}`);
    const outcomes = PYTHON_COLUMNS.flatMap((column) =>
      given[column] ? { column, expression: python, result: given[column] } : [],
    );
    return { key: on, subject: `listed:${anchor}`, title, cause: 'qt-version', outcomes, found: { advice, reach } };
  });
}
