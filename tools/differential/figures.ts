// The search's figures, for `npm run figures`.
import { factOf } from '../../src/model/semantics/measured/facts.ts';
import { loadBehaviours } from '../../src/model/semantics/measured/load.ts';
import { outerKey } from '../../src/schema/keys.ts';
import type { Difference } from '../../src/schema/model.ts';
import { isFailure } from '../../src/schema/results.ts';
import { percent, recordFigure } from '../figures/record.ts';
import { loadCauses } from './causes.ts';
import { factsOf } from './facts.ts';
import { comparableMethods, SEED, search } from './stages.ts';

const GEOMETRY = /^Q(?:Point|Size|Rect|Line|Margins|Polygon)F?$/;

const places = [...loadBehaviours()].flatMap(([key, differences]) =>
  differences.map((difference) => ({ key, difference })),
);
const count = (Figure: string, holds: (difference: Difference, key: string) => unknown): void => {
  const facts = places.flatMap(({ key, difference }) => (holds(difference, key) ? (factOf(difference) ?? []) : []));
  recordFigure({ Figure, Value: new Set(facts).size });
};
const isFound = ({ subject }: Difference): boolean => subject?.startsWith('search:') === true;
const isQtChange = ({ cause, groups }: Difference, key: string): boolean =>
  cause === 'qt-version' &&
  groups.length > 1 &&
  !groups.some(({ value }) => isFailure(value)) &&
  !GEOMETRY.test(outerKey(key));

count('Measured facts', () => true);
count('Of those, found by the search', isFound);
count('Changes of result from Qt 5 to Qt 6, outside the geometry classes', isQtChange);
count(
  'Of those, with Qt 5’s result confirmed in C++',
  (each, key) => isQtChange(each, key) && each.columns.includes('qt5'),
);
count(
  'Of those, with both results confirmed in C++',
  (each, key) => isQtChange(each, key) && each.groups.every(({ columns }) => columns.some((id) => /^qt\d$/.test(id))),
);
count('Facts of the search that arrived after Qt 6.2', ({ behaviour }) => behaviour?.since);
count('Facts of the search with advice', (each) => isFound(each) && each.behaviour?.advice);

const first = await search(SEED);
const methods = await comparableMethods();
recordFigure({ Figure: 'Calls planned for each binding', Value: first.calls });
recordFigure({
  Figure: 'Methods really called',
  Value: `${first.called.length} of ${methods} (${percent(first.called.length, methods)})`,
});

if (process.argv.includes('--second-seed')) {
  const known = new Set(first.findings);
  const facts = factsOf([...known, ...(await search(SEED + 1)).findings], loadCauses());
  const added = facts.filter(({ findings }) => !findings.some((each) => known.has(each))).length;
  recordFigure({
    Figure: 'Facts that a second seed adds',
    Value: `${added} (${percent(added, facts.length - added)})`,
  });
}
