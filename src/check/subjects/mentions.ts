// What becomes of a Qt symbol that the code names. The rules on names each take one kind of fate.
import { cellOf } from '../../model/cells.ts';
import type { ClassCell, MemberCell } from '../../schema/model.ts';
import { OMNIBUS_MODULE } from '../infer/api.ts';
import { qtAttribute } from '../infer/qt-values.ts';
import type { Reached } from '../infer/value.ts';
import { valuesOfName } from '../python/scopes.ts';
import type { Attribute, Import, Name } from '../python/syntax.ts';
import type { Port, Problem } from './port.ts';
import type { Review } from './review.ts';
import type { Use } from './uses.ts';

type Cell = ClassCell | MemberCell;

/** `name` is the target's spelling, and `home` a module, or a module and a class: `QtCore.Qt`. */
export type Fate =
  | { kind: 'kept' }
  | { kind: 'moved'; cell: Cell; name: string; home: string }
  | { kind: 'renamed' | 'scoped'; cell: Cell; name: string }
  | { kind: 'absent'; cell: Cell };

export interface Mention {
  use: Use;
  expression: Import | Name | Attribute;
  reached: Reached;
  at: number;
  fate: Fate;
  /** For a name, the import that brings it. That is where a move or a deprecation is reported. */
  through?: Import | undefined;
}

const KEPT: Fate = { kind: 'kept' };

/** Whether enum values are reached only through their enum. */
export function needsEnumNames({ target }: Pick<Port, 'target'>): boolean {
  const entry = target.catalogue.entry('Qt');
  return entry !== undefined && !target.find({ entry, isInstance: false }, 'AlignLeft');
}

/** Where the target keeps what may be at the top of a module. Undefined for a plain member. */
function homeOf({ entry, row, holder }: Reached, cell: Cell): string | undefined {
  if (!row) return 'module' in holder || !entry.key.includes('::') ? cell.module : undefined;
  if (entry.kind === 'module' || ('owner' in cell && cell.owner && entry.key === 'Qt')) return cell.module;
  return 'module' in holder ? `${cell.module}.${entry.key}` : undefined;
}

function respelled({ target }: Port, reached: Reached, cell: Cell): Fate | undefined {
  const { holder, name: old } = reached;
  const usable = cell.names.filter((each) => 'module' in holder || target.find(holder, each));
  const names = usable.length > 0 ? usable : cell.names;
  const scoped = names.find((each) => each.endsWith(`.${old}`));
  const name = names.includes(old) ? old : (scoped ?? names[0] ?? old);
  const home = homeOf(reached, cell);
  const hasMoved = 'module' in holder ? home !== holder.module : home === cell.module;
  if (home && hasMoved) return { kind: 'moved', cell, name, home };
  if (name === old || (usable.length === 0 && 'entry' in holder)) return undefined;
  return { kind: scoped ? 'scoped' : 'renamed', cell, name };
}

export function fateOf(port: Port, reached: Reached): Fate {
  const { holder, name, entry, row } = reached;
  const { target } = port;
  const isLostOmnibus = 'module' in holder && holder.module === OMNIBUS_MODULE && !target.traits.hasOmnibusModule;
  if (!isLostOmnibus && qtAttribute(target, holder, name)) return KEPT;
  if ('entry' in holder && !port.keeps(holder.entry)) return KEPT;
  const cell = row ? cellOf(entry, row, target.column.id) : entry.columns[target.column.id];
  if (!cell || cell.status === 'unknown') {
    port.unknown.add((row ?? entry).key);
    return KEPT;
  }
  const fate = cell.status === 'present' ? respelled(port, reached, cell) : undefined;
  // An enum that is gone is reported where it is named.
  const isOfLostEnum = name.includes('.') && !target.find(holder, name.split('.')[0] ?? '');
  return fate ?? (isOfLostEnum ? KEPT : { kind: 'absent', cell });
}

function mentionOfName(review: Review, use: Use, expression: Name): Mention[] {
  const { inference, target, port } = review;
  const { at, name, region } = expression;
  const definitions = valuesOfName(expression);
  if (definitions.length === 0) {
    const { reached } = inference.of(expression);
    const starred = reached ? inference.modules.starredQtModules(region.scope) : [];
    if (!reached || starred.length === 0) return [];
    // Another star import may bring it from its new module.
    const isBrought = starred.some((module) => module !== OMNIBUS_MODULE && target.find({ module }, name));
    return [{ use, expression, reached, at, fate: isBrought ? KEPT : fateOf(port, reached) }];
  }
  // Imports that are one of several alternatives are there to make the name work everywhere.
  const [through, ...others] = definitions;
  const isPlain = definitions.every((each) => each.kind === 'import' && each.region.guards.length === 0);
  if (through?.kind !== 'import' || (others.length > 0 && !isPlain)) return [];
  const { reached } = inference.of(through);
  return reached ? [{ use, expression, reached, at, fate: fateOf(port, reached), through }] : [];
}

export function mentionsIn(review: Review, use: Use): Mention[] {
  const { expression } = use;
  if (expression.kind === 'name') return mentionOfName(review, use, expression);
  if (expression.kind !== 'attribute' && expression.kind !== 'import') return [];
  const { reached } = review.inference.of(expression);
  const at = expression.kind === 'import' ? (expression.steps.at(-1)?.at ?? expression.at) : expression.at;
  return reached ? [{ use, expression, reached, at, fate: fateOf(review.port, reached) }] : [];
}

/** An error at a name that the target does not have there. */
export function nameError(
  { port }: Review,
  { reached, at, expression, fate }: Mention,
  problem: Omit<Problem, 'key' | 'severity' | 'at'>,
): Problem {
  const raises = expression.kind === 'import' ? 'ImportError' : 'AttributeError';
  const error = port.error(reached, { at, raises, ...problem });
  return 'cell' in fate ? { ...error, evidence: fate.cell.evidence } : error;
}
