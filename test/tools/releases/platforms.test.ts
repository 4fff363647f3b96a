import { expect, it } from 'vitest';
import { withOtherPlatforms } from '../../../src/model/releases/paths.ts';
import { markPlatforms } from '../../../src/model/releases/platforms.ts';
import { availability } from '../../../src/model/releases/wording.ts';
import { comparePlatforms } from '../../../tools/releases/platforms.ts';
import { modelOf, python, rowOf, thing } from '../../model/api.ts';

const stubs = (...names: string[]) => python('pyqt6', thing(...names.map((name) => `${name}(self) -> None`)));
const linux = stubs('open', 'socket', 'invented');
const running = ['open', 'socket', 'unstubbed'].map((name) => ({ name, kind: 'method' }));
const record = comparePlatforms(
  new Map([
    ['Linux', linux.classes],
    ['macOS', stubs('open', 'socket', 'dock', 'unstubbed').classes],
    ['Windows', stubs('open', 'registry').classes],
  ]),
  {
    appliesTo: '6.9',
    modules: ['QtCore'],
    classes: [{ name: 'QThing', module: 'QtCore', members: running, enums: {} }],
  },
);

it("keeps what only some platforms declare, unless Linux's run says otherwise", () => {
  expect(record.only).toEqual({
    'QtCore.QThing.socket': ['Linux', 'macOS'],
    'QtCore.QThing.dock': ['macOS'],
    'QtCore.QThing.registry': ['Windows'],
  });
});

it('shows the platform in the cell of a member that Linux lacks', () => {
  const model = modelOf({ ...linux, classes: withOtherPlatforms(linux.classes, record.classes) });
  for (const entry of model.classes) markPlatforms(entry, 'pyqt6', record, () => undefined);
  const cells = ['open', 'socket', 'registry'].map((name) => rowOf(model, `QThing::${name}`).columns.pyqt6);
  expect(cells.map(availability)).toEqual(['', 'Linux and macOS only', 'Windows only']);
  expect(cells[2]).toMatchObject({ status: 'present', evidence: 'documented' });
});

it('does not take an override for a member that the other platforms lack', () => {
  const base = 'class QBase:\n    def open(self) -> None: ...\nclass QThing(QBase):\n';
  const [inherits, overrides] = ['    pass', '    def open(self) -> None: ...'].map(
    (body) => python('pyqt6', base + body).classes,
  );
  const inventory = { appliesTo: '6.9', modules: ['QtCore'], classes: [] };
  expect(
    comparePlatforms(
      new Map([
        ['Linux', inherits],
        ['Windows', overrides],
      ]),
      inventory,
    ).only,
  ).toEqual({});
});
