import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { originOf } from '../../../src/check/findings.ts';
import { fixFiles, patchFiles } from '../../../src/check/fix/files.ts';
import { fixInPasses } from '../../../src/check/fix/passes.ts';
import { readOriginal, replaceFile } from '../../../src/check/fix/write.ts';
import { checkCode } from '../../../src/check/index.ts';
import { filterOf } from '../../../src/report/report.ts';
import { routeOf } from '../code.ts';
import { project } from '../project.ts';

const OLD = 'from PyQt5.QtCore import Qt\nprint("é", Qt.AlignLeft)\n';
const NEW = 'from PyQt6.QtCore import Qt\nprint("é", Qt.AlignmentFlag.AlignLeft)\n';
const checker =
  (folder: string, to = 'pyqt6') =>
  (texts) =>
    checkCode([folder], { route: routeOf('pyqt5', to), texts });
const fix = (folder: string, to?: string, fixing = {}) => fixFiles(checker(folder, to), fixing);
const read = (folder: string, name = 'a.py') => readFileSync(join(folder, name), 'utf8');

test.each([
  ['a byte-order mark', (text: string) => Buffer.from(`\ufeff${text}`)],
  ['Latin-1', (text: string) => Buffer.from(`# coding: latin-1\n${text}`, 'latin1')],
  ['CRLF', (text: string) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['mixed line ends', (text: string) => Buffer.from(text.replace('\n', '\r\n'))],
  ['no last line end', (text: string) => Buffer.from(text.trimEnd())],
])('keeps %s, and its patch gives the same bytes', (_, encode) => {
  const [fixed, patched] = [project({ 'a.py': encode(OLD) }), project({ 'a.py': encode(OLD) })];
  expect(fix(fixed)).toMatchObject({ findings: [], counts: { fixed: 2, fixedFiles: 1 } });
  expect(readFileSync(join(fixed, 'a.py'))).toEqual(encode(NEW));

  const { patch } = patchFiles(checker(patched), {});
  expect(readFileSync(join(patched, 'a.py'))).toEqual(encode(OLD));
  const input = Buffer.from(patch.toString('latin1').replace(/^(--- a|\+\+\+ b)\/.*/gm, '$1/a.py'), 'latin1');
  execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: patched, input });
  expect(readFileSync(join(patched, 'a.py'))).toEqual(encode(NEW));
});

test('keeps permissions and symbolic links, and a second run writes nothing', () => {
  const [folder, elsewhere] = [project({}), project({ 'real.py': OLD })];
  chmodSync(join(elsewhere, 'real.py'), 0o750);
  symlinkSync(join(elsewhere, 'real.py'), join(folder, 'a.py'));
  fix(folder);
  const { mode, ino } = statSync(join(folder, 'a.py'));
  expect([read(elsewhere, 'real.py'), mode & 0o777, lstatSync(join(folder, 'a.py')).isSymbolicLink()]).toEqual([
    NEW,
    0o750,
    true,
  ]);
  expect(fix(folder).counts.fixed).toBe(0);
  expect([statSync(join(folder, 'a.py')).ino, readdirSync(elsewhere)]).toEqual([ino, ['real.py']]);
});

test.each([
  ['read-only', OLD, (path: string) => chmodSync(path, 0o444)],
  ['hard link', OLD, (path: string) => linkSync(path, `${path}.twin`)],
  // The second of these bytes has no character in that encoding.
  ['do not survive', Buffer.from(`# coding: cp1252\n# \xe9\x81\n${OLD}`, 'latin1'), () => {}],
])('leaves a file alone and says why: %s', (reason, contents, prepare) => {
  const folder = project({ 'a.py': contents, 'b.py': OLD });
  prepare(join(folder, 'a.py'));
  const { notes, findings } = fix(folder);
  expect(notes.join()).toContain(reason);
  expect([readFileSync(join(folder, 'a.py')), read(folder, 'b.py'), findings.length]).toEqual([
    Buffer.from(contents),
    NEW,
    2,
  ]);
});

test.each([1, 2])(
  'does not overwrite a file that changes after pass %i, and reports on it as it is',
  (changedAfter) => {
    const folder = project({ 'a.py': OLD });
    let pass = 0;
    const { notes, findings } = fixFiles((texts) => {
      const survey = checker(folder)(texts);
      if (++pass === changedAfter) writeFileSync(join(folder, 'a.py'), `${OLD}# mine\n`);
      return survey;
    }, {});
    expect([read(folder), readdirSync(folder), findings.length]).toEqual([`${OLD}# mine\n`, ['a.py'], 2]);
    expect(notes.join()).toContain('changed while');
  },
);

test('a file that was fixed under another name meanwhile is no failure', () => {
  const path = join(project({ 'a.py': OLD }), 'a.py');
  const original = readOriginal(path, OLD);
  writeFileSync(path, NEW);
  expect(replaceFile(path, original, NEW)).toBeUndefined();
});

test.each([
  ['would not parse', (text: string) => `${text}(`],
  ['do not settle', () => 'PyQt5 '],
])('drops fixes that %s', (reason, spoil) => {
  const check = checker(project({ 'a.py': 'import PyQt5\n' }));
  const { files, refused } = fixInPasses((texts) => {
    const survey = check(texts);
    for (const edit of survey.findings.flatMap(({ fix }) => originOf(fix!)!.fix.edits)) edit.text = spoil(edit.text);
    return survey;
  });
  expect([files.size, [...refused.values()].join()]).toEqual([0, expect.stringContaining(reason)]);
});

test('leaves a file with a syntax error, and what the filter leaves out', () => {
  const folder = project({ 'a.py': `${OLD}def (:\n`, 'b.py': OLD });
  const accepted = checker(folder)(new Map()).findings.filter(({ rule }) => rule === 'enum-scoping');
  for (const options of [{ rules: ['renamed'] }, { skipRules: ['enum-scoping'] }, { baseline: accepted }]) {
    fix(folder, 'pyqt6', { wants: filterOf(options) });
    expect([read(folder), read(folder, 'b.py')]).toEqual([`${OLD}def (:\n`, OLD.replace('Qt5', 'Qt6')]);
  }
});

test.each([
  ['by name', 'from base import pyqtSignal\n'],
  ['with a star', 'from base import *\npyqtSignal()\n'],
  ['through the module', 'import base\nbase.pyqtSignal()\n'],
])('keeps a name that another file takes %s', (_, user) => {
  const folder = project({ 'base.py': 'from PyQt5.QtCore import pyqtSignal\npyqtSignal()\n', 'a.py': user });
  fix(folder, 'pyside6');
  expect(read(folder, 'base.py')).toContain('Signal as pyqtSignal');
});

test.each([
  ['ui_a.py', "# Form implementation generated from reading ui file 'a.ui'", 'pyqt6', 'pyuic6 a.ui -o ui_a.py'],
  ['ui_a.py', "## Form generated from reading UI file 'a; b.ui'", 'pyside6', "pyside6-uic 'a; b.ui' -o ui_a.py"],
  ['art_rc.py', '# Resource object code', 'pyside6', 'pyside6-rcc art.qrc -o art_rc.py'],
  ['qrc_art.py', '# Resource object code', 'pyqt6', 'pyside6-rcc art.qrc | sed s/PySide6/PyQt6/ > qrc_art.py'],
])('does not edit the generated %s, and names its command', (name, header, to, command) => {
  const text = `# -*- coding: utf-8 -*-\n\n${header}\n${OLD}`;
  const folder = project({ [name]: text });
  expect(fix(folder, to).findings).toMatchObject([{ severity: 'error', advice: `Run \`${command}\``, fix: undefined }]);
  expect(read(folder, name)).toBe(text);
});
