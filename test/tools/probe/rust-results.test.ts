import { describe, expect, it } from 'vitest';
import type { ApiMember } from '../../../src/schema/snapshot.ts';
import { namingResults } from '../../../tools/probe/rust/results.ts';

const page = 'qt_gui/q_kite/struct.Shape.html';
const box: ApiMember = { name: 'Box', kind: 'enum-value', enum: 'Shape', page, value: '2' };

describe('Rust', () => {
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
