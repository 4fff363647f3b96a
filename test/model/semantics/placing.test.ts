import { expect, test } from 'vitest';
import { addSemantics } from '../../../src/model/semantics/index.ts';
import { GLOBAL } from '../../../src/schema/keys.ts';
import type { Difference, Model } from '../../../src/schema/model.ts';

function differenceOf(subject: string): Difference {
  const groups = [
    { columns: ['pyqt5'], value: '1' },
    { columns: ['pyside6'], value: '2' },
  ];
  return { rule: 'behaviour', subject, columns: ['pyqt5', 'pyside6'], groups, evidence: 'inferred' } as Difference;
}

test('what was recorded of a name with no row goes to its class, and never to the global names', () => {
  const model = {
    columns: ['pyqt5', 'pyside6'].map((id) => ({ id, binding: id })),
    classes: [GLOBAL, 'QKite'].map((key) => ({ key, members: [], differences: [] })),
  } as unknown as Model;
  const recorded = new Map(['QKite::rise', 'QWindLevel'].map((key) => [key, [differenceOf(key)]]));
  addSemantics(model, recorded, new Set());
  expect(model.classes.map(({ differences }) => differences.map(({ subject }) => subject))).toEqual([
    [],
    ['QKite::rise'],
  ]);
});
