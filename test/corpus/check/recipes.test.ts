// What check tells people to run or paste is run here.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { check } from '../../../src/check/index.ts';
import { type PythonColumn, pythonExecutable } from '../../../tools/probe/runtimes.ts';
import { project } from '../../check/project.ts';

const FORM = `<ui version="4.0"><class>Pad</class>
<widget class="QMainWindow" name="Pad"><property name="windowTitle"><string>Tides</string></property>
 <widget class="QWidget" name="centre"><layout class="QVBoxLayout" name="column">
  <item><widget class="QPushButton" name="save"/></item><item><widget class="Gauge" name="gauge"/></item>
 </layout></widget><action name="quit"/></widget>
<customwidgets><customwidget><class>Gauge</class><extends>QLabel</extends><header>gauge.h</header></customwidget></customwidgets>
<connections/></ui>`;

const program = (binding: string, slot: string, loader: string) => `
from ${binding} import QtCore, QtWidgets
from ${loader} import loadUi
class Pad(QtWidgets.QMainWindow):
    @QtCore.${slot}()
    def on_save_clicked(self):
        print("saved")
app = QtWidgets.QApplication([])
pad = Pad()
print(loadUi("pad.ui", pad) is pad)
pad.save.click()
for each in (pad, loadUi("pad.ui")):
    print(each.windowTitle(), each.centralWidget() is each.centre, [type(getattr(each, name)).__name__ for name in ("gauge", "column", "quit")])
`;

function shell(folder: string, column: PythonColumn, command: string): string {
  const bins = [column, 'pyside6' as const].map((each) => dirname(pythonExecutable(each)));
  const env = {
    PATH: [...bins, '/usr/bin', '/bin'].join(':'),
    HOME: folder,
    QT_QPA_PLATFORM: 'offscreen',
    LC_ALL: 'C.UTF-8',
  };
  return execFileSync('sh', ['-c', command], { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' });
}

const gauge = (binding: string) => `from ${binding}.QtWidgets import QLabel\nclass Gauge(QLabel): pass\n`;

test("the loadUi recipe does on PySide6 what PyQt's does", () => {
  const before = project({
    'pad.ui': FORM,
    'gauge.py': gauge('PyQt5'),
    'main.py': program('PyQt5', 'pyqtSlot', 'PyQt5.uic'),
  });
  const { recipe } = check([before], { from: 'pyqt5', to: ['pyside6'] }).findings.find(({ key }) => key === 'uic')!;
  const after = project({
    'pad.ui': FORM,
    'gauge.py': gauge('PySide6'),
    'forms.py': recipe!,
    'main.py': program('PySide6', 'Slot', 'forms'),
  });
  const expected = shell(before, 'pyqt5', 'python main.py');
  expect(expected).toContain("saved\nTides True ['Gauge', 'QVBoxLayout', 'QAction']");
  expect(shell(after, 'pyside6', 'python main.py')).toBe(expected);
});

test.each([
  ['pyqt6', 'PyQt6'],
  ['pyside6', 'PySide6'],
] as const)('the commands for generated files work for %s', (target, binding) => {
  const folder = project({
    'pad.ui': FORM,
    'gauge.py': gauge(binding),
    'art.qrc': '<RCC><qresource><file>pad.ui</file></qresource></RCC>',
  });
  shell(folder, 'pyqt5', 'pyuic5 pad.ui -o ui_pad.py && pyrcc5 art.qrc -o art_rc.py');
  const errors = () =>
    check([folder], { from: 'pyqt5', to: [target] }).findings.filter(({ severity }) => severity === 'error');
  expect(errors()).toHaveLength(2);
  for (const { advice } of errors()) shell(folder, target, /`(.*)`/.exec(advice!)![1]!);
  expect(errors()).toEqual([]);
  writeFileSync(
    join(folder, 'main.py'),
    `import art_rc, ui_pad\nfrom ${binding}.QtCore import QFile\nprint(QFile.exists(":/pad.ui"))`,
  );
  expect(shell(folder, target, 'python main.py')).toBe('True\n');
});
