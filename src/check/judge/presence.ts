import { cellOf } from '../../model/cells.ts';
import type { ClassCell, MemberCell } from '../../schema/model.ts';
import { lastName } from '../../util/names.ts';
import { OMNIBUS_MODULE } from '../infer/api.ts';
import { qtAttribute } from '../infer/qt-values.ts';
import type { Reached } from '../infer/value.ts';
import { adviceOn } from './advice.ts';
import type { Port, Problem } from './port.ts';
import { needsEnumNames } from './unread.ts';

/** How the code names a symbol. */
interface Mention {
  at: number;
  form: 'import' | 'name' | 'attribute';
  /** For an attribute, what stands before the last dot, if that is a plain dotted name. */
  receiver?: string | undefined;
  /** Whether it is called without arguments. */
  isCalledBare?: boolean;
}

/** Whether the target has a symbol under the name, and in the place, at which the code looks for it. */
export function judgePresence(port: Port, reached: Reached, mention: Mention): Problem[] {
  const { holder, name, entry, row } = reached;
  const { target } = port;
  if (qtAttribute(target, holder, name) || ('entry' in holder && !port.keeps(holder.entry))) return [];
  const known = row ? cellOf(entry, row, target.column.id) : entry.columns[target.column.id];
  const cell = known?.status === 'unknown' ? inferredCell(port, reached) : known;
  if (!cell) {
    port.unknown.add((row ?? entry).key);
    return [];
  }
  const raises = mention.form === 'import' ? 'ImportError' : 'AttributeError';
  const problems = cell.status === 'present' ? respelled(port, reached, cell, mention) : [];
  const found = problems.length > 0 ? problems : absent(port, reached, cell, mention);
  return found.map((each) => ({ ...each, raises, evidence: cell.evidence }));
}

/** What follows from the rest of the data where it does not cover a symbol. */
function inferredCell({ source, target }: Port, { entry, row, name }: Reached): ClassCell | undefined {
  const present = { status: 'present', evidence: 'inferred' } as const;
  if (row) {
    const isLeftBare = row.kind === 'enum-value' && row.enum && !name.includes('.') && needsEnumNames(target);
    return isLeftBare ? { ...present, names: [`${row.enum}.${name}`] } : undefined;
  }
  // Its old module was read whole without it, and another column has it in one that was not.
  const module = Object.values(entry.columns).findLast(
    (cell) => cell.module && !target.catalogue.modules.includes(cell.module),
  )?.module;
  const hasLeft = module && source.knowsMembers(entry) && target.qtMajor > source.qtMajor && !entry.key.includes('::');
  return hasLeft ? { ...present, names: [name], module } : undefined;
}

function absent(port: Port, reached: Reached, cell: ClassCell | MemberCell, mention: Mention): Problem[] {
  const { entry, row, name, holder } = reached;
  const { label } = port.target.column;
  // An enum that is gone is reported where it is named.
  if (name.includes('.') && !port.target.find(holder, name.split('.')[0] ?? '')) return [];
  const rule = port.changesOf(reached).find(({ after }) => after === 'absent')?.finding.rule ?? 'absent';
  const { key } = row ?? entry;
  const lostBase =
    cell.status === 'present' && 'entry' in holder && `${holder.entry.key} does not derive from ${entry.key}`;
  const reason = lostBase || (port.keeps(entry) || !row ? cell.reason : undefined);
  const twin = twinOf(port, reached);
  // A Python enum has no empty value but by number.
  const empty = row?.kind === 'flags' && mention.isCalledBare ? '(0)' : '';
  const advice = twin ? `Write ${spelled(mention, name, twin)}${empty}` : adviceOn(port, key);
  const message = `${key} is absent in ${label}${reason ? `: ${reason}` : ''}.`;
  return [port.error(reached, { rule, at: mention.at, message, advice })];
}

/** What the target has in the same place that is the same thing: a flags type's enum, or an enum value's alias. */
function twinOf({ target }: Port, { entry, row, holder }: Reached): string | undefined {
  if (row?.kind === 'flags') return row.enum && target.find(holder, row.enum) ? row.enum : undefined;
  if (row?.kind !== 'enum-value') return undefined;
  // PySide2's stubs alone have the numbers of what Qt 6 dropped.
  const numberOf = (value: typeof row): string | undefined =>
    target.catalogue.declarations(entry, value, 'pyside2')[0]?.value;
  const aliases = entry.members.filter(
    (other) => other.enum === row.enum && numberOf(row) && numberOf(other) === numberOf(row),
  );
  const names = aliases
    .map((alias) => `${alias.enum}.${lastName(alias.key)}`)
    .filter((name) => target.find(holder, name));
  return names.length === 1 ? names[0] : undefined;
}

/** The code as it should read, with `replacement` in the place of `name`. */
function spelled({ receiver }: Mention, name: string, replacement: string): string {
  // In `Qt.Key.Key_A`, the receiver already holds the first part of the name.
  const before = name.includes('.') ? receiver?.split('.').slice(0, -1).join('.') : receiver;
  return before ? `${before}.${replacement}` : replacement;
}

function respelled(port: Port, reached: Reached, cell: ClassCell | MemberCell, mention: Mention): Problem[] {
  const { holder, name, row, entry } = reached;
  const { target } = port;
  const { label } = target.column;
  const { key } = row ?? entry;
  const usable = cell.names.filter(
    (each) => 'module' in holder || cell.evidence === 'inferred' || target.find(holder, each),
  );
  const names = usable.length > 0 ? usable : cell.names;
  const scoped = names.find((each) => each.endsWith(`.${name}`));
  const newName = names.includes(name) ? name : (scoped ?? names[0] ?? name);
  const home = homeOf(reached, cell);

  if (home && 'module' in holder && !(home === holder.module || holder.module === OMNIBUS_MODULE)) {
    return [moved(port, reached, mention, home, newName)];
  }
  if ('entry' in holder && home && home === cell.module) return [moved(port, reached, mention, home, newName)];
  if (newName === name || (usable.length === 0 && 'entry' in holder)) return [];
  // An enum cannot be imported from; it is imported itself.
  const imported =
    mention.form === 'import' && scoped ? `Import ${scoped.split('.')[0]}, and write ${scoped}` : undefined;
  const advice = imported ?? `Write ${spelled(mention, name, newName)}`;
  if (!scoped) {
    return [
      port.error(reached, {
        rule: 'renamed',
        at: mention.at,
        message: `${name} is spelled ${newName} in ${label}.`,
        advice,
      }),
    ];
  }
  const where = 'entry' in holder && holder.isInstance && target.isPySide ? 'On an instance, ' : '';
  const message = `${where}${key} is reached only as ${scoped} in ${label}.`;
  return [port.error(reached, { rule: 'enum-scoping', at: mention.at, message, advice })];
}

/** Where the target keeps what may be at the top of a module: `QtGui`, or `QtCore.Qt`. Undefined for a plain member. */
function homeOf({ entry, row, holder }: Reached, cell: ClassCell | MemberCell): string | undefined {
  if (!row) return entry.key.includes('::') ? undefined : cell.module;
  if (entry.kind === 'module' || ('owner' in cell && cell.owner && entry.key === 'Qt')) return cell.module;
  return 'module' in holder ? `${cell.module}.${entry.key}` : undefined;
}

function moved(port: Port, reached: Reached, mention: Mention, home: string, name: string): Problem {
  const { packageName, column } = port.target;
  const { holder, row, entry } = reached;
  const [module, scope] = home.split('.');
  const from = 'module' in holder ? holder.module : entry.key;
  const message = `${(row ?? entry).key} is in ${home} in ${column.label}, not in ${from}.`;
  const imported = `Import ${scope ?? name} from ${packageName}.${module}${scope ? `, and write ${scope}.${name}` : ''}`;
  const advice = mention.form === 'attribute' ? `Write ${home}.${name}` : imported;
  return port.error(reached, { rule: 'moved-module', at: mention.at, message, advice });
}

/** That a symbol as a whole is deprecated in the target. */
export function judgeDeprecation(port: Port, reached: Reached, at: number): Problem[] {
  return port
    .changesOf(reached)
    .filter(({ difference }) => difference.rule === 'deprecated' && difference.overload === undefined)
    .map(({ finding }) => ({ ...finding, at, advice: finding.advice ?? adviceOn(port, finding.key) }));
}
