import { describe, expect, it } from 'vitest';
import { check } from '../../src/check/index.ts';
import { project } from './project.ts';

const form = (inside: string, after = '') =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<ui version="4.0">\n<widget class="QDialog" name="Top">\n${inside}\n</widget>${after}</ui>\n`;
const found = (files, from = 'pyqt5', to = 'pyqt6') =>
  check([project(files)], { from, to: [to], minSeverity: 'error' }).findings.filter(
    ({ key }) => !/^Py|^uic|UiTools|UiLoader/.test(key),
  );
const keys = (...args: Parameters<typeof found>) => found(...args).map(({ key }) => key);

describe('a form gives the classes of its objects', () => {
  const files = {
    'ui/main.ui': form(
      '<layout class="QVBoxLayout" name="box"><item><widget class="QMenu" name="menu"/></item></layout>',
    ),
    'other/main.ui': form('<widget class="QLabel" name="menu"/>'),
  };
  it.each([
    [
      'loadUi into self',
      'class A(QDialog):\n  PATH = os.path.join(HERE, "ui", "main.ui")\n  def __init__(self): uic.loadUi(self.PATH, self)\n  def f(self): self.menu.exec_()',
    ],
    ['the result of loadUi', 'uic.loadUi("ui/main.ui").menu.exec_()'],
    [
      'loadUiType',
      'path = asset("ui/main.ui")\nForm, Base = uic.loadUiType(path)\nclass A(Base, Form):\n  def f(self): self.menu.exec_()',
    ],
    [
      'loadUiType as bases',
      'class A(QDialog, uic.loadUiType(HERE / "ui" / "main.ui")[0]):\n  def f(self): self.menu.exec_()',
    ],
    [
      'text in the code',
      `uic.loadUi(io.StringIO('<ui><widget class="QWidget"><widget class="QMenu" name="m"/></widget></ui>')).m.exec_()`,
    ],
  ])('through %s', (_, code) => {
    const main = `from PyQt5 import uic\nfrom PyQt5.QtWidgets import QDialog\n${code}`;
    expect(keys({ ...files, 'a.py': main })).toEqual(['QMenu::exec']);
  });

  it('through QUiLoader', () => {
    const main = `from PySide2.QtCore import QFile
from PySide2.QtUiTools import QUiLoader
file = QFile("ui/main.ui")
QUiLoader().load(file).menu.exec_()`;
    expect(keys({ ...files, 'a.py': main }, 'pyside2')).toEqual(['QMenu::exec']);
  });

  it("through a custom widget's own class, or else the class that it extends", () => {
    const custom = (name, header) =>
      `<customwidget><class>${name}</class><extends>QMenu</extends><header>${header}</header></customwidget>`;
    const text = form(
      '<widget class="Own" name="own"/><widget class="Far" name="far"/>',
      `<customwidgets>${custom('Own', 'own.h')}${custom('Far', 'far.widgets')}</customwidgets>`,
    );
    const own = 'from PyQt5.QtWidgets import QDialog\nclass Own(QDialog): pass';
    const main = 'from PyQt5 import uic\nw = uic.loadUi("a.ui")\nw.own.exec_()\nw.far.exec_()';
    expect(keys({ 'a.ui': text, 'own.py': own, 'a.py': main })).toEqual(['QDialog::exec', 'QMenu::exec']);
  });
});

describe('a form is checked', () => {
  const connection = (signal) =>
    `<connection><sender>pick</sender><signal>${signal}</signal><receiver>Top</receiver><slot>showExtension(bool)</slot></connection>`;
  const text = form(
    `<widget class="QTextEdit" name="é">\n <property name="tabStopWidth"><number>4</number></property>
 <property name="tabStopWidth" stdset="0"><number>4</number></property></widget>
<widget class="QComboBox" name="pick"><property name="sizeAdjustPolicy">
 <enum>QComboBox::AdjustToMinimumContentsLength</enum></property>
 <property name="focusPolicy"><enum>Qt::NoFocus</enum></property></widget>
<layout class="QHBoxLayout"><property name="margin"><number>0</number></property></layout>
<widget class="QDesktopWidget" name="desk"/><action name="quit"/>`,
    `<connections>${connection('activated(QString)')}</connections>`,
  );
  const expected = [
    'tabStopWidth',
    'QComboBox::AdjustToMinimumContentsLength',
    'QDesktopWidget',
    'activated(QString)',
    'showExtension',
  ];
  const written = (contents, source = text) =>
    found({ 'a.ui': contents }).map(({ line, column, endColumn }) =>
      source.split('\n')[line - 1].slice(column - 1, endColumn - 1),
    );

  it('for classes, properties, values, signals and slots that are gone', () => expect(written(text)).toEqual(expected));

  it.each([
    ['CRLF and a byte-order mark', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${text.replace('UTF-8', 'UTF-16')}`, 'utf16le')],
    ['a declared encoding', Buffer.from(text.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
  ])('with %s', (_, bytes) => expect(written(bytes)).toEqual(expected));

  it("unless it is another toolkit's", () => {
    expect(keys({ 'a.ui': '<interface><object class="QDesktopWidget"></interface>', 'a.py': '' })).toEqual([]);
  });
});
