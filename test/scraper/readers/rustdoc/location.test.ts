import { expect, it } from 'vitest';
import { holderOf } from '../../../../scraper/readers/rustdoc/location.ts';

it("takes a crate for the namespace of its module's name", () => {
  const at = (...path: string[]) => ({ path, kind: 'struct', name: 'Tail' });
  expect(holderOf(at('qt_3d_core'), ['Qt3DCore'])).toMatchObject({ kind: 'module', module: 'Qt3DCore' });
  expect(holderOf(at('qt_charts', 'q_x_y_kite'), ['QtCharts', 'QXYKite']).name).toBe('QXYKite');
});
