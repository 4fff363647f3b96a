import { expect, it } from 'vitest';
import { wholeOf } from '../../src/model/assemble.ts';
import { withOwnModules } from '../../src/model/own-modules.ts';
import { classOf, cpp, findingsOf, modelOf, python, thing } from './api.ts';
import { alignmentOf } from './releases/fixture.ts';

const ran = ['pyside2', 'pyside6', 'pyqt5', 'pyqt6'];
const bare = modelOf(cpp('qt6', {}), ...ran.map((binding) => python(binding, thing('span(self) -> int'))));
for (const column of bare.columns) if (ran.includes(column.id)) column.measuredOn = column.version;
const model = wholeOf(withOwnModules(alignmentOf(bare)));
const byKey = (from, to) =>
  Object.fromEntries(
    findingsOf(model, from, to)
      .filter(({ severity }) => severity !== 'info')
      .map((each) => [each.key, each]),
  );

it('gives the twin as code that means the same', () => {
  expect(byKey('pyqt5', 'pyside6')['sip::isdeleted']).toMatchObject({
    rule: 'counterpart',
    advice: 'Write `not shiboken6.isValid(obj)`',
  });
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
