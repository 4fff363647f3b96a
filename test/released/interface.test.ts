// Commit 3e2017c is released. What it offered may grow, and its wrong results may be corrected, but nothing may go.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, test } from 'vitest';
import * as library from '../../src/index.ts';
import { openBundledModel } from '../../src/model/bundled.ts';
import * as reference from '../../src/reference/index.ts';
import { lost } from './fields.ts';
import { APP, fixture, recordedLines } from './recorded.ts';
import { exportsOf, flagsOf, jsonFieldsOf, methodsOf } from './surface.ts';

// Else every process below would make it.
beforeAll(() => void openBundledModel());

/** Resolves whatever the exit code. */
const node = (...args: string[]) =>
  promisify(execFile)(process.execPath, args).then(
    ({ stdout }) => ({ stdout, code: 0 }),
    ({ stdout, code }) => ({ stdout, code }),
  );
const cli = (...args: string[]) => node('--import', 'tsx', 'src/cli/main.ts', ...args);

describe('the library', () => {
  test('has every released export, column and value class method', () => {
    expect(lost(recordedLines('exports.txt'), [...exportsOf(library, reference), ...methodsOf(reference)])).toEqual([]);
  });

  test('still compiles a program that uses every released type and argument', async () => {
    const result = await node('node_modules/typescript/bin/tsc', '--project', fixture('tsconfig.json'));
    expect(result).toEqual({ stdout: '', code: 0 });
  });

  test('gives every released JSON field, with its type', async () => {
    expect(lost(recordedLines('fields.txt'), await jsonFieldsOf(library))).toEqual([]);
  });

  test('takes every released rule id', async () => {
    const rules = recordedLines('rules.txt');
    const diffed = await library.diff('pyqt5', 'pyqt6', { classes: ['QAction'], rules });
    const checked = library.check([APP], { from: 'pyqt5', to: ['pyqt6'], rules });
    for (const { findings } of [diffed, checked]) expect(findings.map(({ rule }) => rule)).toContain('moved-module');
  });
});

describe('the command line', () => {
  const flags = recordedLines('flags.txt');
  const commandOf = (fact: string) => fact.split(' ')[0]!;

  test.each([...new Set(flags.map(commandOf))])('%s has its released flags, choices and defaults', async (command) => {
    const { stdout } = await cli(...(command === 'qt-rosetta' ? [] : [command]), '--help');
    const released = flags.filter((fact) => commandOf(fact) === command);
    expect(lost(released, flagsOf(command, stdout))).toEqual([]);
  });

  test('check keeps its one-line heads and its exit code', async () => {
    const { stdout, code } = await cli('check', APP, '--from', 'pyqt5', '--to', 'pyqt6');
    expect(stdout).toMatch(/^test\/released\/fixtures\/app\/window\.py:1:34: error\[absent\] .*QRegExp/m);
    expect(code).toBe(1);
  });
});
