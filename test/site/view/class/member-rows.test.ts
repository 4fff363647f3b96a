import { load } from 'cheerio/slim';
import { describe, expect, it } from 'vitest';
import type { Model } from '../../../../src/schema/model.ts';
import { renderMember } from '../../../../src/site/view/class/member-rows.ts';
import { tableOf as tableFor } from '../../../../src/site/view/class/table.ts';
import { render } from '../../../../src/util/html.ts';
import { classOf, cpp, modelOf, python, rowOf, thing } from '../../../model/api.ts';
import { siteOf } from '../support.ts';

function tableOf(model: Model, key: string) {
  const entry = classOf(model, 'QThing');
  const markup = render(renderMember(tableFor(siteOf(model), entry, entry.members), rowOf(model, key)));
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
    expect(texts('td')[0]).toMatch(/^f\(p: int, \*, …\) -> int4 keyword arguments/);
    expect(texts('details div')).toEqual(['a: int = 1\nb: int = 1\nc: int = 1\nd: int = 1']);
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
    expect($('script, img, a.docs').length).toBe(0);
    expect(texts('td')).toEqual([form!.signature]);
  });
});

describe('cells', () => {
  const cellsOf = (...declarations: string[]) => {
    const ids = ['pyside6', 'pyqt5', 'pyqt6'] as const;
    const model = modelOf(...declarations.map((declaration, index) => python(ids[index]!, thing(declaration))));
    const { $ } = tableOf(model, 'QThing::f');
    return $('tr:not(.why) td')
      .toArray()
      .map((cell) => `${cell.attribs.class} x${cell.attribs.colspan ?? 1}: ${$(cell).text()}`);
  };

  it('merge where the call is the same, and claim no None that one column does not', () => {
    expect(
      cellsOf('f(self, text: str | None) -> int', 'f(self, a0: typing.Optional[str]) -> int', 'f(self, s: str) -> int'),
    ).toEqual(['c0 c1 c2 x3: f(text: str) -> int']);
  });

  it('take Self for the class', () => {
    expect(cellsOf('f(self) -> QThing', 'f(self) -> Self')).toEqual(['c0 c1 x2: f() -> QThing']);
  });

  it('stay apart where a type or a keyword differs', () => {
    expect(cellsOf('f(self, n: int) -> int', 'f(self, n: float) -> int', 'f(self, n: float) -> int')).toHaveLength(2);
    expect(cellsOf('f(self, a: int = ...) -> int', 'f(self, b: int = ...) -> int')).toHaveLength(2);
  });

  it('write an enum value whole', () => {
    const model = modelOf(
      cpp('qt6', { QThing: ['enum Side { Left }'] }),
      python('pyqt6', 'class QThing:\n    class Side(enum.Enum):\n        Left = ...\n'),
    );
    expect(tableOf(model, 'QThing::Left').texts('td')).toEqual(['QThing::Left', 'QThing.Side.Left']);
  });

  it('give releases and platforms, but not those of the class again', () => {
    const model = modelOf(python('pyside6', thing('f(self) -> int', 'g(self) -> int')));
    classOf(model, 'QThing').columns.pyside6!.since = '6.4';
    rowOf(model, 'QThing::f').columns.pyside6!.since = '6.4';
    Object.assign(rowOf(model, 'QThing::g').columns.pyside6!, { since: '6.7', platforms: ['Windows'] });
    expect(tableOf(model, 'QThing::f').texts('.dated')).toEqual([]);
    expect(tableOf(model, 'QThing::g').texts('.dated')).toEqual(['since 6.7, Windows only']);
  });
});
