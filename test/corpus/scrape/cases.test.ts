import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkSources } from '../../../src/check/index.ts';
import { compare, type DiffOptions, diff, loadSource, scrape } from '../../../src/index.ts';
import { lookup } from '../../../src/lookup/index.ts';
import { openModel } from '../../../src/open/index.ts';
import { lineOf } from '../../scraper/readers/outline.ts';
import { DOCS, unpacked } from './docs.ts';

const FOLDER = join(DOCS, 'cases/readers');

type At = (path?: string) => string;

async function read(...inputs: string[]) {
  const { snapshots, summary } = await scrape(inputs, { threads: 1 });
  expect(summary.unparsed).toEqual([]);
  expect(snapshots).toHaveLength(1);
  const { classes, ...header } = snapshots[0]!;
  return { ...header, classes: classes.map((record) => ({ ...record, members: record.members.map(lineOf) })) };
}

async function findings(from: string, to: string, options?: DiffOptions) {
  return (await diff(from, to, options)).findings.map(({ severity, rule, key }) => `${severity} ${rule} ${key}`);
}

const PEBBLE = {
  binding: 'qt6',
  version: '6.9.0',
  classes: [{ name: 'QPebble', members: [expect.stringContaining('method skip(')] }],
};

/** By the number of a case's folder, what its expected.md asks for. */
const CASES: Record<number, (at: At) => Promise<void>> = {
  async 1(at) {
    expect(await findings(at('cpp'), at('py'), { fromVersion: '6.9', toVersion: '6.9' })).toEqual([]);
    const names = (await read(at('py'))).classes.map(({ name }) => name);
    expect(names).toEqual(['QTransform', 'Qt3DCore', 'Qt3DCore.QTransform']);
  },
  async 2(at) {
    expect((await read(at())).classes).toMatchObject([{ module: 'Qt3DRender' }]);
  },
  async 3(at) {
    expect(await findings(at('old.jsonl'), at('new.jsonl'))).toEqual(['error absent QTickAxis::ticks']);
    expect(await findings(at('old.jsonl'), at('pyqt6.jsonl'), { modules: ['QtCharts'] })).toEqual([]);
    const { classes } = await compare(await loadSource(at('old.jsonl')));
    expect(classes.map(({ key, differences }) => [key, differences])).toEqual([
      ['QTickAxis', []],
      ['QtGraphs::QTickAxis', []],
    ]);
  },
  async 4(at) {
    const members = ['constructor QPebble()', 'const method skip(times: int) -> qreal'];
    const classes = [{ name: 'QPebble', module: 'QtCore', members }];
    expect(await read(at('qpebble.html'))).toMatchObject({ binding: 'qt4', version: '4.3', classes });
  },
  async 5(at) {
    expect(await findings(at('old'), at('new'))).toEqual([]);
  },
  async 6(at) {
    expect(await findings(at('old'), at('new'))).toEqual([]);
  },
  async 7(at) {
    expect((await findings(at('cpp'), at('py'))).filter((line) => line.startsWith('error'))).toEqual([]);
    const { classes } = await compare([...(await loadSource(at('cpp'))), ...(await loadSource(at('py')))]);
    const row = classes.flatMap(({ members }) => members).find(({ key }) => key === 'QBurrowError::Flooded');
    expect(Object.values(row!.columns).map(({ status }) => status)).toEqual(['present', 'present']);
  },
  async 8(at) {
    expect((await read(at())).classes[0]?.members).toEqual([
      'enum-value Type = 0',
      'enum-value UserType = 1',
      'field weight -> std::conditional_t<6 < 7, int, qint64>',
    ]);
  },
  async 9(at) {
    expect(await findings(at('qt5.jsonl'), at('docs'))).toEqual([]);
  },
  async 10(at) {
    expect((await read(at())).classes[0]).toMatchObject({ name: 'QDotSeries', bases: ['QPlainSeries'] });
  },
  async 11(at) {
    expect((await read(at())).classes[1]).toMatchObject({ name: 'QChain::iterator', module: 'QtCore5Compat' });
  },
  async 12(at) {
    expect([await read(at('qtcore.qch')), await read(at())]).toMatchObject([PEBBLE, PEBBLE]);
  },
  async 13(at) {
    expect(await read(at('QPebble Class.mhtml'))).toMatchObject(PEBBLE);
  },
  async 14(at) {
    expect(await read(at())).toMatchObject({ binding: 'qyoto', classes: [{ name: 'QPebble' }, { name: 'QPond' }] });
  },
  async 15(at) {
    for (const input of [at('struct.Pebble.html'), at()]) await expect(read(input)).rejects.toThrow('2016 naming');
  },
  async 16(at) {
    // The model that `check` and `lookup` are given for these sources.
    const entry = (await openModel([at('old.jsonl'), at('new.jsonl')])).excerpt('QBurrow', {});
    expect(entry?.members.find(({ name }) => name === 'dig')?.columns.pyqt6?.status).toBe('absent');
    const { findings } = await checkSources([at('app.py')], { from: at('old.jsonl'), to: [at('new.jsonl')] });
    expect(findings).toContainEqual(expect.objectContaining({ key: 'QBurrow::dig', line: 3 }));
    const model = await openModel([at('new.jsonl')]);
    expect(lookup('QBurrow', { model }).matches[0]?.columns.pyqt6?.status).toBe('present');
  },
  async 17(at) {
    expect((await read(at())).classes).toMatchObject([
      { name: 'QBurrow::iterator', members: [expect.stringContaining(' dig(')] },
      { name: 'QPebble::iterator', members: [expect.stringContaining(' step(')] },
    ]);
  },
  async 18(at) {
    const { folder, remove } = unpacked('qt-6.6', /\/qtcore\/qhash|\/qtcore5compat\//);
    const { classes } = await read(folder, at()).finally(remove);
    expect(classes.filter(({ name }) => name === 'QHash').map(({ module }) => module)).toEqual(['QtCore']);
    expect(classes.find(({ name }) => name === 'QtCore5Compat')?.members).toEqual([
      'function qHash(key: const QStringRef &, seed: size_t = 0) -> size_t',
    ]);
  },
};

test.each(readdirSync(FOLDER))('%s gives its right result', (name) =>
  CASES[Number.parseInt(name, 10)]!((path = '') => join(FOLDER, name, path)),
);
