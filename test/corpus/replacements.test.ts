import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openBundledModel } from '../../src/model/bundled.ts';
import { describeOutcome, prove } from '../../tools/replacements/prove.ts';
import { type Trial, trialsFor } from '../../tools/replacements/trials.ts';

// Flags types are found by reading every class, and one namespace's are enough here.
const model = { ...openBundledModel(), classKeys: ['Qt'] };
const SEED = 12;

function someOf(trials: Trial[], count: number): Trial[] {
  return fc.sample(fc.subarray(trials, { minLength: count, maxLength: count }), { seed: SEED, numRuns: 1 })[0]!;
}

test.each(['qt6', 'pyside6', 'pyqt6'] as const)('a seeded part of the replacements works in %s', async (column) => {
  const outcomes = await prove(column, someOf(trialsFor(column, model), 80), model.entry);
  expect(outcomes.filter(({ verdict }) => verdict === 'refuted').map(describeOutcome)).toEqual([]);
  expect(outcomes.filter(({ verdict }) => verdict === 'same').length).toBeGreaterThan(1);
});

test('code that fails, or that is called exact and gives something else, is refuted', async () => {
  const trial = trialsFor('pyqt6', model).find(({ choice }) => choice.old === 'QMouseEvent::globalPos')!;
  const texts = [trial.code.text, 'event.position().toPoint()', 'event.globalPosition()', 'event.globalPoint()'];
  const outcomes = await prove(
    'pyqt6',
    texts.map((text) => ({ ...trial, code: { ...trial.code, text } })),
    model.entry,
  );
  expect(outcomes.map(({ verdict }) => verdict)).toEqual(['same', 'refuted', 'refuted', 'refuted']);
});
