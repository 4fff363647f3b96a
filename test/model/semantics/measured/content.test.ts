import { describe, expect, test } from 'vitest';
import { openBundledModel } from '../../../../src/model/bundled.ts';
import { readRecording } from '../../../../src/model/semantics/measured/files.ts';
import { loadInventories } from '../../../../src/model/semantics/measured/inventories.ts';
import { loadBehaviours } from '../../../../src/model/semantics/measured/load.ts';
import { readNoteSources } from '../../../../src/model/semantics/measured/note-sources.ts';
import { checkNotes } from '../../../../src/model/semantics/measured/notes.ts';
import { RECORDING_FILES, type Recording } from '../../../../src/model/semantics/measured/recordings.ts';
import { inventorySchema } from '../../../../src/schema/inventory.ts';
import { outerKey } from '../../../../src/schema/keys.ts';
import { differenceSchema } from '../../../../src/schema/model.ts';
import { followsReference } from '../../../../tools/probe/cases/cause.ts';
import { loadCases } from '../../../../tools/probe/cases/load.ts';
import { headingOf, snippetOf } from '../../../../tools/probe/cases/record.ts';
import { snippetText } from '../../../../tools/probe/cases/snippet.ts';
import { PATTERNS } from '../../../../tools/probe/patterns.ts';
import { PYTHON_COLUMNS } from '../../../../tools/probe/runtimes.ts';

const model = openBundledModel();
const { classes } = model.whole();
const keys = new Set(classes.flatMap((entry) => [entry, ...entry.members].map(({ key }) => key)));
const cases = loadCases();
const recorded = readRecording<Recording>(RECORDING_FILES.cases);
const swept = readRecording<Recording>(RECORDING_FILES.sweeps);
const experiments = [...recorded.experiments, ...swept.experiments];

describe('the recordings (after a change, run `npm run probe`)', () => {
  test('cover every runnable column, and every kind of sweep', () => {
    expect(Object.keys(recorded.runtimes)).toEqual(['qt5', 'qt6', ...PYTHON_COLUMNS, 'jambi6', 'rust']);
    expect(Object.keys(swept.runtimes)).toEqual(PYTHON_COLUMNS);
    expect(new Set(swept.experiments.map(({ pattern }) => pattern))).toEqual(new Set(Object.keys(PATTERNS)));
  });

  test('are of the cases as written, in the words that the alignment gives today', () => {
    expect(recorded.experiments.map(({ cause, playground, outcomes, ...heading }) => heading)).toEqual(
      cases.map(headingOf),
    );
    for (const [index, probe] of cases.entries()) {
      for (const { column, expression } of recorded.experiments[index]!.outcomes) {
        expect(snippetText(snippetOf(probe, column, model)!)).toBe(expression);
      }
    }
  });

  test('hold no case that shows nothing, and no trap on which columns differ', () => {
    const splits = ({ outcomes }: Recording['experiments'][number]) =>
      new Set(outcomes.map(({ group }) => group)).size > 1;
    expect(recorded.experiments.filter((each) => splits(each) === Boolean(each.trap))).toEqual([]);
  });

  test('sit on known keys, each subject once', () => {
    expect(recorded.experiments.map(({ key }) => key).filter((key) => !keys.has(key))).toEqual([]);
    expect(
      swept.experiments
        .map(({ key }) => key)
        .filter((key) => !keys.has(key) && !(/::(?:__|qHash)/.test(key) && keys.has(outerKey(key)))),
    ).toEqual([]);
    expect(new Set(experiments.map(({ key, subject }) => `${key} ${subject}`)).size).toBe(experiments.length);
  });

  test('load as valid differences', () => {
    const differences = [...loadBehaviours().values()].flat();
    expect(differences).toHaveLength(
      experiments.length + readRecording<Recording>(RECORDING_FILES.search).experiments.length,
    );
    differenceSchema.array().parse(differences);
  });

  test('agree in C++ with their playground examples', () => {
    const runnable = recorded.experiments.filter(({ playground }) => playground);
    expect(runnable.length).toBeGreaterThan(40);
    const disagreeing = runnable.filter(({ playground, outcomes }) => {
      const inCpp = outcomes.filter(({ column }) => column === 'qt5' || column === 'qt6');
      return !followsReference(playground!, inCpp, recorded.runtimes);
    });
    expect(disagreeing.map(({ subject }) => subject)).toEqual([]);
  });

  test('include a valid inventory of each bundled Python column', () => {
    const inventories = loadInventories().map((inventory) => inventorySchema.parse(inventory));
    const bundled = model.columns.filter(({ id }) => PYTHON_COLUMNS.some((column) => column === id));
    expect(inventories.map(({ binding, appliesTo }) => `${binding} ${appliesTo}`).sort()).toEqual(
      bundled.map(({ id, version }) => `${id} ${version}`).sort(),
    );
  });
});

test('every note is true to the model and the recordings, and is used', () => {
  checkNotes(classes);
  expect(new Set(readNoteSources().map(({ id }) => id))).toEqual(new Set(experiments.map(({ note }) => note)));
});
