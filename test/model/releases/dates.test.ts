import { expect, it } from 'vitest';
import { releaseChanges } from '../../../src/model/releases/changes.ts';
import { loadHistory } from '../../../src/model/releases/history.ts';
import { holderPath } from '../../../src/model/releases/paths.ts';
import { availability } from '../../../src/model/releases/wording.ts';
import { readRecording } from '../../../src/model/semantics/measured/files.ts';
import { RECORDING_FILES } from '../../../src/model/semantics/measured/recordings.ts';
import { historySchema } from '../../../src/schema/releases.ts';
import { classOf, rowOf } from '../api.ts';
import { datedModel, HISTORY } from './fixture.ts';

const model = datedModel();

it.each([
  ['QKite::span', ''],
  ['QKite::soar', 'since 6.8'],
  ['QKite::flap', 'not in 6.7 or 6.8'],
  ['QKite::Gale', 'since 6.9'],
  ['QKite::raise', 'until 6.6'],
  ['QKite::tow', 'until 6.7'],
  ['QReel::turn', 'since 6.7'],
  ['QBoxKite::soar', 'since 6.8'],
  ['QBoxKite::dive', ''],
])('%s: %j', (key, text) => expect(availability(rowOf(model, key).columns.pyside6)).toBe(text));

it('gives a class that has gone an entry, apart from its namesake, and claims nothing of other columns', () => {
  expect(classOf(model, 'QSpool').columns).toMatchObject({
    pyside6: { status: 'absent', until: '6.7' },
    qt6: { status: 'unknown' },
  });
  expect(availability(classOf(model, 'QtGraphs::QKite').columns.pyside6)).toBe('in 6.7 only');
  expect(availability(classOf(model, 'QKite').columns.pyside6)).toBe('');
});

it('lists what each release changed, and a new class once', () => {
  const changes = releaseChanges(model, model.columns[1], HISTORY).map(({ release, added, removed, behaviours }) =>
    [
      release,
      ...added.map(({ key }) => `+${key}`),
      ...removed.map(({ key }) => `-${key}`),
      ...behaviours.map(({ before, after }) => `${before}>${after}`),
    ].join(' '),
  );
  expect(changes).toEqual([
    '6.9 +QKite::Gale +QKite::flap',
    '6.8 +QKite::soar -QKite::tow -QSpool -QtGraphs::QKite 1>2',
    '6.7 +QKite::dive +QReel +QtGraphs::QKite -QKite::flap -QKite::raise',
  ]);
  expect(releaseChanges(model, model.columns[0])).toEqual([]);
});

it.each(['pyside6', 'pyqt6'])('holds a mark and a result for every release of %s', (binding) => {
  const { releases, names, behaviours } = historySchema.parse(loadHistory(binding));
  const lengths = [
    ...Object.values(names).map(([marks]) => marks.length),
    ...behaviours.map(({ results }) => results.length),
  ];
  expect(new Set(lengths)).toEqual(new Set([releases.length]));
  expect(releases.map(({ release }) => release)).toEqual(releases.map((_, index) => `6.${index + 2}`));
});

it("shows PySide6's change of enums at 6.4, and of slot arguments at 6.7", () => {
  const { releases, behaviours } = loadHistory('pyside6');
  const changedAt = (subject) => {
    const { results } = behaviours.find((each) => each.subject === subject);
    return releases[results.findIndex((result) => result !== results[0])].release;
  };
  expect(['check-state', 'clicked-required-checked'].map(changedAt)).toEqual(['6.4', '6.7']);
});

it.each(['pyside6', 'pyqt6'])('has run every recorded case on the releases of %s', (binding) => {
  const { steady, behaviours } = loadHistory(binding);
  const { experiments } = readRecording(RECORDING_FILES.cases);
  const cases = experiments.filter(({ outcomes }) => outcomes.some(({ column }) => column === binding));
  expect([...steady, ...behaviours.map(({ subject }) => subject)].sort(), 'npm run releases -- cases').toEqual(
    cases.map(({ subject }) => subject).sort(),
  );
});

it('says which release removed a member', () => {
  expect(rowOf(model, 'QKite::tow').columns.pyside6.reason).toBe('removed in 6.8');
});

it("finds a free function in its module, though it sits in a namespace's entry", () => {
  const entry = { key: 'QtKites', kind: 'namespace', columns: { pyside6: { module: 'QtKites', names: ['QtKites'] } } };
  const holders = ['fly', 'QtKites::fly'].map((key) => holderPath(entry, { key, name: 'fly', columns: {} }, 'pyside6'));
  expect(holders).toEqual(['QtKites', 'QtKites.QtKites']);
});
