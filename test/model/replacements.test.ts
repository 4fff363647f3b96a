import { expect, it } from 'vitest';
import { openBundledModel } from '../../src/model/bundled.ts';
import { lineage } from '../../src/model/lineage.ts';
import { adviceInPython, adviceInQt6, droppedModule, REPLACEMENTS } from '../../src/model/replacements/index.ts';
import { outerKey } from '../../src/schema/keys.ts';
import { lastName } from '../../src/util/names.ts';

const model = openBundledModel();

/** The class or row of a key, which may be inherited or a free function's. */
function find(key) {
  const holders = key.includes('::')
    ? lineage(model.entry, outerKey(key), 'qt6')
    : ['QtCore', 'QtWidgets'].map(model.entry);
  return model.entry(key) ?? holders.flatMap(({ members }) => members).find(({ name }) => name === lastName(key));
}

const isIn = (key, ...columns) => columns.some((id) => find(key)?.columns[id]?.status === 'present');

it.each(Object.entries(REPLACEMENTS))('%s replaces each key once', (_, replacements) => {
  const ids = replacements.flatMap(({ old, overload }) => old.map((key) => `${key} ${overload}`));
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
});

it('names only what Qt 5 or its bindings have, and only successors that Qt 6 has', () => {
  expect(REPLACEMENTS.qt6.flatMap(({ old }) => old).filter((key) => !isIn(key, 'qt5', 'pyqt5'))).toEqual([]);
  expect(REPLACEMENTS.qt6.filter(({ successor }) => !isIn(successor, 'qt6', 'pyqt6'))).toEqual([]);
});

it('advises Python code only on keys of the model', () => {
  expect(REPLACEMENTS.python.flatMap(({ old }) => old).filter((key) => !find(key))).toEqual([]);
});

it.each([
  ['QFontMetricsF::width', undefined, 'Use QFontMetricsF::horizontalAdvance'],
  ['QDropEvent::pos', undefined, 'Use QDropEvent::position and its toPoint()'],
  ['QTextStream::setCodec', undefined, 'Use QTextStream::setEncoding, which takes an enum'],
  ['QComboBox::activated', ['string'], 'Use QComboBox::textActivated'],
  ['QComboBox::activated', undefined, undefined],
  ['constructor', undefined, undefined],
])('advises on %s %s', (key, overload, advice) => expect(adviceInQt6(key, overload)).toBe(advice));

it('advises on what Python does itself, and on dropped modules', () => {
  expect(adviceInPython('QString')).toBe("Use Python's str and list");
  expect(droppedModule('QtScript')).toMatchObject({ removedIn: 6 });
  expect(droppedModule('QtCore')).toBeUndefined();
});
