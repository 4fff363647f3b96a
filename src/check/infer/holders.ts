// What the name of a member tells of a receiver whose class is unknown, or known only by a base.
import type { ClassEntry } from '../../schema/model.ts';
import type { Api } from './api.ts';
import { qtAttribute } from './qt-values.ts';
import type { Reached, Value } from './value.ts';

/** `setTabStopWidth` or `exec_`. Any library may have a `width`. */
const QT_STYLE = /^[a-z][a-z\d]*(?:[A-Z]\w*|_)$/;

/** The source's classes that declare a name, as far as the caller reads them: unpacking one takes time. */
function* declarationsOf(
  source: Api,
  name: string,
  isWanted = (_: ClassEntry): boolean => true,
): Generator<Value & { reached: Reached }> {
  for (const entry of source.catalogue.entriesWith(name.replace(/_$/, ''))) {
    const value =
      entry.kind === 'module' || entry.columns[source.column.id]?.status !== 'present' || !isWanted(entry)
        ? undefined
        : qtAttribute(source, { entry, isInstance: true }, name);
    if (value?.reached?.entry === entry) yield value as Value & { reached: Reached };
  }
}

/** Every class of the source's that declares a name; none if all the targets keep it in one of them. */
export function holdersOf([source, ...targets]: readonly [Api, ...Api[]], name: string): Reached[] {
  const holders: Reached[] = [];
  for (const { reached } of declarationsOf(source, name)) {
    if (targets.every((target) => target.find(reached.holder, name))) return [];
    holders.push(reached);
  }
  return holders;
}

/** An object of `base` that is asked for what only one of its subclasses has is of that subclass. */
export function inSoleSubclass(
  source: Api,
  base: ClassEntry,
  name: string,
  modules: ReadonlySet<string>,
): Value | undefined {
  if (!QT_STYLE.test(name)) return undefined;
  const isImported = ({ columns }: ClassEntry): boolean => modules.has(columns[source.column.id]?.module ?? '');
  const found = [...declarationsOf(source, name, (entry) => isImported(entry) && source.lineage(entry).includes(base))];
  const entries = found.map(({ reached }) => reached.entry);
  const topmost = found.filter(
    ({ reached }) =>
      !source
        .lineage(reached.entry)
        .slice(1)
        .some((each) => entries.includes(each)),
  );
  return topmost.length === 1 ? topmost[0] : undefined;
}
