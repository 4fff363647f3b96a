// Lists what the headers of Debian's Qt 5 and Qt 6 declare; docs/maintaining/alignment.md says what for.

import { existsSync } from 'node:fs';
import { HEADER_COLUMNS, type HeaderListing, headerListingPath } from '../../src/model/headers.ts';
import { writeRecording } from '../../src/model/semantics/measured/files.ts';
import { messageOf } from '../../src/schema/errors.ts';
import { packagePath } from '../../src/store/package.ts';
import { requireDebianPackages, runTool } from '../probe/runtimes.ts';
import { fetchDeb, held } from '../sources/packages.ts';

const QMAKE = { qt5: 'qmake', qt6: 'qmake6' };

/** The headers beyond qtbase. They are unpacked, not installed, since their libraries are not needed. */
const ADD_ONS = {
  qt5: `libqt5opengl5-dev qt3d5-dev libqt5charts5-dev qtconnectivity5-dev libqt5datavisualization5-dev qtdeclarative5-dev
    libqt5gamepad5-dev qtlocation5-dev qtpositioning5-dev qtmultimedia5-dev libqt5networkauth5-dev qtquickcontrols2-5-dev
    libqt5remoteobjects5-dev qtscript5-dev libqt5scxml5-dev libqt5sensors5-dev libqt5serialbus5-dev libqt5serialport5-dev
    libqt5texttospeech5-dev libqt5svg5-dev qttools5-dev libqt5webchannel5-dev qtpdf5-dev qtwebengine5-dev
    libqt5websockets5-dev libqt5webview5-dev libqt5x11extras5-dev libqt5xmlpatterns5-dev`,
  qt6: `libqt6opengl6-dev qt6-3d-dev qt6-5compat-dev qt6-charts-dev qt6-connectivity-dev qt6-datavisualization-dev qt6-declarative-dev
    qt6-httpserver-dev qt6-multimedia-dev qt6-networkauth-dev qt6-positioning-dev qt6-quick3d-dev qt6-remoteobjects-dev
    qt6-scxml-dev qt6-sensors-dev qt6-shadertools-dev qt6-serialbus-dev qt6-serialport-dev qt6-speech-dev qt6-svg-dev qt6-tools-dev
    qt6-webchannel-dev qt6-pdf-dev qt6-webengine-dev qt6-websockets-dev qt6-webview-dev`,
};

function includeFolders(column: keyof typeof ADD_ONS, base: string): string[] {
  const directory = packagePath('.cache/sources/headers');
  const heldVersion = (name: string): string | undefined => held(directory, new RegExp(`^${name}_([^_]+)_`))?.version;
  const fetch = (name: string): string[] => fetchDeb(directory, name, base, heldVersion(name)).inputs;
  return [
    base,
    ...ADD_ONS[column]
      .split(/\s+/)
      .flatMap(fetch)
      .filter((folder) => existsSync(folder)),
  ];
}

async function main(): Promise<void> {
  await requireDebianPackages(['qtbase5-dev', 'qt6-base-dev', 'g++']);
  const python = packagePath('.cache/runtimes/libclang/bin/python');
  await runTool('python3', ['-m', 'venv', packagePath('.cache/runtimes/libclang')]);
  await runTool(python, ['-m', 'pip', 'install', '--quiet', 'libclang==18.1.1']);
  for (const column of HEADER_COLUMNS) {
    const query = async (name: string): Promise<string> => (await runTool(QMAKE[column], ['-query', name])).trim();
    const folders = includeFolders(column, await query('QT_INSTALL_HEADERS'));
    const listed = await runTool(python, [packagePath('tools/headers/headers.py'), ...folders]);
    const listing: HeaderListing = { version: await query('QT_VERSION'), classes: JSON.parse(listed) };
    writeRecording(headerListingPath(column), listing);
    console.error(`${column}: ${listing.classes.length} classes in the headers of Qt ${listing.version}`);
  }
}

main().catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 2;
});
