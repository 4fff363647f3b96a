import { expect, it } from 'vitest';
import { routesOf } from '../../src/model/routes.ts';
import { cpp, modelOf, python, thing } from './api.ts';

it('routes join only the columns that a site has', () => {
  const model = modelOf(
    cpp('qt5', {}),
    cpp('qt6', {}),
    python('pyside6', thing('f(self)')),
    python('pyqt5', thing('f(self)')),
  );
  expect(routesOf(model.columns).map(({ slug }) => slug)).toEqual([
    'pyqt5-to-pyside6',
    'qt5-to-qt6',
    'qt6-to-pyside6',
    'qt5-to-pyqt5',
  ]);
});

it('two releases of one binding have a route from the older to the newer', () => {
  const [column] = modelOf(cpp('qt6', {})).columns;
  const releases = ['6.5.10', '6.5.2'].map((version) => ({ ...column!, id: `qt6-${version}`, version }));
  expect(routesOf(releases).map(({ slug }) => slug)).toEqual(['qt6-6.5.2-to-qt6-6.5.10']);
});
