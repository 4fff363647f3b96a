import type { ApiClass, ApiMember } from '../../schema/snapshot.ts';

const SIGNAL_INTERFACE = /^I(Q\w+)Signals$/;

/** The older Qyoto declares a class's signals as the methods of `I<Class>Signals`. They join the class. */
export function withSignalsInClasses(records: readonly ApiClass[]): ApiClass[] {
  const signals = new Map<string, ApiMember[]>();
  for (const { name, members } of records) {
    const owner = SIGNAL_INTERFACE.exec(name)?.[1];
    const asSignals = members.map((member): ApiMember => ({ ...member, kind: 'signal' }));
    if (owner) signals.set(owner, asSignals);
  }
  return records.map((record) => {
    const own = signals.get(record.name);
    return own ? { ...record, members: [...record.members, ...own] } : record;
  });
}
