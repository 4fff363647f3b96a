import { describe, expect, it } from 'vitest';
import { parseJavaDeclaration } from '../../scraper/signatures/java.ts';
import { parseRustDeclaration } from '../../scraper/signatures/rust.ts';
import { BINDINGS } from '../../src/bindings/index.ts';
import { javaWriter } from '../../src/code/languages/java.ts';
import type { Context } from '../../src/code/languages/language.ts';
import { rustWriter } from '../../src/code/languages/rust.ts';
import { type Call, type Resolved, Unavailable } from '../../src/code/resolved.ts';
import type { MemberRow } from '../../src/schema/model.ts';
import type { ApiMember } from '../../src/schema/snapshot.ts';

const contextOf = (id: 'jambi6' | 'rust'): Context => ({
  binding: BINDINGS[id],
  use: (_, path) => path,
  variables: new Map(),
});

const place = { row: { key: 'QKite::x' } as MemberRow, owner: 'QKite', module: 'QtGui' };
const number = (text: string): Resolved => ({ kind: 'literal', type: /^-?\d+$/.test(text) ? 'int' : 'float', text });
const kite: Resolved = { kind: 'hole', type: 'QKite', text: 'a' };
const page = 'qt_gui/q_kite/struct.Shape.html';
const box: ApiMember = { name: 'Box', kind: 'enum-value', enum: 'Shape', page, value: '2' };
const shape: Resolved = { ...place, kind: 'name', type: 'Shape', member: box };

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
    expect(javaWriter.declaration('b', result, contextOf('jambi6'))).toBe(`var b = ${code}`);
  });

  it('cannot write through a reference', () => {
    const value: Resolved = { kind: 'store', type: 'void', target: method('int rspan()', {}), value: number('1') };
    expect(() => javaWriter.expression(value, contextOf('jambi6'))).toThrow(Unavailable);
  });
});

describe('Rust', () => {
  const method = (text: string, rest: Partial<Call> = {}, extra: Partial<ApiMember> = {}) =>
    call({ ...parseRustDeclaration(text, 'QKite')!, ...extra }, { receiver: kite, ...rest });
  const made = method('fn new() -> CppBox<QKite>', { kind: 'construct', receiver: undefined });
  const trait = (text: string, symbol: string) =>
    method(text, { kind: 'operator', symbol, args: [kite] }, { implements: 'Trait' });
  const sum = trait('fn add(self, k: Ref<QKite>) -> CppBox<QKite>', '+');
  const render = (node: Resolved) => rustWriter.expression(node, contextOf('rust')).text;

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
    expect(render(result)).toBe(code);
  });

  it('writes through a pointer, and copies what a reference refers to', () => {
    const target = method('fn rspan(&self) -> *mut c_double');
    expect(render({ kind: 'store', type: 'void', target, value: number('5') })).toBe('*a.rspan() = 5.0');
    const declare = (value: Resolved) => rustWriter.declaration('b', value, contextOf('rust'));
    expect(declare(made)).toBe('let b = QKite::new()');
    expect(declare(method('fn grow(&self) -> Ref<QKite>'))).toBe('let b = QKite::new_copy(a.grow())');
  });
});
