import type { ColumnId } from '../../src/schema/columns.ts';

export interface Program {
  from: 'debian' | 'pypi';
  name: string;
  /** Debian's is whichever it offers. */
  version?: string;
  /** For a program that uses a layer, one of the bindings that it runs on. */
  binding: ColumnId;
}

const debian = (binding: ColumnId, names: string): Program[] =>
  names.split(/\s+/).map((name) => ({ from: 'debian', name, binding }));
const pypi = (name: string, version: string, binding: ColumnId): Program => ({ from: 'pypi', name, version, binding });

/** One release of each, so that none counts twice. */
export const PROGRAMS: readonly Program[] = [
  ...debian(
    'pyqt5',
    `autokey-qt backintime-qt convertall dupeguru dxf2gcode frescobaldi git-cola kajongg manuskript meteo-qt
    mnemosyne mu-editor openlp openshot-qt persepolis picard puddletag python3-opensnitch-ui python3-qpageview python3-spyder
    python3-veusz qutebrowser rapid-photo-downloader tortoisehg treeline vitables vorta`,
  ),
  ...debian('pyqt6', 'eric retext'),
  ...debian('pyside2', 'onionshare'),
  pypi('aqt', '26.9.3', 'pyqt6'),
  pypi('maestral-qt', '1.9.8', 'pyqt6'),
  pypi('novelWriter', '2.7.5', 'pyqt6'),
  pypi('pyspread', '2.5', 'pyqt6'),
  pypi('PySide6-Fluent-Widgets', '1.11.3', 'pyside6'),
  pypi('streamdeck-ui', '2.0.15', 'pyside6'),
  pypi('NodeGraphQt', '0.6.44', 'pyside2'),
  pypi('qtconsole', '5.7.2', 'pyqt5'),
  pypi('superqt', '0.9.0', 'pyqt5'),
];
