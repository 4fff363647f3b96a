import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { check } from '../../src/check/index.ts';
import type { Finding } from '../../src/schema/report.ts';

const root = mkdtempSync(join(tmpdir(), 'qt-rosetta-check-'));
afterAll(() => rmSync(root, { recursive: true, force: true }));

/** Writes some files into a new folder. */
export function project(files: Record<string, string | Buffer>): string {
  const folder = mkdtempSync(join(root, 'project-'));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

const PACKAGES = { pyqt4: 'PyQt4', pyqt5: 'PyQt5', pyqt6: 'PyQt6', pyside2: 'PySide2', pyside6: 'PySide6' };

/**
 * A test for each case. A line of its code that should give findings ends in `#! severity rule key`, with
 * `> advice` after that where it matters and `;;` between findings. Code without an import of Qt gets star imports.
 */
export function cases(from, to, table: Record<string, string>): void {
  const prelude = ['QtCore', 'QtGui', 'QtWidgets']
    .map((module) => `from ${PACKAGES[from]}.${module} import *`)
    .join('; ');
  const sources = Object.values(table).map((code) => {
    const indent = /^\n( *)/.exec(code)?.[1] ?? '';
    return `${/import Py|from Py/.test(code) ? '' : prelude}\n${code.replaceAll(`\n${indent}`, '\n')}`;
  });
  let findings: Finding[] = [];
  beforeAll(() => {
    const folder = project(Object.fromEntries(sources.map((source, index) => [`case${index}.py`, source])));
    const report = check([folder], { from, to: [to], onWarning: expect.unreachable });
    // A guess from the name alone is the sign of a receiver that was not told.
    findings = report.findings.filter(
      ({ key, message }) => key !== PACKAGES[from] && !message.endsWith('cannot be told.'),
    );
  });
  it.each(Object.keys(table).map((title, index) => [title, index] as const))('%s', (_, index) => {
    const expected = sources[index]!.split('\n').flatMap(
      (line, at) =>
        line
          .split('#! ')[1]
          ?.split(' ;; ')
          .map((mark) => `${at + 1} ${mark}`) ?? [],
    );
    const found = findings
      .filter(({ file }) => basename(file!) === `case${index}.py`)
      .map(
        ({ line, severity, rule, key, advice }, at) =>
          `${line} ${severity} ${rule} ${key}${expected[at]?.includes(' > ') ? ` > ${advice}` : ''}`,
      );
    expect(found).toEqual(expected);
  });
}
