import { describe, expect, it } from 'vitest';
import { parseJavaDeclaration } from '../../../scraper/signatures/java.ts';
import { parseRustDeclaration } from '../../../scraper/signatures/rust.ts';
import type { ApiMember } from '../../../src/schema/snapshot.ts';
import type { Call, Expression, Program } from '../../../tools/probe/cases/program.ts';
import { renderJava } from '../../../tools/probe/jambi/render.ts';
import { renderRust } from '../../../tools/probe/rust/render.ts';
import { namingResults } from '../../../tools/probe/rust/results.ts';

const place = { key: 'QKite::x', owner: 'QKite', module: 'QtGui' };
const number = (text: string): Expression => ({ kind: 'literal', type: /^-?\d+$/.test(text) ? 'int' : 'float', text });
const kite: Expression = { kind: 'variable', type: 'QKite', name: 'a' };
const page = 'qt_gui/q_kite/struct.Shape.html';
const box: ApiMember = { name: 'Box', kind: 'enum-value', enum: 'Shape', page, value: '2' };
const shape: Expression = { ...place, kind: 'enum', type: 'Shape', member: box };

function call(member: ApiMember | undefined, rest: Partial<Call>): Call {
  return { ...place, kind: 'method', type: 'QKite', member: member!, args: [], ...rest };
}

describe('Java', () => {
  const method = (text: string, rest: Partial<Call>) => call(parseJavaDeclaration(text), { receiver: kite, ...rest });
  const operator = (text: string, symbol: string, rest: Partial<Call>) =>
    method(text, { kind: 'operator', symbol, ...rest });

  it.each([
    ['new QKite(1, 2.5f)', method('QKite(int a, float b)', { kind: 'construct', args: [number('1'), number('2.5')] })],
    ['a.fold(QKite.Shape.Box)', method('void fold(Shape s)', { args: [shape] })],
    ['a.lift(Double.NEGATIVE_INFINITY)', method('void lift(double m)', { args: [number('-inf')] })],
    ['a.times(2)', operator('QKite times(int n)', '*', { receiver: number('2'), args: [kite] })],
    ['!a.equals(a)', operator('boolean equals(Object o)', '!=', { args: [kite] })],
    ['a.compareTo(a) >= 0', operator('int compareTo(QKite o)', '>=', { args: [kite] })],
    ['a.clone()', method('QKite clone()', { kind: 'construct', args: [kite] })],
    ['a.tie(List.of(a))', method('void tie(List<QKite> k)', { args: [{ kind: 'list', type: 'list', items: [kite] }] })],
  ])('writes %s', (code, result) => {
    const statements = [{ declares: 'b', value: result }];
    expect(renderJava({ statements, result })).toEqual({ statements: [`var b = ${code};`], result: code });
  });

  it('cannot write through a reference', () => {
    const value: Expression = { kind: 'store', type: 'void', target: kite, value: number('1') };
    expect(renderJava({ statements: [{ value }], result: kite })).toBeUndefined();
  });
});

describe('Rust', () => {
  const method = (text: string, rest: Partial<Call> = {}, extra: Partial<ApiMember> = {}) =>
    call({ ...parseRustDeclaration(text, 'QKite')!, ...extra }, { receiver: kite, ...rest });
  const made = method('fn new() -> CppBox<QKite>', { kind: 'construct', receiver: undefined });
  const trait = (text: string, symbol: string) =>
    method(text, { kind: 'operator', symbol, args: [kite] }, { implements: 'Trait' });
  const sum = trait('fn add(self, k: Ref<QKite>) -> CppBox<QKite>', '+');
  const render = (result: Expression, ...more: Program['statements']) =>
    renderRust({ statements: [{ declares: 'a', value: made }, ...more], result });

  it.each([
    [
      'a.lift(1.0, f32::NAN)',
      method('fn lift(&self, a: c_double, b: c_float)', { args: [number('1'), number('nan')] }),
    ],
    ['a.tie(&a)', method('fn tie(&self, k: impl CastInto<Ref<QKite>>)', { args: [kite] })],
    ['a.fold(q_kite::Shape::Box.into())', method('fn fold(&self, s: QFlags<Shape>)', { args: [shape] })],
    ['&a + a.as_ref()', sum],
    ['(&a + a.as_ref()).span()', method('fn span(&self) -> c_int', { receiver: sum })],
    ['a != a.as_ref()', trait('fn eq(&self, k: &Ref<QKite>) -> bool', '!=')],
    [
      'qt_gui::ops::mul_int_q_kite(2, &a)',
      method(
        'fn mul_int_q_kite(n: c_int, k: impl CastInto<Ref<QKite>>) -> CppBox<QKite>',
        { kind: 'operator', symbol: '*', receiver: number('2'), args: [kite] },
        { kind: 'function', page: 'qt_gui/ops/fn.mul_int_q_kite.html' },
      ),
    ],
  ])('writes %s', (code, result) => {
    expect(render(result)).toEqual({ statements: ['let a = QKite::new();'], result: code });
  });

  it('writes through a pointer, and copies what a reference refers to', () => {
    const target = method('fn rspan(&self) -> *mut c_double');
    const { statements } = render(
      kite,
      { value: { kind: 'store', type: 'void', target, value: number('5') } },
      { declares: 'b', value: method('fn grow(&self) -> Ref<QKite>') },
    );
    expect(statements.slice(1)).toEqual(['*a.rspan() = 5.0;', 'let b = QKite::new_copy(a.grow());']);
  });

  it.each([
    ['qt_gui::q_kite::Shape Shape(2)', 'Shape.Box'],
    ['qt_core::q_flags::QFlags<qt_gui::q_kite::Shape> QFlags(3)', 'Shape(3)'],
    ['cpp_core::cpp_box::CppBox<qt_gui::QKite> CppBox(0x5f00)', '<QKite>'],
    ['QPoint(1, 2)', 'QPoint(1, 2)'],
  ])('shows the result %s as %s', (printed, shown) => {
    const classes = [{ name: 'QKite', module: 'QtGui', members: [box] }];
    expect(namingResults([printed], { format: 1, binding: 'rust', version: '0', classes })).toEqual([shown]);
  });
});
