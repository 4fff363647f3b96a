import { expect, it } from 'vitest';
import { BINDINGS } from '../../src/bindings/index.ts';

const RIVERBANK = 'https://www.riverbankcomputing.com/static/Docs';
const PYSIDE6 = 'https://doc.qt.io/qtforpython-6/PySide6';
const core = (name, more = {}) => ({ name, module: 'QtCore', members: [], ...more });
const value = (name, of) => ({ name, kind: 'enum-value', enum: of });

// Each address is one that a public repository links to.
it.each([
  ['pyqt5', core('pyqtSignal'), undefined, `${RIVERBANK}/PyQt5/signals_slots.html#PyQt5.QtCore.pyqtSignal`],
  ['pyqt6', core('pyqtSlot'), undefined, `${RIVERBANK}/PyQt6/signals_slots.html#PyQt6.QtCore.pyqtSlot`],
  ['pyqt6', core('pyqtClassInfo'), undefined, `${RIVERBANK}/PyQt6/api/qtcore/qtcore-module.html#pyqtClassInfo`],
  [
    'pyqt6',
    core('Qt'),
    value('AutoConnection', 'ConnectionType'),
    `${RIVERBANK}/PyQt6/api/qtcore/qt.html#ConnectionType`,
  ],
  [
    'pyqt6',
    core('QWebEngineView', { module: 'QtWebEngineWidgets' }),
    undefined,
    `${RIVERBANK}/PyQt6/api/qtwebenginewidgets/qwebengineview.html`,
  ],
  [
    'pyside6',
    core('Qt'),
    value('AlignLeft', 'AlignmentFlag'),
    `${PYSIDE6}/QtCore/Qt.html#PySide6.QtCore.Qt.AlignmentFlag`,
  ],
  [
    'pyside6',
    core('QtCore', { kind: 'module' }),
    { name: 'qUncompress', kind: 'function' },
    `${PYSIDE6}/QtCore/QtCore_globals.html#PySide6.QtCore.qUncompress`,
  ],
  ['pyside6', core('Qt3DCore.QEntity', { module: 'Qt3DCore' }), undefined, `${PYSIDE6}/Qt3DCore/QEntity.html`],
])('links %s %o', (column, owner, member, url) => {
  expect(BINDINGS[column].docUrl(owner, member, '6.9')).toBe(url);
});

it.each([
  ['6.5.4', '6.5.4'],
  ['6.8.2', '6.8'],
  ['unknown', 'latest'],
])('links QtJambi %s to the docs of %s', (version, folder) => {
  expect(BINDINGS.jambi6.docUrl(core('QSize', { package: 'io.qt.core' }), undefined, version)).toBe(
    `https://doc.qtjambi.io/${folder}/qtjambi/io/qt/core/QSize.html`,
  );
});

it('gives no link for a module that came after the published docs of Qt Jambi 4', () => {
  const owner = core('QScriptEngine', { module: 'QtScript', package: 'com.trolltech.qt.script' });
  expect(BINDINGS.jambi4.docUrl(owner, undefined, '4.8.6')).toBeUndefined();
});
