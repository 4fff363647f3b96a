import { expect, it } from 'vitest';
import { check } from '../../src/check/index.ts';
import { project } from './project.ts';

const errors = (files: Record<string, string>, from = 'pyqt5', to = 'pyqt6') =>
  check([project(files)], { from, to: [to], minSeverity: 'error' }).findings.map(({ line, key }) => `${line} ${key}`);

const CODE = `
W.QAction(), C.Signal(int), C.Qt.AlignLeft
W.QDialog().exec_()
G.QPalette.ColorRole.Background
`;
const through = (layer: string) => `from ${layer} import QtCore as C, QtGui as G, QtWidgets as W${CODE}`;

it('leaves out what QtPy smooths over, and reports the rest', () => {
  expect(errors({ 'a.py': through('qtpy') })).toEqual(['4 QPalette::Background']);
});

it('knows that Qt.py smooths over less', () => {
  expect(errors({ 'a.py': through('Qt') })).toEqual(['2 Qt::AlignLeft', '3 QDialog::exec', '4 QPalette::Background']);
});

it("tells a copy of Qt.py from a module of the project's with its name", () => {
  const main = 'from vendor.Qt import QtWidgets\nQtWidgets.QDialog().exec_()';
  expect(errors({ 'a.py': main, 'vendor/Qt.py': '_common_members = {}' })).toEqual(['2 QDialog::exec']);
  expect(errors({ 'a.py': through('Qt'), 'Qt.py': 'QtWidgets = QtCore = QtGui = object()' })).toEqual([]);
});

it("follows a layer's own names, and its patches into files that do not import it", () => {
  const files = {
    'a.py':
      'from qtpy.QtCore import Signal\nfrom qtpy.QtGui import QFont\nfrom qtpy.QtWidgets import QDialog\nclass A(QDialog):\n  s = Signal(QFont)',
    'b.py': 'from a import A\nA().exec_()\nA().s.connect(lambda font: font.rawName())',
    'c.py': '\n\n\nfrom PyQt5.QtWidgets import QAction',
  };
  expect(errors(files)).toEqual(['3 QFont::rawName', '4 PyQt5', '4 QAction']);
});

it('reports a module that the layer has only with the source', () => {
  expect(errors({ 'a.py': 'from qtpy.sip import isdeleted' }, 'pyqt6', 'pyside6')).toEqual(['1 qtpy.sip']);
  expect(errors({ 'a.py': 'from qtpy.sip import isdeleted' }, 'pyqt5', 'pyqt6')).toEqual([]);
});
