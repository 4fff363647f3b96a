import { expect, it } from 'vitest';
import summaries from '../../../content/summaries.json' with { type: 'json' };
import { openBundledModel } from '../../../src/model/bundled.ts';
import { mostUsed } from '../../../src/model/usage.ts';
import { summaryOf } from '../../../src/site/view/summaries.ts';

it('the 300 most used classes have a summary, and each summary is one line on a known class or module', () => {
  const { classKeys, columns } = openBundledModel();
  const classes = new Set(classKeys);
  const used = mostUsed().filter((key) => classes.has(key));
  expect(used.length).toBeGreaterThan(300);
  expect(used.slice(0, 300).filter((key) => !summaryOf(key))).toEqual([]);

  const modules = ['Tools', ...columns.flatMap(({ packages = [] }) => packages.flatMap((each) => each.modules))];
  expect(Object.keys(summaries).filter((key) => !classes.has(key) && !modules.includes(key))).toEqual([]);
  expect(Object.values(summaries).filter((text) => !/^[A-Z].{10,120}\.$/.test(text))).toEqual([]);
});
