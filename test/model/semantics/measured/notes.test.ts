import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readNoteSources } from '../../../../src/model/semantics/measured/note-sources.ts';
import { checkNotes, loadNotes } from '../../../../src/model/semantics/measured/notes.ts';
import type { Recording } from '../../../../src/model/semantics/measured/recordings.ts';
import type { ClassEntry } from '../../../../src/schema/model.ts';

const classes = [{ key: 'QBox', members: [{ key: 'QBox::lid' }, { key: 'QBox::operator+=' }] }] as ClassEntry[];
const outcomes = [{ column: 'pyqt5' as const, expression: 'QBox().lid()', result: '1' }];
const recording: Recording = {
  runtimes: {},
  experiments: [{ key: 'QBox::lid', subject: 's', title: 'T', cause: 'binding', note: 'box', outcomes }],
};

function sourcesOf(text: string, name = 'box.md') {
  const folder = mkdtempSync(join(tmpdir(), 'notes-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), text);
  return readNoteSources(folder);
}

const note = (body: string) => sourcesOf(`# Boxes\r\n\r\nClose\r\nit.\r\n\r\n${body}\n`);
const recorded = (line: string) => `\`\`\`recorded\n${line}\n\`\`\``;

test('a note is a title, advice and a body', () => {
  expect(note('*Very* well.')[0]?.advice).toBe('Close it.');
  expect(loadNotes(note('*Very* well.')).get('box')).toEqual({ title: 'Boxes', html: '<p><em>Very</em> well.</p>' });
  expect(() => sourcesOf('No heading.')).toThrow(/box\.md: a note starts with/);
});

test('scripts, handlers, script links and headings do not survive', () => {
  const body = '<script>a()</script>\n\n<img src=x onerror=a()>\n\n[link](javascript:a())\n\n## Heading';
  const html = loadNotes(note(body)).get('box')?.html;
  expect(html).toContain('link');
  expect(html).not.toMatch(/script|onerror|<h2/);
});

test('a truthful note passes', () => {
  const body = `\`QBox::lid()\` and \`QBox::operator+=\`.\n\n${recorded('pyqt5: QBox().lid() → 1')}`;
  expect(() => checkNotes(classes, note(body), [recording])).not.toThrow();
});

test.each([
  ['See `QBox::handle()`.', 'QBox::handle is not a known key'],
  ['See `QBox::operator-=`.', 'QBox::operator-= is not a known key'],
  [recorded('pyqt5: QBox().lid() → 2'), 'gave 1 on pyqt5, not 2'],
  [recorded('pyqt5 pyqt6: QBox().lid() → 1'), 'was not recorded on pyqt6'],
  [recorded('it gives 1'), 'is not of the form'],
])('%j is refused', (body, fault) => {
  expect(() => checkNotes(classes, note(body), [recording])).toThrow(fault);
});

test('a note that a recording refers to must exist', () => {
  expect(() => checkNotes(classes, sourcesOf('# A\n\nB', 'other.md'), [recording])).toThrow('lacks box.md');
});
