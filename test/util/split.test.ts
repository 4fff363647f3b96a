import { expect, it } from 'vitest';
import { closingBracket, indexOfTopLevel, splitTopLevel } from '../../src/util/split.ts';

it.each([
  ['a, f(b, c), [d, e]', ['a', 'f(b, c)', '[d, e]']],
  ['Map<A, B>, c', ['Map<A, B>', 'c']],
  ['1 << 2, f(a < b), c', ['1 << 2', 'f(a < b)', 'c']],
  ['F<a -> b, c>, d', ['F<a -> b, c>', 'd']],
  ['"a, \\" b", \',\'', ['"a, \\" b"', "','"]],
  [', a,, ', ['a']],
])('splits %s', (text, parts) => {
  expect(splitTopLevel(text)).toEqual(parts);
});

it('can take angles for comparisons, and a quote for a lifetime', () => {
  expect(splitTopLevel('a < b, c > d', ',', { angles: false })).toHaveLength(2);
  expect(splitTopLevel("&'a T, &'b U", ',', { quotes: '"' })).toHaveLength(2);
});

it('finds what is outside brackets, and the end of a bracket', () => {
  expect(indexOfTopLevel('f(a=1)=2', '=')).toBe(6);
  expect(closingBracket('f(a(b))c', 1)).toBe(6);
  expect(closingBracket('f(a', 1)).toBe(-1);
});
