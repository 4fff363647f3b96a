import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diff } from '../../src/diff/index.ts';
import { pairOf } from '../../src/diff/pair.ts';
import type { DiffScope } from '../../src/diff/scope.ts';
import { surveyPair } from '../../src/diff/survey.ts';
import { compare } from '../../src/model/assemble.ts';
import type { Snapshot } from '../../src/schema/snapshot.ts';
import { cpp, python } from '../model/api.ts';

type Classes = Parameters<typeof cpp>[1];

/** Every class gets a member, since one that lists none proves no absence. */
function qt6(classes: Classes, header?: Partial<Snapshot>): Snapshot {
  const snapshot = cpp('qt6', classes, header);
  for (const { members } of snapshot.classes) members.push({ name: 'kept', kind: 'method', params: [] });
  return snapshot;
}

function survey(before: Snapshot, after: Snapshot, scope?: DiffScope) {
  const model = compare([
    { id: `${before.binding}-a`, snapshot: before },
    { id: `${after.binding}-b`, snapshot: after },
  ]);
  return surveyPair(pairOf(model, model.columns[0]!, model.columns[1]!), scope);
}

function changes(before: Classes, after: Classes, scope?: DiffScope) {
  const { findings } = survey(qt6(before), qt6(after), scope);
  return findings.map(({ severity, rule, key }) => `${severity} ${rule} ${key}`).sort();
}

const KEPT = { QKept: ['void a()'] };
const derived = (...members: string[]) => ({ bases: ['QBase'], members });

test.each<[string, Classes, Classes, string[]]>([
  [
    'a method moves to a base',
    { QBase: [], QA: derived('void f()') },
    { QBase: ['void f()'], QA: derived() },
    ['info added QBase::f'],
  ],
  [
    'a base loses a method',
    { QBase: ['void f()'], QA: derived() },
    { QBase: [], QA: derived() },
    ['error absent QBase::f'],
  ],
  ['a result type changes', { QA: ['int f()'] }, { QA: ['QString f()'] }, ['warning result-type QA::f']],
  [
    'an overload goes',
    { QA: ['void f(int a)', 'void f(QString a)'] },
    { QA: ['void f(int a)'] },
    ['error overload-missing QA::f'],
  ],
  ['a class goes, with all in it', { ...KEPT, QA: ['void f()'], 'QA::Part': ['void g()'] }, KEPT, ['error absent QA']],
  ['an enum goes, with its values', { QA: ['enum E { X, Y }'] }, { QA: [] }, ['error absent QA::E']],
  ['one value goes', { QA: ['enum E { X, Y }'] }, { QA: ['enum E { X }'] }, ['error absent QA::Y']],
  [
    'two overloads change alike',
    { QA: ['int f()', 'int f(int a)'] },
    { QA: ['QString f()', 'QString f(int a)'] },
    ['warning result-type QA::f'],
  ],
  ['a page is partial', { ...KEPT, QA: ['void f()'] }, { ...KEPT, QA: { partial: 'cut short', members: [] } }, []],
])('%s', (_, before, after, expected) => expect(changes(before, after)).toEqual(expected));

test('values that need their enum now are one finding', () => {
  const before = python(
    'pyqt5',
    'class QA:\n    class E(int):\n        X = ... # type: QA.E\n        Y = ... # type: QA.E',
  );
  const after = python(
    'pyqt6',
    'class QA:\n    class E(enum.Enum):\n        X = ... # type: QA.E\n        Y = ... # type: QA.E',
  );
  expect(survey(before, after).findings).toMatchObject([{ rule: 'enum-scoping', key: 'QA::E' }]);
});

test('with prose, descriptions are compared word by word, without noise', () => {
  const described = (f: string, g: string): Classes => ({
    QA: [
      ['bool f()', { doc: f }],
      ['bool g()', { doc: g }],
    ],
  });
  const [before, after] = [
    described('Gives true if it is wide.', 'Gives true.'),
    described('Gives true if it is tall.', 'Gives True.'),
  ];
  expect(changes(before, after)).toEqual([]);
  expect(survey(qt6(before), qt6(after), { prose: true }).findings).toMatchObject([
    { key: 'QA::f', severity: 'info', message: expect.stringContaining('it is [-wide.-] {+tall.+}') },
  ]);
});

describe('the scope', () => {
  const before = { QA: ['void f()'], 'QA::Part': ['void g()'], QAb: { module: 'QtGui', members: ['void h()'] } };
  const after = { QA: [], 'QA::Part': [], QAb: { module: 'QtWidgets', members: [] } };
  const classesIn = (scope: DiffScope) => [
    ...new Set(survey(qt6(before), qt6(after), scope).findings.map((each) => each.class)),
  ];

  test('goes by class, with nested ones and stars, and by the module on either side', () => {
    expect(classesIn({ classes: ['qa'] })).toEqual(['QA', 'QA::Part']);
    expect(classesIn({ classes: ['Q*b', 'QA.Part'] })).toEqual(['QA::Part', 'QAb']);
    expect(classesIn({ modules: ['QtGui'] })).toEqual(['QAb']);
    expect(classesIn({ modules: ['QtWidgets'] })).toEqual(['QAb']);
  });

  test('bounds which baseline entries can be stale', () => {
    const { covers } = survey(qt6(before), qt6(after), { classes: ['QA'] });
    expect(['QA::old', 'QAb::old'].map((key) => covers!({ rule: 'absent', key }))).toEqual([true, false]);
  });

  test.each([{ classes: ['QA', 'QTypo'] }, { modules: ['QtSvg'] }, { classes: ['QA'], modules: ['QtGui'] }])(
    '%j compares nothing, which is an error',
    (scope) => expect(() => classesIn(scope)).toThrow(/Nothing to compare/),
  );
});

test('sources with no class in common compare nothing', () => {
  const only = (name: string) => qt6({ [name]: ['void f()'] }, { wholeModules: [] });
  expect(() => survey(only('QA'), only('QB'))).toThrow(/Nothing to compare.*2 classes/);
});

describe('over generated APIs', () => {
  const declarations = [
    'void f()',
    'void f(int a)',
    'void f(QString a)',
    'int g()',
    'void h(QString a)',
    'enum E { X, Y }',
  ];
  const members = fc.subarray(declarations);
  const api = fc
    .record({ QBase: members, QA: members.map((each) => derived(...each)), QB: members }, { requiredKeys: ['QBase'] })
    .map((classes): Classes => ({ ...KEPT, ...classes }));
  const keysOf = (rule: string, from: Classes, to: Classes) =>
    survey(qt6(from), qt6(to)).findings.flatMap((each) => (each.rule === rule && !each.subject ? each.key : []));

  test('an API against itself is empty', () => {
    fc.assert(
      fc.property(api, (one) => changes(one, one).length === 0),
      { seed: 2, numRuns: 50 },
    );
  });

  test('what is absent one way is added the other way', () => {
    fc.assert(
      fc.property(api, api, (a, b) => void expect(keysOf('absent', a, b)).toEqual(keysOf('added', b, a))),
      { seed: 3, numRuns: 60 },
    );
  });
});

describe('bundled columns', () => {
  test('a move is an error, and an idiomatic rename is info', async () => {
    expect((await diff('pyqt5', 'pyqt6', { classes: ['QAction'], rules: ['moved-module'] })).findings).toMatchObject([
      { key: 'QAction', severity: 'error' },
    ]);
    const { findings } = await diff('qt5', 'rust', { classes: ['QSizeF'], rules: ['renamed'] });
    expect(findings.map(({ key }) => key)).toContain('QSizeF::boundedTo');
    expect(findings.filter(({ severity }) => severity !== 'info')).toEqual([]);
  });

  test('behaviour comes with its evidence', async () => {
    expect((await diff('pyqt5', 'pyqt6', { classes: ['QRect'] })).findings).toContainEqual(
      expect.objectContaining({
        rule: 'behaviour',
        key: 'QRect::normalized',
        evidence: 'measured',
        cause: 'qt-version',
      }),
    );
  });

  test('what a column does not tell is counted, and never a break', async () => {
    const { findings, counts } = await diff('qt4', 'qyoto');
    expect(findings.filter(({ module }) => module === 'QtWebKit')).toEqual([]);
    expect(counts.unknownClasses).toBeGreaterThan(200);
  });
});
