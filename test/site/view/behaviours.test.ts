import { expect, it } from 'vitest';
import { outcomesOf, semanticLink } from '../../../src/site/view/behaviours.ts';
import { semanticSections } from '../../../src/site/view/class/semantic-sections.ts';
import { strikingSpecimens } from '../../../src/site/view/striking.ts';
import { cpp, modelOf, rowOf } from '../../model/api.ts';
import { measured, overviewIn, siteOf } from './support.ts';

function siteWith(differences: Record<string, ReturnType<typeof measured>>) {
  const model = modelOf(cpp('qt6', { QA: ['void f()', 'void g()'], QB: ['QB &operator<<(int n)'], QC: ['void f()'] }));
  for (const [key, difference] of Object.entries(differences)) rowOf(model, key).differences.push(difference);
  return { site: siteOf(model), semantics: overviewIn(model).semantics };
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
  const findings = semanticSections(siteWith({ 'QA::f': same(), 'QA::g': same() }).semantics);
  expect(findings.map(({ places }) => places.map(({ anchor }) => anchor))).toEqual([
    ['behaviour-of-f-1', 'behaviour-of-g-1'],
  ]);
});

it('what a sweep found on many members folds under its shortest example', () => {
  const swept = (expression: string) => measured(expression, { qt5: '1', qt6: '2' }, { pattern: 'sweep' });
  const { semantics } = siteWith({ 'QA::f': swept('longest()'), 'QA::g': swept('g()'), 'QC::f': swept('longer()') });
  const sections = semanticSections(semantics);
  expect(sections.map(({ difference, siblings }) => [difference.message, siblings.length])).toEqual([['g()', 2]]);
});

it('a link to a difference has the base path, the columns and an encoded anchor', () => {
  const { site, semantics } = siteWith({ 'QB::operator<<': measured('x', { qt5: '1', qt6: '2' }) });
  expect(semanticLink(site, semantics[0]!, ['qt5', 'qt6'])).toBe(
    '/base/class/QB/?columns=qt5,qt6#behaviour-of-operator%3c%3c-1',
  );
});

it('the home page takes silent differences first, one of each class, and none that all columns agree on', () => {
  const { semantics } = siteWith({
    'QA::f': measured('loud()', { qt5: '1', qt6: 'raises TypeError' }),
    'QA::g': measured('silentButLonger()', { qt5: '1', qt6: '2' }),
    'QB::operator<<': measured('other()', { qt5: '1', qt6: 'raises TypeError' }),
    'QC::f': measured('trap()', { qt5: '1', qt6: '1' }),
  });
  expect(strikingSpecimens(semantics, 6).map(({ expression }) => expression)).toEqual(['silentButLonger()', 'other()']);
});
