import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ColumnId } from '../../src/schema/columns.ts';
import { UserError } from '../../src/schema/errors.ts';
import type { ApiClass, Snapshot } from '../../src/schema/snapshot.ts';
import type { BundledSource } from '../../src/store/bundled.ts';
import { packagePath } from '../../src/store/package.ts';
import { fetchJambi } from './jambi.ts';
import { type Fetched, fetchDeb, fetchWheel } from './packages.ts';
import { fetchRust } from './rust.ts';

export interface Source {
  from: BundledSource['from'];
  /** The name under which sources.json pins its version; the first source of a column needs none. */
  name?: string;
  /** Matches the names that the earlier sources were built without, in modules that they otherwise hold whole. */
  fills?: RegExp;
  /** Gives the column its version, in place of the first source. */
  isMain?: boolean;
  /** Without a version, gets the newest. */
  fetch(directory: string, version?: string): Fetched | Promise<Fetched>;
}

function wheel(name: string, python?: string): Source {
  return { from: 'pip', name, fetch: (directory, version) => fetchWheel(directory, name, version, python) };
}

function deb(name: string): Source {
  return { from: 'apt', name, fetch: (directory, version) => fetchDeb(directory, name, 'usr/share/qt5/doc', version) };
}

/** Docs that no registry holds. They are read in place, from the folder beside the checkout. */
function docs(name: string, version: string, ...files: string[]): Source {
  const fetch = (): Fetched => {
    const inputs = files.map((file) => join(process.env.QT_ROSETTA_DOCS ?? packagePath('../shared'), file));
    const missing = inputs.find((input) => !existsSync(input));
    if (missing)
      throw new UserError(`${missing} is missing. Set QT_ROSETTA_DOCS to the folder that holds ${files[0]}.`);
    return { inputs, package: name, version };
  };
  return { from: 'docs', fetch };
}

const QT_DOCS = 'Qt reference documentation';
/** What the 6.9 set was built without. */
const NOT_BUILT = /[Aa]ccessib|^QVulkan(?:Device)?Functions$/;

/** The members of Debian's `qt5-doc-html` that document C++ classes. */
const QT5_DOCS = `qtbase5 qt3d5 qtcharts5 qtconnectivity5 qtdatavisualization5 qtdeclarative5 qtgamepad5 qtlocation5
  qtmultimedia5 qtnetworkauth5 qtquickcontrols2-5 qtscript5 qtscxml5 qtsensors5 qtserialbus5 qtserialport5 qtsvg5
  qttools5 qtvirtualkeyboard5 qtwayland5 qtwebchannel5 qtwebengine5 qtwebsockets5 qtwebview5 qtx11extras5
  qtxmlpatterns5`.split(/\s+/);

function wheels(...names: [string, ...string[]]): Sources {
  return names.map((name) => wheel(name)) as Sources;
}

type Sources = [Source, ...Source[]];

/** Each column's sources. The first that has a class gives it. */
export const SOURCES: Record<ColumnId, Sources> = {
  qt4: [docs(QT_DOCS, '4.8.7', 'docsets/qt-4.8.tar.gz', 'docsets/qt-4.8-rest.tar.gz')],
  qt5: QT5_DOCS.map((name) => deb(`${name}-doc-html`)) as Sources,
  qt6: [
    docs(QT_DOCS, '6.9', 'docsets/qt-6.9.tar.gz', 'docsets/qt-6.9-rest.tar.gz'),
    { ...docs(QT_DOCS, '6.6.2', 'docsets/qt-6.6.tar.gz', 'cases/readers/18-proxy-page'), fills: NOT_BUILT },
  ],
  pyside1: [
    docs('PySide reference documentation', '1.2.1', 'docsets/pyside-1.2.tar.gz', 'docsets/pyside-1.2-rest.tar.gz'),
  ],
  pyside2: [wheel('PySide2', '3.10')],
  pyside6: wheels('PySide6_Essentials', 'PySide6_Addons', 'PySide6_WebEngine', 'PySide6_Pdf'),
  pyqt4: [docs('PyQt class reference', '4.10.3', 'docsets/pyqt4-4.10.tar.gz')],
  pyqt5: wheels(
    'PyQt5',
    'PyQt3D',
    'PyQtChart',
    'PyQtDataVisualization',
    'PyQtNetworkAuth',
    'PyQtPurchasing',
    'PyQtWebEngine',
  ),
  pyqt6: wheels(
    'PyQt6',
    'PyQt6-3D',
    'PyQt6-Charts',
    'PyQt6-DataVisualization',
    'PyQt6-Graphs',
    'PyQt6-NetworkAuth',
    'PyQt6-WebEngine',
  ),
  jambi4: [
    docs('Qt Jambi reference documentation', '4.5.2', 'pages/11-qsizef.txt', 'pages/12-qsizef.txt'),
    { ...docs('Qt Jambi jar', '4.8.6', 'listings/qtjambi-4.8.6.jsonl.gz'), isMain: true },
  ],
  jambi6: [{ from: 'maven', fetch: fetchJambi }],
  qyoto: [
    docs('Qyoto API documentation', '4.0.5', 'pages/13-qsizef.txt'),
    { ...docs('Qyoto sources', '4.6', 'listings/qyoto-4.6.jsonl.gz'), isMain: true },
  ],
  rust: [{ from: 'cargo', fetch: fetchRust }],
};

const ON_OTHER_SYSTEMS = ['QtAndroidExtras', 'QtAxContainer', 'QtMacExtras', 'QtWinExtras'];

/**
 * The columns whose sources hold the whole binding, each with the modules that it has or may have beyond them.
 * In these columns any other module is absent; in the rest it is unknown.
 */
export const COMPLETE_EXCEPT: Partial<Record<ColumnId, string[]>> = {
  qt4: [],
  // Debian has no docs of these.
  qt5: [
    ...ON_OTHER_SYSTEMS,
    ...['QtAxServer', 'QtCoap', 'QtMqtt', 'QtOpcUa', 'QtPdf', 'QtPdfWidgets', 'QtPurchasing', 'QtQuick3D'],
    ...['QtRemoteObjects', 'QtTextToSpeech'],
  ],
  qt6: [],
  pyside1: [],
  pyside2: ON_OTHER_SYSTEMS,
  pyside6: ['QtAxContainer'],
  pyqt4: ['QtAxContainer'],
  // Distributions build these, and the wheels leave them out.
  pyqt5: [...ON_OTHER_SYSTEMS, 'QtWebKit', 'QtWebKitWidgets'],
  pyqt6: ['QtAxContainer'],
};

function unlisted(...names: string[]): ApiClass[] {
  return names.map((name) => ({
    name,
    module: 'QtCore',
    partial: 'the class reference has no page for it',
    members: [],
  }));
}

/** What a binding has in QtCore and describes in its guide, but leaves out of its class reference. */
export const UNLISTED: Partial<Record<ColumnId, ApiClass[]>> = {
  pyqt4: unlisted('pyqtBoundSignal', 'pyqtProperty', 'pyqtSignal', 'pyqtSlot'),
  pyside1: unlisted('Property'),
};

/** Classes that a binding has and its sources do not show. */
export const UNREAD: Partial<Record<ColumnId, NonNullable<Snapshot['unread']>>> = {
  pyqt5: ['2_0', '2_1', '4_1_Core'].map((version) => ({
    name: `QOpenGLFunctions_${version}`,
    reason: 'it is in a private module without stubs, and `QOpenGLContext.versionFunctions` returns it',
  })),
};
