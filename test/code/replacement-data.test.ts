import { expect, test } from 'vitest';
import { BINDINGS } from '../../src/bindings/index.ts';
import { findKey } from '../../src/code/find.ts';
import { replacementFor } from '../../src/code/index.ts';
import { newCodeOf } from '../../src/code/replacements/code.ts';
import { oldUseOf } from '../../src/code/replacements/holes.ts';
import { DROPPED_MODULES } from '../../src/code/replacements/modules.ts';
import { isFor, REPLACEMENTS } from '../../src/code/replacements/table.ts';
import { droppedModuleSchema, replacementSchema } from '../../src/schema/replacement.ts';
import { model, target } from './helpers.ts';

const COLUMNS = ['qt6', 'pyside6', 'pyqt6', 'pyside2', 'pyqt5', 'jambi6'] as const;
/** Names that a binding gives to what the model keys otherwise. */
const OWN_SPELLING = /::exec_$|^pyqt[A-Z]|^loadUi|^shiboken::/;

const MODULES = ['QtMultimedia', 'QtMultimediaWidgets', 'QtQuick'];

const find = (key: string) =>
  model.entry(key) ??
  [key, ...MODULES.map((module) => `${module}::${key}`)].map((each) => findKey(model.entry, each)?.row).find(Boolean);

test('the data fits the schema', () => {
  expect(replacementSchema.array().safeParse(REPLACEMENTS).error).toBeUndefined();
  expect(droppedModuleSchema.array().safeParse(DROPPED_MODULES).error).toBeUndefined();
});

test.each([
  ['nothing to say', { old: ['QA'] }],
  ['two pieces of code', { old: ['QA'], successor: 'QB', use: 'QB()' }],
  ['a fit without code', { old: ['QA'], advice: 'Do without', fit: 'exact' }],
  ['a reason beside a replacement', { old: ['QA'], successor: 'QB', reason: 'It did nothing' }],
  ['a key that is none', { old: ['QA.f'], successor: 'QB' }],
  ['an unknown field', { old: ['QA'], successor: 'QB', remark: 'x' }],
])('the schema refuses an entry with %s', (_, entry) => expect(replacementSchema.safeParse(entry).success).toBe(false));

test('every old key is in the model', () => {
  expect(REPLACEMENTS.flatMap(({ old }) => old).filter((key) => !find(key) && !OWN_SPELLING.test(key))).toEqual([]);
});

test('every key that a sentence names is in Qt 6', () => {
  const texts = REPLACEMENTS.flatMap(({ note, advice, reason }) => [note, advice, reason]).join(' ');
  const keys = [...texts.matchAll(/`(Q[A-Zt](?:[a-z\d]\w*|\w*[a-z]\w*)(?:::\w+)*)(?:\(\))?`/g)].map(([, key]) => key);
  const isThere = (key: string) => COLUMNS.slice(0, 3).some((id) => find(key)?.columns[id]?.status === 'present');
  expect(keys.length).toBeGreaterThan(300);
  expect([...new Set(keys)].filter((key) => !isThere(key))).toEqual([]);
});

test('the code of every entry can be written for a column that it is meant for', () => {
  const unwritten = REPLACEMENTS.filter(({ successor, use, native }) => successor ?? use ?? native).flatMap(
    (replacement) =>
      replacement.old.filter((old) =>
        COLUMNS.filter((id) => isFor(replacement, BINDINGS[id])).every(
          (id) => !newCodeOf({ old, replacement }, oldUseOf({ old, replacement }, target(id), {}), target(id)),
        ),
      ),
  );
  expect(unwritten).toEqual([]);
});

test.each(['pyqt6', 'pyside6', 'jambi6'] as const)('no advice for %s is spelled in C++', (id) => {
  const texts = REPLACEMENTS.flatMap(({ old, takes, overloadOnly }) =>
    old.map(
      (key) =>
        replacementFor(key, target(id), overloadOnly ? { overload: Object.values(takes ?? {}) } : {})?.text ?? '',
    ),
  );
  expect(texts.filter((text) => /::|->|#include|nullptr/.test(text))).toEqual([]);
});
