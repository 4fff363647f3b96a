import { expect, test } from 'vitest';
import { diff } from '../../src/diff/index.ts';

const adviceIn = async (from: string, to: string, classes: string[]) =>
  new Map((await diff(from, to, { classes })).findings.map(({ key, advice }) => [key, advice]));

test("advice is in the target's language, for what is absent and for what is deprecated", async () => {
  const code = 'globalPosition().toPoint()`';
  expect((await adviceIn('pyqt5', 'pyqt6', ['QMouseEvent'])).get('QMouseEvent::globalPos')).toBe(
    `Write \`event.${code}`,
  );
  expect((await adviceIn('qt5', 'qt6', ['QMouseEvent'])).get('QMouseEvent::globalPos')).toBe(`Write \`event->${code}`);
});

test('an overload that does something else is not offered', async () => {
  const { findings } = await diff('pyside2', 'pyside6', { classes: ['QItemSelection'] });
  const advice = findings.filter(({ key }) => key === 'QItemSelection::count').map((finding) => finding.advice);
  expect(advice.join()).toContain('.count(item)');
  expect(advice.join()).not.toContain('count()');
});
