import { load } from 'cheerio/slim';
import { expect, it } from 'vitest';
import type { Model } from '../../../../src/schema/model.ts';
import { classPages } from '../../../../src/site/view/class/page.ts';
import { frameFiller, slot } from '../../../../src/site/view/frame.ts';
import { classOf, cpp, modelOf, python, rowOf, thing } from '../../../model/api.ts';
import { measured, siteOf } from '../support.ts';

function textsOn(model: Model, key: string) {
  const $ = load(Object.values(classPages(siteOf(model), classOf(model, key))[0]!.slots).join(''));
  return (selector: string) =>
    $(selector)
      .toArray()
      .map((element) => $(element).text().trim());
}

it('opens with what the class is for, its imports, and what to use where it is absent', () => {
  const texts = textsOn(
    modelOf(cpp('qt6', { QString: ['bool isEmpty() const'] }), python('pyqt6', thing('f(self)'))),
    'QString',
  );
  expect(texts('#isEmpty .instead')).toEqual([expect.stringMatching(/^In PyQt6 Write not /)]);
  expect(texts('.lede')).toEqual([expect.stringContaining('Unicode text')]);
  expect(texts('.imports dd')).toEqual([
    expect.stringContaining('#include <QString>'),
    expect.stringMatching(/Absent.*\bstr\b/),
  ]);
});

it('says in one line that columns lack the module, and which wheel and release the others have it from', () => {
  const model = modelOf(
    python('pyside6', thing('f(self)')),
    python('pyqt5', 'class QA: ...'),
    python('pyqt6', 'class QA: ...'),
  );
  const entry = Object.assign(classOf(model, 'QThing'), { module: 'QtCharts' });
  Object.assign(entry.columns.pyside6!, { module: 'QtCharts', release: '6.6.2' });
  model.columns[0]!.packages = [{ name: 'Addons', version: '1', modules: ['QtCharts'] }];
  for (const column of model.columns.slice(1)) column.lacks = ['QtCharts'];
  const texts = textsOn(model, 'QThing');
  expect(texts('.imports dt')).toEqual(['PySide6', 'PyQt5, PyQt6']);
  expect(texts('.imports small')).toEqual(['install Addons, read from 6.6.2', 'it has no QtCharts']);
  expect(texts('td.no')).toEqual([]);
});

it('says a pattern once, with the binding that fails, and keeps the anchor of each member', () => {
  const stubs = thing('a(self)', 'b(self)', 'c(self)', 'd(self)');
  const model = modelOf(python('pyside6', stubs), python('pyqt6', stubs));
  const results = { pyside6: '1', pyqt6: 'raises TypeError' };
  for (const name of 'abc')
    rowOf(model, `QThing::${name}`).differences.push(measured(name, results, { pattern: 'sweep' }));
  rowOf(model, 'QThing::d').differences.push(measured('d', results));
  const texts = textsOn(model, 'QThing');
  expect(texts('.verdict > :first-child li')).toEqual(['Title of a fails in PyQt6', '1 member']);
  expect(texts('.verdict .total')).toEqual(['2', '0', '0']);
  expect(texts('.why')).toEqual(['Behaviour Title of d fails in PyQt6']);
  expect(texts('[id^="behaviour-of-"]').sort()).toEqual(['a', 'b', 'c', 'd']);
});

it("gives a lost member's replacement in the column's language, to copy", () => {
  const model = modelOf(
    cpp('qt5', {
      QFontMetrics: ['int width(const QString &text) const', 'int horizontalAdvance(const QString &text) const'],
    }),
    python('pyqt6', 'class QFontMetrics:\n    def horizontalAdvance(self, text: str) -> int: ...\n'),
  );
  expect(textsOn(model, 'QFontMetrics')('#width .instead')).toEqual([
    'In PyQt6 Write metrics.horizontalAdvance(text). Copy',
  ]);
});

it('a frame is filled once, whatever a page holds', () => {
  const fill = frameFiller(`<title>${slot('title')}</title>${slot('name')}${slot('title')}`);
  const filled = fill({ title: Buffer.from(slot('name')), name: Buffer.from('$&') } as never).toString();
  expect(filled).toBe(`<title>${slot('name')}</title>$&${slot('name')}`);
});
