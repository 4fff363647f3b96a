import { symlinkSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findSourceFiles } from '../../src/check/files.ts';
import { check, checkCode } from '../../src/check/index.ts';
import { decodePython } from '../../src/check/python/decode.ts';
import { UserError } from '../../src/schema/errors.ts';
import { project } from './project.ts';

const CODE = 'from PyQt5.QtCore import Qt\nname = "é"; Qt.AlignLeft\n';
const route = { from: 'pyqt5', to: ['pyqt6'] } as const;

describe('encodings', () => {
  const latin1 = (text) => Buffer.from(text, 'latin1');
  it.each([
    ['UTF-8', Buffer.from('é\n'), 'é\n'],
    ['a byte-order mark, CRLF and CR', Buffer.from('\ufeffé\r\na\rb'), 'é\r\na\rb'],
    ['a declaration', latin1('# -*- coding: latin-1 -*-\né'), '# -*- coding: latin-1 -*-\né'],
    [
      'one on the second line',
      latin1('#!/bin/python\n# vim: fileencoding=cp1251\n\xe6'),
      '#!/bin/python\n# vim: fileencoding=cp1251\nж',
    ],
  ])('reads %s', (_, bytes, text) => expect(decodePython(bytes).text).toBe(text));

  it.each([
    [latin1('é'), /not UTF-8/],
    [latin1('x = 1\n# coding: latin-1\né'), /not UTF-8/],
    [Buffer.from('\ufeffx', 'utf16le'), /null bytes/],
    [Buffer.from('\ufeff# coding: latin-1'), /byte-order mark/],
    [Buffer.from('# coding: klingon'), /klingon/],
  ])('refuses what Python refuses (%#)', (bytes, message) => expect(() => decodePython(bytes)).toThrow(message));
});

describe('the files checked', () => {
  const folder = project({
    '.git/HEAD': '',
    '.gitignore': 'build/\n*_rc.py\n/src/old.py',
    'build/a.py': '',
    'env/pyvenv.cfg': '',
    'env/lib/a.py': '',
    'src/.gitignore': '!kept_rc.py',
    'src/a b.py': '',
    'src/icons_rc.py': '',
    'src/kept_rc.py': '',
    'src/notes.txt': '',
    'src/old.py': '',
    'venv/own.pyw': '',
    tool: '#!/usr/bin/env python3',
  });
  symlinkSync(folder, join(folder, 'src/loop'));
  const found = (...paths) =>
    findSourceFiles(paths.map((path) => join(folder, path))).map((file) => relative(folder, file));

  it('leave out what git ignores and virtual environments', () =>
    expect(found('.')).toEqual(['src/a b.py', 'src/kept_rc.py', 'venv/own.pyw']));
  it('follow the .gitignore above a folder', () => expect(found('src')).toEqual(['src/a b.py', 'src/kept_rc.py']));
  it('include what is named, once', () =>
    expect(found('tool', 'build', 'src/old.py', 'build/a.py')).toEqual(['build/a.py', 'src/old.py', 'tool']));
  it('must exist', () => expect(() => found('missing')).toThrow(/missing: no such file/));
  it('must include Python', () => expect(() => found('src/notes.txt')).toThrow(/no Python file in .*notes\.txt/));
});

describe('a run', () => {
  it('gives the file, line, column and target of each finding', () => {
    const folder = project({ 'a.py': CODE });
    const { findings } = check([folder], { from: 'pyqt5', to: ['pyside6', 'pyqt6'] });
    expect(findings.map(({ line, column, target, key }) => [line, column, target, key])).toEqual([
      [1, 6, 'pyqt6', 'PyQt5'],
      [1, 6, 'pyside6', 'PyQt5'],
      [2, 16, 'pyqt6', 'Qt::AlignLeft'],
    ]);
    expect(resolve(findings[0].file)).toBe(join(folder, 'a.py'));
  });

  it('counts what it cannot judge', () => {
    const code =
      'import os\nfrom PyQt5.Qsci import QsciScintilla\ndef f(a): a.exec_(), os.path.join(), QsciScintilla().text()';
    const { counts, notes } = check([project({ 'a.py': code })], route);
    expect(counts).toMatchObject({ files: 1, lines: 3, unknownReceivers: 1, unreadUses: 2 });
    expect(notes.join(' ')).toMatch(/1 attribute of an unknown receiver.*Qsci/);
  });

  it('warns of files that it cannot read whole, and goes on', () => {
    const warnings = [];
    const folder = project({
      'broken.py': `def f(:\n    pass\n${CODE}`,
      'deep.py': `x = ${'a.b()'.concat('.b()'.repeat(50_000))}`,
      'latin.py': Buffer.from(CODE, 'latin1'),
    });
    const { findings } = check([folder], { ...route, onWarning: (message) => warnings.push(message) });
    expect(warnings.join('\n')).toMatch(
      /broken\.py:1 has a syntax error.*\n.*deep\.py.*\n.*latin\.py was not checked: it is not UTF-8/,
    );
    expect(findings.map(({ key }) => key)).toContain('Qt::AlignLeft');
  });

  it.each([
    ['a.py', 'a = 1\nb = (', 2, /syntax error/],
    ['a.py', Buffer.from('é', 'latin1'), 1, /not UTF-8/],
    ['a.ui', '', 1, /it is empty/],
    ['a.ui', '<ui>\n<widget class="QWidget">\n</ui>', 1, /<widget> on line 2 is not closed/],
  ])('fails on a file that it cannot check whole, unless a baseline accepts that (%#)', (name, text, line, message) => {
    const folder = project({ [name]: text });
    const { findings, failed } = check([folder], route);
    expect(findings).toMatchObject([
      { rule: 'unchecked', severity: 'error', line, message: expect.stringMatching(message) },
    ]);
    expect([failed, check([folder], { ...route, baseline: findings }).failed]).toEqual([true, false]);
  });

  it.each([
    [{ from: 'pyside2', to: ['pyside6'] }, /imports PyQt5, not PySide2\. Did you mean --from pyqt5/],
    [{ from: 'pyqt5', to: ['rust'] }, /rust is not a Python binding/],
    [{ from: 'pyqt5', to: [] }, /no target/],
  ])('refuses %j', (options, message) => {
    const run = () => check([project({ 'a.py': CODE })], options);
    expect(run).toThrow(message);
    expect(run).toThrow(UserError);
  });

  it('covers the baseline entries of its own files and targets only', () => {
    const folder = project({ 'src/a.py': CODE });
    const { covers } = checkCode([join(folder, 'src')], route);
    const entry = (file, target) => ({
      rule: 'absent',
      key: 'QRegExp',
      file: relative('.', join(folder, file)),
      target,
    });
    expect(
      [entry('src/gone.py', 'pyqt6'), entry('src2/a.py', 'pyqt6'), entry('src/a.py', 'pyside6')].map(covers),
    ).toEqual([true, false, false]);
  });

  it('places every finding inside its file, however the code is damaged', () => {
    const code = `from PyQt5.QtWidgets import *\nclass A(QDialog):\n    @x.y(1)\n    def f(self, a: "A" = 1):\n        with a as (b, c): return [self.exec_() for d in QAction(b, text=f"{c}")]\n`;
    const damage = fc.tuple(
      fc.nat(code.length),
      fc.nat(12),
      fc.constantFrom('', '(', ']', '"', '\n', ':', '*', ' in ', '.', '='),
    );
    const sources = fc
      .sample(damage, { seed: 1, numRuns: 300 })
      .map(([at, cut, text]) => code.slice(0, at) + text + code.slice(at + cut));
    const { findings, counts } = check(
      [project(Object.fromEntries(sources.map((source, index) => [`${index}.py`, source])))],
      route,
    );
    expect(counts.files).toBe(sources.length);
    for (const { file, line, column } of findings.filter(({ rule }) => rule !== 'unchecked')) {
      expect(sources[Number(/(\d+)\.py$/.exec(file)[1])].split('\n')[line - 1][column - 1]).toMatch(/\w/);
    }
  });
});
