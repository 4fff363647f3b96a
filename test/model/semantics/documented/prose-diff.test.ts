import { expect, it } from 'vitest';
import { proseDiff, sameProse } from '../../../../src/model/semantics/documented/prose-diff.ts';

const CPP = 'Returns true if QKite::isHigh() holds.\n\n```\nkite.isHigh();\n```\n\nSee also land().';

it('finds no change in the spelling of names, snippets and see-also lists', () => {
  const python = 'Returns True if PySide.QtGui.QKite.isHigh() holds .\n\nSee also\n\ntie()';
  expect(sameProse(CPP, python)).toBe(true);
  expect(proseDiff(CPP, python).map(({ change }) => change)).toEqual(['same']);
});

it('marks the words that changed', () => {
  expect(sameProse('Both are +0.0.', 'Both are 0.0.')).toBe(false);
  expect(proseDiff('Ties every loose knot.', 'Ties each knot twice.')).toEqual([
    { text: 'Ties ', change: 'same' },
    { text: 'every loose ', change: 'removed' },
    { text: 'each ', change: 'added' },
    { text: 'knot ', change: 'same' },
    { text: 'twice. ', change: 'added' },
  ]);
});

it('gives up on long texts that have nothing in common', () => {
  const text = (word: string) => Array.from({ length: 3000 }, (_, at) => word + at).join(' ');
  expect(proseDiff(text('a'), text('b')).map(({ change }) => change)).toEqual(['removed', 'added']);
});
