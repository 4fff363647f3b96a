import { expect, it } from 'vitest';
import { addOwnModules } from '../../src/model/own-modules.ts';
import { classOf, cpp, findingsOf, modelOf, python } from './api.ts';

const ran = ['pyside2', 'pyside6', 'pyqt5', 'pyqt6'];
const model = modelOf(cpp('qt6', {}), ...ran.map((binding) => python(binding, '')));
for (const column of model.columns) if (ran.includes(column.id)) column.measuredOn = column.version;
addOwnModules(model);
const byKey = (from, to) => Object.fromEntries(findingsOf(model, from, to).map((each) => [each.key, each]));

it('gives the twin as code that means the same, and never as a mere new name', () => {
  expect(byKey('pyqt5', 'pyside6')['sip::isdeleted']).toMatchObject({
    rule: 'counterpart',
    advice: 'Write `not shiboken6.isValid(obj)`',
  });
  expect(findingsOf(model, 'pyqt5', 'pyside6').filter(({ rule }) => rule === 'renamed')).toEqual([]);
});

it('says what to do where there is no twin, and nothing where the code stays', () => {
  const found = byKey('pyqt5', 'pyqt6');
  expect(found['tools::rcc'].message).toContain('QDir.addSearchPath');
  expect(found['sip::isdeleted']).toBeUndefined();
  expect(byKey('pyqt6', 'pyqt5')['tools::rcc']).toBeUndefined();
});

it('claims nothing of a column that did not run', () => {
  expect(classOf(model, 'tools').columns.qt6.status).toBe('unknown');
});
