import { classOfSelf, valuesOfName } from './scopes.ts';
import { type Collection, type Expression, type FileIndex, point } from './syntax.ts';

/** The methods that put their last argument into a list, set or dictionary. */
const ADDS_ONE = ['append', 'add', 'insert', 'setdefault'];

/** The lists, sets and dictionaries written out in the file that a variable or an attribute of `self` may hold. */
function collectionsIn(holder: Expression): Collection[] {
  const values =
    holder.kind === 'name'
      ? valuesOfName(holder)
      : (holder.kind === 'attribute' && classOfSelf(holder.object)?.attributes.get(holder.name)) || [];
  return values.flatMap((value) => {
    const written = value.kind === 'annotated' ? value.value : value;
    return written && 'added' in written ? written : [];
  });
}

/** Tells each collection of a file what is put into it after it is made. */
export function noteFills({ calls, stores }: FileIndex): void {
  const fill = (holder: Expression, item: Expression): void => {
    for (const { added } of collectionsIn(holder)) added.push(item);
  };
  for (const name of [...ADDS_ONE, 'extend']) {
    for (const { callee, args } of calls.get(name) ?? []) {
      const given = args.at(-1)?.value;
      if (callee.kind !== 'attribute' || !given) continue;
      fill(callee.object, name === 'extend' ? { kind: 'element', ...point(given.at), of: given } : given);
    }
  }
  for (const { target, value } of stores) if (target.kind === 'index') fill(target.object, value);
}
