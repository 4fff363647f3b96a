import { expect, test } from 'vitest';
import { loadBehaviours } from '../../../../src/model/semantics/measured/load.ts';
import type { Experiment, Outcome } from '../../../../src/model/semantics/measured/recordings.ts';

const runtimes = { pyqt5: { version: '5.1', qtVersion: '5.2' }, pyqt6: { version: '6.1', qtVersion: '6.2' } };
const seen = (column: Outcome['column'], result: string, rest = {}): Outcome => ({
  column,
  expression: 'f()',
  result,
  ...rest,
});

function load(outcomes: Outcome[], rest: Partial<Experiment> = {}) {
  const experiment: Experiment = { key: 'QA::f', subject: 's', title: 'T', cause: 'binding', outcomes, ...rest };
  return loadBehaviours([{ runtimes, experiments: [experiment] }]).get('QA::f')?.[0];
}

test('columns are grouped by result, and each says which version ran', () => {
  const difference = load([seen('pyqt4', '1', { inferred: true }), seen('pyqt5', '1'), seen('pyqt6', '2')]);
  expect(difference).toMatchObject({
    evidence: 'measured',
    groups: [
      { columns: ['pyqt4', 'pyqt5'], value: '1' },
      { columns: ['pyqt6'], value: '2' },
    ],
  });
  expect(difference?.behaviour?.observations.map(({ evidence, version }) => [evidence, version])).toEqual([
    ['inferred', undefined],
    ['measured', '5.1'],
    ['measured', '6.1'],
  ]);
});

test('a difference that only an inferred column makes is inferred', () => {
  expect(load([seen('pyqt4', '1', { inferred: true }), seen('pyqt5', '2'), seen('pyqt6', '2')])?.evidence).toBe(
    'inferred',
  );
});

test('agreement is shown only if it is a trap', () => {
  const outcomes = [seen('pyqt5', 'raises A', { group: 'raises' }), seen('pyqt6', 'raises B', { group: 'raises' })];
  expect(load(outcomes)).toBeUndefined();
  expect(load(outcomes, { trap: true })?.groups).toHaveLength(1);
});

test('a note gives its first paragraph as advice', () => {
  const difference = load([seen('pyqt5', '1'), seen('pyqt6', '2')], { note: 'keywords' });
  expect(difference?.behaviour?.advice).toBe('Pass the arguments by position.');
});
