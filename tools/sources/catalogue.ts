import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ColumnId } from '../../src/schema/columns.ts';
import { UserError } from '../../src/schema/errors.ts';
import type { BundledSource } from '../../src/store/bundled.ts';
import { packagePath } from '../../src/store/package.ts';
import { fetchJambi } from './jambi.ts';
import { type Fetched, fetchDeb, fetchWheel } from './packages.ts';
import { fetchRust } from './rust.ts';

export interface Source {
  from: BundledSource['from'];
  /** Without a version, gets the newest. */
  fetch(directory: string, version?: string): Fetched | Promise<Fetched>;
}

function wheel(name: string, python?: string): Source {
  return { from: 'pip', fetch: (directory, version) => fetchWheel(directory, name, version, python) };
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

export const SOURCES: Record<ColumnId, Source> = {
  qt4: docs('Qt reference documentation', '4.8.7', 'docsets/qt-4.8.tar.gz'),
  qt5: {
    from: 'apt',
    fetch: (directory, version) => fetchDeb(directory, 'qtbase5-doc-html', 'usr/share/qt5/doc', version),
  },
  qt6: docs('Qt reference documentation', '6.9', 'docsets/qt-6.9.tar.gz'),
  pyside1: docs('PySide reference documentation', '1.2.1', 'docsets/pyside-1.2.tar.gz'),
  pyside2: wheel('PySide2', '3.10'),
  pyside6: wheel('PySide6_Essentials'),
  pyqt4: docs('PyQt class reference', '4.10.3', 'docsets/pyqt4-4.10.tar.gz'),
  pyqt5: wheel('PyQt5'),
  pyqt6: wheel('PyQt6'),
  jambi4: docs('Qt Jambi reference documentation', '4.5.2', 'pages/11-qsizef.txt', 'pages/12-qsizef.txt'),
  jambi6: { from: 'maven', fetch: fetchJambi },
  qyoto: docs('Qyoto API documentation', '4.0.5', 'pages/13-qsizef.txt'),
  rust: { from: 'cargo', fetch: fetchRust },
};
