import { expect, it } from 'vitest';
import { openBundledModel } from '../../src/model/bundled.ts';
import { lineage } from '../../src/model/lineage.ts';
import { successions, successorOf } from '../../src/model/replacements/successors.ts';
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

it('names only what Qt 5 or its bindings have, and only successors that Qt 6 has', () => {
  const isIn = (key, ...columns) => columns.some((id) => find(key)?.columns[id]?.status === 'present');
  expect(successions().filter(({ old }) => !isIn(old.replace(/\(.*/, ''), 'qt5', 'pyqt5'))).toEqual([]);
  expect(successions().filter(({ successor }) => !isIn(successor, 'qt6', 'pyqt6'))).toEqual([]);
});

it.each([
  ['QFontMetricsF::width', 'Use QFontMetricsF::horizontalAdvance'],
  ['QTime::restart', 'Use QElapsedTimer'],
  ['QDropEvent::pos', 'Use QDropEvent::position and its toPoint()'],
  ['constructor', undefined],
])('advises on %s', (key, advice) => expect(successorOf(key)).toBe(advice));
