import changes from '../../../content/porting/silent-changes.json' with { type: 'json' };
import type { SilentChange } from '../../schema/silent-change.ts';
import type { Rule } from './rule.ts';

const BY_KEY = new Map(changes.flatMap((change: SilentChange) => change.signs.map((key) => [key, change] as const)));

export const silentChange: Rule = {
  id: 'silent-change',
  reports: ['behaviour'],
  reason: 'A name shows that the code relies on a default that Qt changed.',
  mention({ reached, at }, { source, target, port, script }) {
    const change = reached.row && BY_KEY.get(reached.row.key);
    if (!change || source.qtMajor >= change.since || target.qtMajor < change.since) return undefined;
    const { id, message, advice, unless } = change;
    if (unless.some((name) => script.text.includes(name))) return undefined;
    const problem = { rule: 'behaviour', subject: id, at, message, advice, cause: 'qt-version' } as const;
    return { ...port.error(reached, problem), severity: 'warning' };
  },
};
