import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { namesOf } from '../../src/lookup/index.ts';
import { openBundledModel } from '../../src/model/bundled.ts';
import { splitIndex } from '../../src/search/build.ts';
import { search } from '../../src/search/search.ts';
import { recordFigure } from '../../tools/figures/record.ts';
import { seededQueries } from './queries.ts';

const catalog = namesOf().whole;
const queries = seededQueries(openBundledModel().whole(), 1000);
const keysFor = (text: string, limit = 5) => search(catalog, text, { limit }).map(({ key }) => key);

test('the right member is first for 99% of class-qualified names', () => {
  const missed = queries.filter(({ text, keys }) => !keys.includes(keysFor(text)[0]!));
  recordFigure({ Names: 'As spelled: first', Right: queries.length - missed.length, Of: queries.length });
  expect(missed.length, missed.map(({ text }) => text).join(' ')).toBeLessThanOrEqual(10);
});

test('it is in the top five for 90% with one typo', () => {
  const missed = queries.filter(({ misspelled, keys }) => !keysFor(misspelled).some((key) => keys.includes(key)));
  recordFigure({ Names: 'With a typo: in the top five', Right: queries.length - missed.length, Of: queries.length });
  expect(missed.length, missed.map(({ misspelled }) => misspelled).join(' ')).toBeLessThanOrEqual(100);
});

test.each([
  ['bounded_to', 'QSizeF::boundedTo', 2],
  ['BoundedTo', 'QSizeF::boundedTo', 2],
  ['QSizeF::boundedTo', 'QSizeF::boundedTo', 1],
  ['PySide6.QtCore.QSizeF.boundedTo', 'QSizeF::boundedTo', 1],
  ['qsizef bounded', 'QSizeF::boundedTo', 1],
  ['__iadd__', 'QSizeF::operator+=', 12],
  ['operator+=', 'QSizeF::operator+=', 20],
  ['setWindowTitel', 'QWidget::setWindowTitle', 1],
  ['setText', 'QLabel::setText', 1],
  ['pushbutton', 'QPushButton', 3],
])('%s finds %s', (text, key, within) => {
  expect(keysFor(text, within)).toContain(key);
});

test('the first keystroke needs under 500 kB gzipped, and the rest of the index makes it whole', () => {
  const [first, rest] = splitIndex(catalog.index);
  // The worker's script takes the remainder.
  expect(gzipSync(JSON.stringify(first)).length).toBeLessThan(475_000);
  expect(new Set([...first.concepts, ...rest])).toEqual(new Set(catalog.index.concepts));
  expect(rest.filter(([, kind, , , uses]) => kind === 'class' || uses.length > 0)).toEqual([]);
});
