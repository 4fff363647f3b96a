import { describe, expect, test } from 'vitest';
import { factsOf } from '../../../tools/differential/facts.ts';
import { compareRuns, snippetOf } from '../../../tools/differential/findings.ts';
import { argumentLists, type Plan } from '../../../tools/differential/plan.ts';
import { reachOf } from '../../../tools/differential/reach.ts';
import { arrivalOf, causeOf } from '../../../tools/differential/record.ts';
import { splitOf } from '../../../tools/differential/results.ts';
import type { Seen } from '../../../tools/differential/run.ts';
import { isSearchable, mayCall, namesFile } from '../../../tools/differential/scope.ts';
import { simplerThan } from '../../../tools/differential/shrink.ts';

const BY_QT = 'pyside2 pyqt5 | pyside6 pyqt6';
const call = (name: string, argument: string) => ({
  key: `QA::${name}`,
  callee: `obj.${name}`,
  args: [argument],
  ordinary: ['1'],
  projection: '',
  kind: 'changes' as const,
});
const plan: Plan = {
  classKey: 'QA',
  receivers: [['obj = QA()']],
  getters: ['size()'],
  signals: ['changed'],
  calls: [...['1', '2', '3', '-1', '-5'].map((each) => call('setSize', each)), call('grow', '-5'), call('touch', '1')],
};
const run = (sizes: string[], fired: number) => ({
  states: [['0']],
  results: [...sizes.map((size): Seen => ['None', { 0: size }, {}]), ['None', {}, { changed: fired }] as Seen],
});
const [old, recent] = [run(['1', '2', '3', '-1', '-5', '-5'], 1), run(['1', '2', '3', '1', '1', '1'], 2)];
const { findings } = compareRuns(plan, { pyside2: old, pyqt5: old, pyside6: recent, pyqt6: recent });

describe('the search', () => {
  test('keeps one finding for each thing that sets a difference off', () => {
    expect(findings.map(snippetOf)).toEqual([
      'obj = QA(); obj.setSize(-1); obj.size()',
      'obj = QA(); obj.grow(-5); obj.size()',
      'obj = QA(); fired = []; obj.changed.connect(lambda *_: fired.append(1)); obj.touch(1); len(fired)',
    ]);
    expect(findings[0]!.reach).toEqual([['negative']]);
  });

  test('counts findings that show through one getter once, and says what changed', () => {
    expect(factsOf(findings, []).map(({ title }) => title)).toEqual([
      'After `QA.setSize(-1)`, `size()` gives `-1` in Qt 5 and `1` in Qt 6',
      '`QA.touch(1)` emits `changed` once in Qt 5 and twice in Qt 6',
    ]);
  });

  test('lets a written cause gather or drop findings', () => {
    expect(factsOf(findings, [{ on: /QA/, title: 'All' }]).map(({ title }) => title)).toEqual(['All']);
    expect(factsOf(findings, [{ on: /QA/, dropped: 'Fonts' }])).toEqual([]);
  });

  test('shrinks by leaving out a step or an argument, or by making one ordinary', () => {
    const finding = { ...findings[0]!, receiver: ['obj = QA()', 'obj.fill()'], getter: undefined };
    expect(simplerThan(finding).map(snippetOf)).toEqual([
      'QA().setSize(-1)',
      'obj = QA(); obj.fill(); obj.setSize()',
      'obj = QA(); obj.fill(); obj.setSize(1)',
    ]);
  });

  test('takes no exception, and no change of type, for a silent difference', () => {
    expect(splitOf({ pyqt5: '1', pyqt6: 'raises TypeError' })).toBeUndefined();
    expect(splitOf({ pyqt5: "b'a'", pyqt6: "'a'" })).toBeUndefined();
    expect(splitOf({ pyqt5: '1', pyqt6: '1.0' })).toBeUndefined();
    expect(splitOf({ pyqt5: '1', pyqt6: 'crashes' })).toBe('pyqt5 | pyqt6');
  });

  test('draws the same arguments for the same seed, and others for another', () => {
    const lists = (seed: string) => argumentLists([[...'abcdef'], [...'uvwxyz']], 2, 8, seed);
    expect(lists('1')).toEqual(lists('1'));
    expect(lists('1')).not.toEqual(lists('2'));
  });

  test('gives no reach where the receiver decides', () => {
    expect(reachOf([], [{ args: [], differs: 'sometimes' }])).toEqual([]);
    expect(reachOf([], [{ args: [], differs: 'always' }])).toEqual([[]]);
  });

  test('blames Qt only if C++ on Qt 5 sides with its bindings', () => {
    const outcomes = (cpp: string) =>
      Object.entries({ qt5: cpp, pyqt5: 'a', pyqt6: 'b' }).map(([column, group]) => ({ column, group })) as never;
    expect([causeOf(BY_QT, outcomes('a')), causeOf(BY_QT, outcomes('b'))]).toEqual(['qt-version', 'binding']);
  });

  test('dates a change after the last release with the old result', () => {
    expect(arrivalOf('1', { '6.2': '1', '6.9': '1', '6.10': '2' })).toBe('6.10');
    expect(arrivalOf('1', { '6.2': '2', '6.9': '2' })).toBeUndefined();
  });

  test('leaves out what reaches outside its process', () => {
    const searchable = (key: string, module: string) => isSearchable({ key, module, kind: 'class' } as never);
    expect([
      searchable('QProcess', 'QtCore'),
      searchable('QTcpSocket', 'QtNetwork'),
      searchable('QTimer', 'QtCore'),
    ]).toEqual([false, false, true]);
    expect([
      mayCall('QDir', 'mkdir', false),
      mayCall('QImage', 'save', false),
      mayCall('QDir', 'cleanPath', true),
    ]).toEqual([false, false, true]);
    expect([namesFile('QImage', 'fileName'), namesFile('QUrl', 'path')]).toEqual([true, false]);
  });
});
