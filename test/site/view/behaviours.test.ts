import { expect, it } from 'vitest';
import { allSemantics, outcomesOf, semanticLink } from '../../../src/site/view/behaviours.ts';
import { semanticSections } from '../../../src/site/view/semantic-sections.ts';
import { strikingSpecimens } from '../../../src/site/view/striking.ts';
import { cpp, modelOf, rowOf } from '../../model/api.ts';
import { measured, siteOf } from './support.ts';

function siteWith(differences: Record<string, ReturnType<typeof measured>>) {
  const model = modelOf(cpp('qt6', { QA: ['void f()', 'void g()'], QB: ['QB &operator<<(int n)'], QC: ['void f()'] }));
  for (const [key, difference] of Object.entries(differences)) rowOf(model, key).differences.push(difference);
  return siteOf(model);
}

it('outcomes keep apart what was measured from what was inferred', () => {
  const difference = measured('x', { qt5: '1', pyqt5: '1', rust: '1', qt6: '2' });
  difference.behaviour!.observations[2]!.evidence = 'inferred';
  const lines = outcomesOf(difference).map((group) =>
    group.map(({ columns, evidence }) => `${columns.map(({ column }) => column)} ${evidence}`),
  );
  expect(lines).toEqual([['qt5,pyqt5 measured', 'rust inferred'], ['qt6 measured']]);
});

it('what is the same of two members is shown once, and each keeps its anchor', () => {
  const same = () => measured('x', { qt5: '1', qt6: '2' });
  const findings = semanticSections(allSemantics(siteWith({ 'QA::f': same(), 'QA::g': same() })));
  expect(findings.map(({ places }) => places.map(({ anchor }) => anchor))).toEqual([
    ['behaviour-of-f-1', 'behaviour-of-g-1'],
  ]);
});

it('what a sweep found on many members folds under its shortest example', () => {
  const swept = (expression: string) => measured(expression, { qt5: '1', qt6: '2' }, { pattern: 'sweep' });
  const site = siteWith({ 'QA::f': swept('longest()'), 'QA::g': swept('g()'), 'QC::f': swept('longer()') });
  const sections = semanticSections(allSemantics(site));
  expect(sections.map(({ difference, siblings }) => [difference.message, siblings.length])).toEqual([['g()', 2]]);
});

it('a link to a difference has the base path, the columns and an encoded anchor', () => {
  const site = siteWith({ 'QB::operator<<': measured('x', { qt5: '1', qt6: '2' }) });
  expect(semanticLink(site, allSemantics(site)[0]!, ['qt5', 'qt6'])).toBe(
    '/base/class/QB/?columns=qt5,qt6#behaviour-of-operator%3c%3c-1',
  );
});

it('the home page takes silent differences first, one of each class, and none that all columns agree on', () => {
  const site = siteWith({
    'QA::f': measured('loud()', { qt5: '1', qt6: 'raises TypeError' }),
    'QA::g': measured('silentButLonger()', { qt5: '1', qt6: '2' }),
    'QB::operator<<': measured('other()', { qt5: '1', qt6: 'raises TypeError' }),
    'QC::f': measured('trap()', { qt5: '1', qt6: '1' }),
  });
  expect(strikingSpecimens(site, 6).map(({ expression }) => expression)).toEqual(['silentButLonger()', 'other()']);
});
