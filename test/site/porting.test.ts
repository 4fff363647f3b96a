import { describe, expect, it } from 'vitest';
import type { Model } from '../../src/schema/model.ts';
import { coverageOf } from '../../src/site/view/coverage.ts';
import { survey, type Topic } from '../../src/site/view/porting/changes.ts';
import { routesOf } from '../../src/site/view/porting/routes.ts';
import { cpp, modelOf, python, rowOf, thing } from '../model/api.ts';
import { measured, siteOf } from './support.ts';

function surveyOf(model: Model) {
  const found = survey(siteOf(model), routesOf(model.columns)[0]!);
  const list = (topics: Topic[]) =>
    topics.flatMap(({ rule, systematic, single }) => [
      ...systematic.map((run) => `${rule} ${run[0].finding.key} x${run.length}`),
      ...single.map(({ finding }) => `${rule} ${finding.key}`),
    ]);
  return { silent: list(found.silent), breaks: list(found.break), later: list(found.later) };
}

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

describe('a route', () => {
  it('tells a changed default from a lost one, and leaves additions out', () => {
    const model = modelOf(
      cpp('qt5', { QThing: ['void a(int n = 1)', 'void b(int n = 1)', 'void gone()'] }),
      cpp('qt6', { QThing: ['void a(int n = 2)', 'void b(int n)', 'void fresh()'] }),
    );
    expect(surveyOf(model)).toEqual({
      silent: ['default-value QThing::a'],
      breaks: ['absent QThing::gone', 'default-value QThing::b'],
      later: [],
    });
  });

  it('calls a behaviour silent only if it fails at neither end', () => {
    const stubs = thing('a(self)', 'b(self)', 'c(self)');
    const model = modelOf(python('pyqt5', stubs), python('pyqt6', stubs));
    rowOf(model, 'QThing::a').differences.push(measured('a()', { pyqt5: '1', pyqt6: '2' }));
    rowOf(model, 'QThing::b').differences.push(measured('b()', { pyqt5: '1', pyqt6: 'raises TypeError' }));
    rowOf(model, 'QThing::c').differences.push(measured('c()', { pyqt5: 'raises TypeError', pyqt6: '1' }));
    expect(surveyOf(model)).toEqual({
      silent: ['behaviour QThing::a x1'],
      breaks: ['behaviour QThing::b x1'],
      later: [],
    });
  });

  it('states what recurs once, with a count', () => {
    const classes = (module: string) =>
      Object.fromEntries(['QA', 'QB', 'QC'].map((name) => [name, { module, members: [] }]));
    const model = modelOf(cpp('qt5', classes('QtWidgets')), cpp('qt6', classes('QtGui')));
    expect(surveyOf(model).breaks).toEqual(['moved-module QA x3']);
  });
});

it('coverage counts against the C++ of the same Qt version, and keeps unknown apart from absent', () => {
  const model = modelOf(
    cpp('qt5', { QThing: ['void old()'] }),
    cpp('qt6', {
      QThing: ['void kept()', 'void lost()', '~QThing()'],
      QUnread: { module: 'QtGui', members: ['void f()'] },
    }),
    python('pyqt6', thing('kept(self)', 'extra(self)'), { wholeModules: ['QtCore'] }),
  );
  expect(coverageOf(siteOf(model), model.columns[2]!)).toEqual([
    { module: 'QtCore', present: 1, absent: 1, unknown: 0 },
    { module: 'QtGui', present: 0, absent: 0, unknown: 1 },
  ]);
});
