import { expect, test } from 'vitest';
import { resolveTogether } from '../../../scraper/source.ts';
import { buildModel } from '../../../src/model/build.ts';
import type { ApiClass, ApiMember, Snapshot } from '../../../src/schema/snapshot.ts';
import { withProse } from '../../../src/site/build/prose.ts';
import { classPage, folderOf } from '../../scraper/pages.ts';

const call = (name: string, type: string, doc?: string, kind: ApiMember['kind'] = 'method'): ApiMember => ({
  name,
  kind,
  params: [{ type }],
  doc,
});
const dial = (members: ApiMember[], rest: Partial<ApiClass> = {}) => ({
  name: 'QDial',
  module: 'QtGui',
  members,
  ...rest,
});
const snapshot = (classes: ApiClass[], rest: Partial<Snapshot> = {}): Snapshot => ({
  format: 1,
  binding: 'qt6',
  version: '6.9',
  classes,
  ...rest,
});
const docsOf = (classes: ApiClass[]) => snapshot(classes, { version: '6.4', attribution: 'From the toy docs.' });

function laid(classes: ApiClass[], docs: Snapshot[]) {
  const { input, counts } = withProse({ ...buildModel([snapshot(classes)]), notes: [], sources: [] }, docs);
  const entries = [...input.classes];
  const forms = entries.flatMap(({ members }) => members.flatMap((row) => row.columns.qt6?.forms ?? []));
  return { columns: input.columns, entries, texts: forms.map(({ member }) => member.doc), count: counts.get('qt6') };
}

test('docs give their class and its members their texts, with credit and release', async () => {
  const folder = folderOf({ 'a.html': classPage('QDial', { version: '6.4.0' }), 'b.html': '<p>A guide' });
  const docs = await resolveTogether([`${folder}/a.html`, `${folder}/b.html`], { prose: true });
  const { columns, entries, texts, count } = laid([dial([call('spin', 'int')], { module: 'QtCore' })], docs);
  expect(columns[0]?.attribution).toMatch(/Free Documentation License.* release 6\.4\.0\.$/);
  expect(entries[0]?.columns.qt6?.doc).toBe('It goes round.');
  expect([texts, count]).toEqual([[expect.stringContaining('Turns the café')], 2]);
});

test.each<[string, ApiMember[], ApiMember[], (string | undefined)[]]>([
  ['by type', [call('a', 'int'), call('a', 'Qt::Key')], [call('a', 'Key', 'K'), call('a', 'int', 'I')], ['I', 'K']],
  ['a lone one whose type changed', [call('a', 'qsizetype')], [call('a', 'int', 'I')], ['I']],
  ['not one that the docs lack', [call('a', 'int'), call('a', 'bool')], [call('a', 'int', 'I')], ['I', undefined]],
  ['not one of two', [call('a', 'long')], [call('a', 'int', 'I'), call('a', 'bool', 'B')], [undefined]],
  ['not one that has a text', [call('a', 'int', 'Own')], [call('a', 'int', 'I')], ['Own']],
])('overloads are matched: %s', (_, members, documented, texts) => {
  expect(laid([dial(members)], [docsOf([dial(documented)])]).texts).toEqual(texts);
});

test("a namesake's texts are not taken, and a free function's are from any page", () => {
  const free: ApiMember = { ...call('qTurn', 'int', 'T', 'function'), qualifiers: ['free'] };
  const header = dial([call('qTurn', 'int', undefined, 'function')], { name: 'QtGui', kind: 'module' });
  const docs = docsOf([dial([call('a', 'int', 'A'), free], { module: 'QtGraphs', doc: 'Other' })]);
  expect(laid([dial([call('a', 'int')]), header], [docs])).toMatchObject({ texts: [undefined, 'T'], count: 1 });
});

test('docs without descriptions, or of a binding that the site lacks, are refused', () => {
  expect(() => laid([dial([])], [snapshot([])])).toThrow('has no descriptions');
  expect(() => laid([dial([])], [{ ...docsOf([]), binding: 'qt5' }])).toThrow('docs of qt5, and the site has no such');
});
