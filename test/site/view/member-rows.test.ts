import { load } from 'cheerio/slim';
import { describe, expect, it } from 'vitest';
import type { Model } from '../../../src/schema/model.ts';
import { renderMember } from '../../../src/site/view/member-rows.ts';
import { render } from '../../../src/util/html.ts';
import { classOf, cpp, modelOf, python, rowOf, thing } from '../../model/api.ts';
import { siteOf } from './support.ts';

function tableOf(model: Model, key: string) {
  const markup = render(renderMember(siteOf(model), classOf(model, 'QThing'), rowOf(model, key), model.columns));
  const $ = load(`<table>${markup}</table>`);
  const texts = (selector: string) =>
    $(selector)
      .toArray()
      .map((element) => $(element).text());
  return { $, texts };
}

describe("a member's rows", () => {
  it('put each overload on a line, across the columns', () => {
    const { $, texts } = tableOf(
      modelOf(
        cpp('qt6', { QThing: ['void move(int x, int y)', 'void move(const QPoint &to)'] }),
        python('pyqt6', thing('move(self, to: QPoint) -> None')),
      ),
      'QThing::move',
    );
    expect($('tbody').attr('id')).toBe('move');
    expect(texts('tr:nth-child(1) td')).toEqual(['void move(const QPoint &to)', 'move(to: QPoint)']);
    expect(texts('tr:nth-child(2) td')).toEqual(['void move(int x, int y)', '✕ No such overload']);
  });

  it.each([
    ['keyword', 'open(self, dir: str = ...) -> int', 'open(self, directory: str = ...) -> int', ['dir', 'directory']],
    ['result', 'open(self, dir: str = ...) -> int', 'open(self, dir: str = ...) -> str', ['int', 'str']],
    ['default', 'open(self, n: int = 1) -> int', 'open(self, n: int = 2) -> int', ['1', '2']],
  ])('mark the %s where it differs', (_, one, other, marked) => {
    const model = modelOf(python('pyside6', thing(one)), python('pyqt6', thing(other)));
    expect(tableOf(model, 'QThing::open').texts('mark')).toEqual(marked);
  });

  it('say absent in words, and draw the eye only where it is a difference', () => {
    const model = modelOf(cpp('qt6', { QThing: ['void lost()'] }), python('pyqt6', thing('__bool__(self) -> bool')));
    expect(tableOf(model, 'QThing::lost').texts('td.no')).toEqual(['✕ Absent documented']);
    expect(tableOf(model, 'QThing::__bool__').texts('td.no')).toEqual([]);
  });

  it('fold a long run of keyword-only parameters', () => {
    const model = modelOf(
      python('pyside6', thing('f(self, p: int, *, a: int = 1, b: int = 1, c: int = 1, d: int = 1) -> int')),
    );
    const { texts } = tableOf(model, 'QThing::f');
    expect(texts('td > code')).toEqual(['f(p: int, *, …) -> int']);
    expect(texts('details code')).toEqual(['a: int = 1', 'b: int = 1', 'c: int = 1', 'd: int = 1']);
  });

  it('give a property that has a getter no line of its own', () => {
    const model = modelOf(cpp('qt6', { QThing: ['int size() const', ['int size', { kind: 'property' }]] }));
    expect(tableOf(model, 'QThing::size').texts('td, th small')).toEqual(['property', 'int size() const']);
  });

  it('keep scraped text as text, and link only to the web', () => {
    const model = modelOf(cpp('qt6', { QThing: ['void f()'] }));
    const [form] = rowOf(model, 'QThing::f').columns.qt6!.forms;
    Object.assign(form!, { signature: '<script>a</script> f("<img>")', url: 'javascript:alert(1)' });
    const { $, texts } = tableOf(model, 'QThing::f');
    expect($('script, img, td a').length).toBe(0);
    expect(texts('td')).toEqual([form!.signature]);
  });
});
