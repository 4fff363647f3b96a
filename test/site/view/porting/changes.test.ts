import { describe, expect, it } from 'vitest';
import { routesOf } from '../../../../src/model/routes.ts';
import type { Model } from '../../../../src/schema/model.ts';
import { survey, type Topic } from '../../../../src/site/view/porting/changes.ts';
import { cpp, modelOf, python, rowOf, thing } from '../../../model/api.ts';
import { measured, siteOf } from '../support.ts';

function surveyOf(model: Model) {
  const found = survey(siteOf(model), routesOf(model.columns)[0]!);
  const list = (topics: Topic[]) =>
    topics.flatMap(({ rule, systematic, single }) => [
      ...systematic.map((run) => `${rule} ${run[0].finding.key} x${run.length}`),
      ...single.map(({ finding }) => `${rule} ${finding.key}`),
    ]);
  return { silent: list(found.silent), breaks: list(found.break), later: list(found.later) };
}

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
