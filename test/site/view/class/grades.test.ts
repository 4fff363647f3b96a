import { expect, it } from 'vitest';
import type { Difference } from '../../../../src/schema/model.ts';
import { gradesOf } from '../../../../src/site/view/class/grades.ts';
import { cpp, modelOf, python, thing } from '../../../model/api.ts';
import { measured, siteOf } from '../support.ts';

const site = siteOf(modelOf(cpp('qt5', {}), cpp('qt6', {}), python('pyqt6', thing('f(self)'))));

it.each<[string, Partial<Difference>, Record<string, string>, string[]]>([
  ['a result', {}, { qt5: '1', qt6: '2' }, ['silent qt5|qt6']],
  [
    'a failure and two results',
    {},
    { qt5: '1', qt6: '2', pyqt6: 'raises TypeError' },
    ['breaks pyqt6|qt5,qt6', 'silent qt5|qt6'],
  ],
  ['two failures', {}, { qt5: 'crashes', pyqt6: 'raises TypeError' }, []],
  ['a lost default', { rule: 'default-value' }, { qt5: '1', qt6: 'lacking' }, ['breaks qt6|qt5']],
  ['a removal', { rule: 'absent' }, { qt5: 'present', qt6: 'absent' }, ['breaks qt6|qt5']],
  [
    'an addition that a binding lacks',
    { rule: 'absent' },
    { qt5: 'absent', qt6: 'present', pyqt6: 'absent' },
    ['added qt5|qt6', 'breaks pyqt6|qt6'],
  ],
  ['support for Qt 3', { rule: 'absent', pattern: 'qt3-support' }, { qt5: 'present', qt6: 'absent' }, []],
  ['a keyword', { rule: 'keyword-name' }, { qt6: 'a', pyqt6: 'b' }, ['spelled qt6|pyqt6']],
  ['the docs alone', { cause: 'docs' }, { qt5: '1', qt6: '2' }, []],
])('grades %s', (_, extra, values, expected) => {
  const graded = gradesOf(site, measured('x', values, extra));
  expect(graded.map(({ grade, groups }) => `${grade} ${groups.map(({ columns }) => columns).join('|')}`)).toEqual(
    expected,
  );
});
