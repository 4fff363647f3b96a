import { isFailure } from '../../schema/results.ts';
import type { Change, End, Rule } from './rule.ts';

function outcome({ difference }: Change, { column, value }: End): string {
  const observation = difference.behaviour?.observations.find((each) => each.column === column.id);
  const result = observation?.result ?? value;
  return `${isFailure(result) ? '' : 'gives '}${result} in ${column.label}`;
}

export const behaviour: Rule = {
  id: 'behaviour',
  title: 'Behaviour',
  reason: 'The same code was run on real bindings and gave different results.',
  judge: (change) => {
    const { difference, from, to } = change;
    const { title = difference.message, observations = [], advice, likelihood, since } = difference.behaviour ?? {};
    const expression = observations.find((each) => each.column === from.column.id)?.expression;
    const results = `${expression ?? 'it'} ${outcome(change, from)} and ${outcome(change, to)}`;
    // What could not run in the source cannot be in the code that is being ported.
    const severity = isFailure(from.value) || likelihood === 'rare' ? 'info' : 'warning';
    const heading = title.replace(/\.$/, '') + (since ? ` (since Qt ${since})` : '');
    return { severity, message: `${heading}: ${results}.`, advice };
  },
};

export const documentedBehaviour: Rule = {
  id: 'documented-behaviour',
  title: 'Documented behaviour',
  reason: 'The descriptions in two sources promise different things.',
  judge: ({ difference, from, to }) => {
    if (!difference.behaviour) return { severity: 'info', message: difference.message };
    const said = [from, to].map(({ value, column }) => `${value} in the docs of ${column.label}`).join('; ');
    return {
      severity: 'info',
      message: `${difference.behaviour.title}: ${said}.`,
      advice: difference.behaviour.advice,
    };
  },
};

export const docDefect: Rule = {
  id: 'doc-defect',
  title: 'Defect in upstream docs',
  reason: 'An example contradicts measurement, or a description sits on the wrong overload.',
};
