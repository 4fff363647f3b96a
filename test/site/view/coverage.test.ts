import { expect, it } from 'vitest';
import { cpp, modelOf, python, thing } from '../../model/api.ts';
import { overviewIn } from './support.ts';

it('coverage counts against the C++ of the same Qt version, and keeps unknown apart from absent', () => {
  const model = modelOf(
    cpp('qt5', { QThing: ['void old()'] }),
    cpp('qt6', {
      QThing: ['void kept()', 'void lost()', '~QThing()'],
      QUnread: { module: 'QtGui', members: ['void f()'] },
    }),
    python('pyqt6', thing('kept(self)', 'extra(self)'), { wholeModules: ['QtCore'] }),
  );
  expect(overviewIn(model).coverage.get('pyqt6')).toEqual([
    { module: 'QtCore', present: 1, absent: 1, unknown: 0 },
    { module: 'QtGui', present: 0, absent: 0, unknown: 1 },
  ]);
});
