import { expect, it } from 'vitest';
import { recordNames } from '../../../tools/releases/names.ts';

const release = (listed: string, hidden = '', failed = {}) => ({
  list: async () => ({
    qtVersion: '6',
    failed,
    names: Object.fromEntries(listed.split(' ').map((path) => [path, 'method'])),
  }),
  ask: async (paths) => paths.filter((path) => hidden.split(' ').includes(path)),
});
const marksOf = async (...releases) =>
  Object.fromEntries(Object.entries((await recordNames(releases)).names).map(([path, [marks]]) => [path, marks]));

it('keeps a new class without its members, and a class that has gone with them', async () => {
  expect(await marksOf(release('M M.Old M.Old.a'), release('M M.New M.New.a'))).toEqual({
    'M.New': '-+',
    'M.Old': '+-',
    'M.Old.a': '+-',
  });
});

it('does not call gone what a release only stops listing', async () => {
  expect(await marksOf(release('M M.A M.A.Flags'), release('M M.A', 'M.A.Flags'))).toEqual({});
});

it('keeps the age of a member that has moved to a base', async () => {
  expect(await marksOf(release('M M.A M.B M.B.x'), release('M M.A M.A.x M.B', 'M.B.x'))).toEqual({
    'M.A.x': '-+',
    'M.B.x': '++',
  });
});

it('takes an add-on that does not load to be what it was', async () => {
  expect(await marksOf(release('M N N.A'), release('M', '', { N: 'undefined symbol' }))).toEqual({});
});

it('dates a flags type that no release lists', async () => {
  const { names } = await recordNames([release('M M.A'), release('M M.A', 'M.A.Flags')], ['M.A.Flags']);
  expect(names).toEqual({ 'M.A.Flags': ['-+', 'flags'] });
});
