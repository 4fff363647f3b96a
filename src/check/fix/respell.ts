// The fixes for a symbol that the target has under another name, or in another place.
import { OMNIBUS_MODULE } from '../infer/api.ts';
import { dottedName, type Import } from '../python/syntax.ts';
import { boundName } from '../subjects/imports.ts';
import type { Mention } from '../subjects/mentions.ts';
import type { Problem } from '../subjects/port.ts';
import type { Review } from '../subjects/review.ts';
import { Draft } from './draft.ts';
import { type Fix, fixOf } from './fix.ts';

/** Imports `name` from one of the target's modules, under the name that the old import gave. */
export function reimport(review: Review, entry: Import, module: string, name: string): Fix | undefined {
  if (!entry.statement.module || name.includes('.')) return undefined;
  const from = module ? `${review.imports.root}.${module}` : review.imports.root;
  return fixOf('safe', { drops: [entry], adds: [{ from, name, alias: boundName(entry), near: entry.statement }] });
}

/** The code as it should read, with `replacement` in the place of the symbol's name. */
export function spelled({ expression, reached }: Mention, replacement: string): string {
  const receiver = expression.kind === 'attribute' ? dottedName(expression.object) : undefined;
  // In `Qt.Key.Key_A`, the receiver already holds the first part of the name.
  const before = reached.name.includes('.') ? receiver?.split('.').slice(0, -1).join('.') : receiver;
  return before ? `${before}.${replacement}` : replacement;
}

/** `path` is the target's spelling. With `module`, it starts at the top of that module; without, where the old name did. */
export function respell(
  review: Review,
  mention: Mention,
  path: string,
  module?: string,
): Pick<Problem, 'fix' | 'retires'> {
  const { use, expression, reached } = mention;
  const { holder } = reached;
  const ownModule = 'module' in holder && holder.module !== OMNIBUS_MODULE ? holder.module : undefined;
  const home = module ?? ownModule;
  const draft = new Draft(review, use);
  if (expression.kind === 'import') {
    const keepsName = expression.alias !== undefined || path === reached.name;
    const isUnused = review.imports.usesOf(expression).length === 0;
    const fix = home ? reimport(review, expression, home, path) : undefined;
    return { fix, retires: fix && (keepsName || isUnused) ? undefined : [expression] };
  }
  if (expression.kind === 'attribute' && home === ownModule) {
    // A value that is written with its enum keeps that part, unless the enum changes too.
    const [oldEnum] = reached.name.includes('.') ? reached.name.split('.') : [];
    const { object, at, name, end } = expression;
    if (!oldEnum) return { fix: draft.rename(at, name, path).done() };
    if (path.startsWith(`${oldEnum}.`)) return { fix: draft.rename(at, name, path.slice(oldEnum.length + 1)).done() };
    return { fix: object.kind === 'attribute' ? draft.replace({ start: object.at, end }, path).done() : undefined };
  }
  if (!home || !dottedName(expression)) return {};
  return { fix: draft.rewrite(expression, draft.name(home, path), [], expression).done() };
}
