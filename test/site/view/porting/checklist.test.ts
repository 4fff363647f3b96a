import { expect, it, vi } from 'vitest';
import { cpp, modelOf, python } from '../../../model/api.ts';
import { overviewIn } from '../support.ts';

const PROGRAMS = vi.hoisted(() => ({ QDialog: 9, 'QDialog::exec': 5, Signal: 8, 'QFontMetrics::width': 2, QOld: 3 }));
vi.mock('../../../../src/model/usage.ts', () => ({
  usesOf: (key: string) => ({ programs: PROGRAMS[key] ?? 0 }),
  mostUsed: () => Object.keys(PROGRAMS),
}));

const method = (signature: string) => `    def ${signature} -> int: ...\n`;
const DIALOG = `class QDialog:\n${method('exec(self)')}${method('exec_(self)')}`;
const METRICS = `class QFontMetrics:\n${method('horizontalAdvance(self, text: str)')}`;
const model = modelOf(
  cpp('qt5', {
    QDialog: ['int exec()'],
    QFontMetrics: ['int width(const QString &text) const', 'int horizontalAdvance(const QString &text) const'],
    QOld: [],
    QUnused: [],
  }),
  python(
    'pyqt5',
    `${DIALOG}${METRICS}${method('width(self, text: str)')}class pyqtSignal: ...\nclass QOld: ...\nclass QUnused: ...\n`,
  ),
  python('pyside6', `${DIALOG}${METRICS}class Signal: ...\n`),
);

it('has what programs use, the commonest first, as code before and after', () => {
  const { checklist } = overviewIn(model).routes.get('pyqt5-to-pyside6')!;
  expect(checklist.map(({ before, after }) => [before, after])).toEqual([
    ['from PyQt5.QtCore import QDialog', 'from PySide6.QtCore import QDialog'],
    ['from PyQt5.QtCore import pyqtSignal', 'from PySide6.QtCore import Signal'],
    ['dialog.exec_()', 'dialog.exec()'],
    ['from PyQt5.QtCore import QOld', undefined],
    ['metrics.width(text)', 'metrics.horizontalAdvance(text)'],
  ]);
});

it('marks an item only where the fixer says so, having told it the type of the receiver', () => {
  const { routes } = overviewIn(model, ({ receiver }) =>
    receiver?.join() === 'metrics,QFontMetrics' ? 'safe' : undefined,
  );
  expect(routes.get('pyqt5-to-pyside6')!.checklist.flatMap(({ before, fix }) => (fix ? before : []))).toEqual([
    'metrics.width(text)',
  ]);
});
