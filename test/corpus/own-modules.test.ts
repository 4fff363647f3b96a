import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { loadOwnModules } from '../../src/model/own-modules.ts';
import { packagePath } from '../../src/store/package.ts';
import { PYTHON_COLUMNS, PYTHON_RUNTIMES, pythonExecutable } from '../../tools/probe/runtimes.ts';
import { probeEnvironment } from '../../tools/probe/scratch.ts';

const modules = loadOwnModules();
const folder = mkdtempSync(join(tmpdir(), 'own-modules-'));
afterAll(() => rmSync(folder, { recursive: true }));
const FILES = {
  'form.ui': '<ui version="4.0"><class>Kite</class><widget class="QWidget" name="Kite"/></ui>',
  'icons.qrc': '<RCC><qresource><file>form.ui</file></qresource></RCC>',
  'app.py': 'QCoreApplication.translate("Kite", "Fly")\n',
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);

function run(column, program, args) {
  const env = { ...probeEnvironment(folder), PATH: `${dirname(pythonExecutable(column))}:/usr/bin:/bin` };
  return execFileSync(program, args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' });
}

const statedFor = (own, column) =>
  Object.entries(own.rows).map(([name, all]) => ({ name, all, ...all.find((each) => each.in.includes(column)) }));

const SCRIPT = `
import io, json, os, sys
package, setup, uses, lacking = json.loads(sys.argv[1])
exec(f"from {package}.QtCore import *; from {package}.QtWidgets import QApplication; {setup}")
app, kept, results = QApplication([]), [], {}
wrappers = __import__(f"{package}.sip", fromlist="sip") if "PyQt" in package else __import__("shiboken" + package[-1])
path, folder, output, cls = "form.ui", ".", io.StringIO(), QObject
for name, use in uses.items():
    obj, other, owner = (QSize(1, 2), QSize(3, 4), None) if name == "assign" else (QObject(), None, QObject())
    address = wrappers.unwrapinstance(obj) if "PyQt" in package else wrappers.getCppPointer(obj)[0]
    value = eval(use)
    kept += [obj, owner, value]
    results[name] = value if isinstance(value, bool) else value is obj or value == address or type(value).__name__
print("\\n" + json.dumps([results, [each for each in lacking if eval(each)]]), flush=True)
os._exit(0)
`;
const EXPECTED = {
  isdeleted: false,
  ispycreated: true,
  ispyowned: true,
  unwrapinstance: true,
  wrapinstance: true,
  loadUi: 'QWidget',
};

it.each(PYTHON_COLUMNS)(
  'runs what the rows of sip and uic say to write in %s, and finds nothing that they deny',
  (column) => {
    const [uses, lacking, imports] = [{}, [], []];
    for (const own of modules.filter(({ columns }) => columns[column].import)) {
      const { name: module, import: line } = own.columns[column];
      imports.push(line);
      for (const { name, use } of statedFor(own, column)) {
        // Debian's PySide2 comes without the form compiler that loadUiType runs.
        if (!use) lacking.push(`hasattr(${module}, '${name}')`);
        else
          uses[name] =
            column === 'pyside2' && name === 'loadUiType' ? `${module}.loadUiType` : use.replaceAll('$', module);
      }
    }
    const request = JSON.stringify([PYTHON_RUNTIMES[column].package, imports.join('; '), uses, lacking]);
    const [results, found] = JSON.parse(
      run(column, pythonExecutable(column), ['-c', SCRIPT, request]).trim().split('\n').at(-1),
    );
    expect(results).toMatchObject({ ...EXPECTED, ...(column !== 'pyside2' && { loadUiType: 'tuple' }) });
    expect(found).toEqual([]);
  },
);

const tools = modules.find(({ key }) => key === 'tools');

it.each(['pyside6', 'pyqt5', 'pyqt6'])('runs the commands of %s, and finds none that the rows deny', (column) => {
  const bin = dirname(pythonExecutable(column));
  // lupdate writes what lrelease reads.
  for (const { name, use } of statedFor(tools, column).reverse()) {
    expect(
      readdirSync(bin).some((command) => command.includes(name)),
      name,
    ).toBe(use !== undefined);
    if (!use || name === 'designer') continue;
    const [command, ...args] = use.split(' ');
    rmSync(join(folder, args.at(-1)), { force: true });
    run(column, join(bin, command), args);
    expect(existsSync(join(folder, args.at(-1))), use).toBe(true);
  }
});

it("names the commands that PySide2's wheel installs", () => {
  const wheels = packagePath('.cache/sources/pyside2');
  const wheel = join(
    wheels,
    readdirSync(wheels).find((name) => name.endsWith('.whl')),
  );
  const read =
    'import sys, zipfile; z = zipfile.ZipFile(sys.argv[1]); print(*[z.read(n).decode() for n in z.namelist() if "entry_points" in n])';
  const installed = execFileSync('python3', ['-c', read, wheel], { encoding: 'utf8' }).match(/^\S+(?= =)/gm);
  expect(
    statedFor(tools, 'pyside2')
      .flatMap(({ use }) => use?.split(' ')[0] ?? [])
      .sort(),
  ).toEqual(installed.sort());
});
