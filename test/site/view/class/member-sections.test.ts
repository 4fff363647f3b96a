import { describe, expect, it } from 'vitest';
import { informativeColumns, partsOf, sectionsOf } from '../../../../src/site/view/class/member-sections.ts';
import { classOf, cpp, modelOf, python, thing } from '../../../model/api.ts';

describe('a class page', () => {
  it('keeps an enum with its values, and puts what bindings add last', () => {
    const model = modelOf(
      cpp('qt6', { QThing: ['enum Side { Left }', 'void zoom()', 'enum Mode { Zebra, Apple }', 'QThing()'] }),
      python('pyside6', thing('__bool__(self) -> bool')),
    );
    const sections = sectionsOf(classOf(model, 'QThing').members);
    expect(sections.map(({ title, rows }) => `${title}: ${rows.map(({ name }) => name).join(' ')}`)).toEqual([
      'Constructors: QThing',
      'Methods: zoom',
      'Enums: Mode Apple Zebra Side Left',
      'Added by bindings: __bool__',
    ]);
  });

  it('is split by enum for Qt alone', () => {
    const members = ['enum Side { Left }', 'enum Mode { Fast }', 'void f()'];
    const model = modelOf(cpp('qt6', { Qt: { kind: 'namespace', members }, QThing: members }));
    expect(partsOf(classOf(model, 'Qt')).map(({ slug, rows }) => [slug, rows.length])).toEqual([
      [undefined, 1],
      ['mode', 2],
      ['side', 2],
    ]);
    expect(partsOf(classOf(model, 'QThing'))).toHaveLength(1);
  });

  it('folds a column that knows nothing of it', () => {
    const model = modelOf(
      cpp('qt6', { QThing: ['void f()'] }),
      python('pyqt6', 'class QOther: ...', { wholeModules: [] }),
    );
    expect(informativeColumns(model.columns, classOf(model, 'QThing').members).map(({ id }) => id)).toEqual(['qt6']);
  });
});
