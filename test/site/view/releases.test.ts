import { expect, it } from 'vitest';
import { classOf, modelOf, python, rowOf, thing } from '../../model/api.ts';
import { overviewIn } from './support.ts';

it('a release lists what came and went, with the address of each', () => {
  const model = modelOf(python('pyside6', `${thing('old(self)', 'fresh(self)', 'kept(self)')}\nclass QNew: ...\n`));
  model.columns[0]!.releases = ['6.2', '6.3', '6.4'];
  rowOf(model, 'QThing::fresh').columns.pyside6!.since = '6.4';
  Object.assign(rowOf(model, 'QThing::old').columns.pyside6!, { status: 'absent', until: '6.3' });
  classOf(model, 'QNew').columns.pyside6!.since = '6.4';
  const { added, removed } = overviewIn(model).releases.find(({ release }) => release === '6.4')!;
  expect(added.map(({ entry, row }) => [entry.key, row?.name])).toEqual([
    ['QNew', undefined],
    ['QThing', 'fresh'],
  ]);
  expect(removed.map(({ name }) => name)).toEqual(['QThing.old']);
});
