import { describe, expect, it } from 'vitest';
import type { Model } from '../../../../src/schema/model.ts';
import type { Topic } from '../../../../src/site/view/porting/survey.ts';
import { keyOf } from '../../../../src/site/view/site.ts';
import { classOf, cpp, modelOf, python, rowOf, thing } from '../../../model/api.ts';
import { measured, overviewIn } from '../support.ts';

function surveyOf(model: Model) {
  const found = [...overviewIn(model).routes.values()][0]!.survey;
  const list = (topics: Topic[]) =>
    topics.flatMap(({ rule, systematic, single }) => [
      ...systematic.map((run) => `${rule} ${keyOf(run[0])} x${run.length}`),
      ...single.map((change) => `${rule} ${keyOf(change)}`),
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

  it('says in one line that the target lacks a module', () => {
    const charts = { module: 'QtCharts', members: [] };
    const model = modelOf(cpp('qt5', { QA: charts, QB: charts, QC: [] }), cpp('qt6', { QD: [] }));
    model.columns[1]!.lacks = ['QtCharts'];
    for (const key of ['QA', 'QB']) {
      const { columns, differences } = classOf(model, 'QC');
      Object.assign(classOf(model, key), { differences }).columns.qt6 = columns.qt6!;
    }
    expect(surveyOf(model).breaks).toEqual(['absent QA x2', 'absent QC']);
  });
});
