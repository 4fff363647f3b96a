// Lists what the headers of Debian's Qt 5 and Qt 6 declare; docs/maintaining/alignment.md says what for.

import { HEADER_COLUMNS, type HeaderListing, headerListingPath } from '../../src/model/headers.ts';
import { writeRecording } from '../../src/model/semantics/measured/files.ts';
import { messageOf } from '../../src/schema/errors.ts';
import { packagePath } from '../../src/store/package.ts';
import { requireDebianPackages, runTool } from '../probe/runtimes.ts';

const QMAKE = { qt5: 'qmake', qt6: 'qmake6' };
const MODULES = ['QtCore', 'QtGui', 'QtWidgets'];

async function main(): Promise<void> {
  await requireDebianPackages(['qtbase5-dev', 'qt6-base-dev', 'g++']);
  const python = packagePath('.cache/runtimes/libclang/bin/python');
  await runTool('python3', ['-m', 'venv', packagePath('.cache/runtimes/libclang')]);
  await runTool(python, ['-m', 'pip', 'install', '--quiet', 'libclang==18.1.1']);
  for (const column of HEADER_COLUMNS) {
    const query = async (name: string): Promise<string> => (await runTool(QMAKE[column], ['-query', name])).trim();
    const listed = await runTool(python, [
      packagePath('tools/headers/headers.py'),
      await query('QT_INSTALL_HEADERS'),
      ...MODULES,
    ]);
    const listing: HeaderListing = { version: await query('QT_VERSION'), classes: JSON.parse(listed) };
    writeRecording(headerListingPath(column), listing);
    console.error(`${column}: ${listing.classes.length} classes in the headers of Qt ${listing.version}`);
  }
}

main().catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 2;
});
