import { BINDINGS } from '../../bindings/index.ts';
import { isColumnId } from '../../schema/columns.ts';
import type { MemberRow } from '../../schema/model.ts';
import type { Hole } from '../../schema/use.ts';
import { findKey, isHeldByPointer, splitKey } from '../find.ts';
import { cppOverloads } from '../overloads.ts';
import { argumentPlaceholders, isValue, receiverPlaceholder, variableName } from '../placeholders.ts';
import type { Target } from '../write.ts';
import type { At, Choice } from './choose.ts';

/** How the old key is used: its receiver, and its arguments unless it is only named. */
export interface OldUse {
  receiver?: Hole;
  args?: Hole[];
  /** The receiver is a placeholder, so a signal is shown connected. */
  isExample?: boolean;
}

/** The old member's first form in the target's language, else in C++. */
function oldForm(row: MemberRow, target: Target): Hole[] {
  const { language } = BINDINGS[target.column.binding];
  const cpp = cppOverloads(row).find(({ member }) => member.params);
  for (const [id, { forms }] of Object.entries(row.columns).reverse()) {
    const form = forms.find(({ member }) => member.params)?.member;
    if (form && isColumnId(id) && BINDINGS[id].language === language && language !== 'cpp') {
      return argumentPlaceholders(form, id, target, cpp?.member);
    }
  }
  return cpp ? argumentPlaceholders(cpp.member, cpp.column, target) : [];
}

function argumentsOf(
  { replacement: { takes } }: Choice,
  row: MemberRow | undefined,
  target: Target,
  at: At,
): Hole[] | undefined {
  if (row?.kind === 'signal') return undefined;
  const declared =
    takes &&
    Object.entries(takes).map(([name, type]): Hole => {
      const text = variableName(name, target.column.binding);
      return { kind: 'hole', text, type, pointer: isHeldByPointer(type, target.entryOf) };
    });
  if (at.args)
    return at.args.map((hole, index) => ({
      ...declared?.[index],
      ...hole,
      type: declared?.[index]?.type ?? hole.type,
    }));
  return declared ?? (row && !isValue(row) && row.kind !== 'property' ? oldForm(row, target) : undefined);
}

/** The caller's holes, or else placeholders. */
export function oldUseOf(choice: Choice, target: Target, at: At): OldUse {
  const [classKey] = splitKey(choice.old);
  const isClass = target.entryOf(choice.old) !== undefined;
  const row = isClass ? undefined : findKey(target.entryOf, choice.old)?.row;
  const args = argumentsOf(choice, row, target, at);
  const isOfObject = row ? row.kind === 'field' || !(isValue(row) || row.kind === 'constructor') : !isClass;
  if (!isOfObject || target.entryOf(classKey)?.kind !== 'class') return { args };
  const placeholder = receiverPlaceholder(classKey, target, args ?? []);
  if (at.receiver) return { receiver: { pointer: placeholder.pointer, ...at.receiver, type: classKey }, args };
  const isStatic = Object.values(row?.columns ?? {}).some(
    ({ forms }) => forms.length > 0 && forms.every(({ member }) => member.qualifiers?.includes('static')),
  );
  return isStatic ? { args } : { receiver: placeholder, args, isExample: true };
}

/** By their names in an expression: `$this`, and those that the entry gives the arguments. */
export function namedHoles({ replacement }: Choice, { receiver, args = [] }: OldUse): Map<string, Hole> {
  const holes = new Map<string, Hole>(receiver ? [['$this', receiver]] : []);
  for (const [index, name] of Object.keys(replacement.takes ?? {}).entries()) {
    const hole = args[index];
    if (hole) holes.set(`$${name}`, hole);
  }
  return holes;
}

/** Whether a template evaluates each hole that may have an effect just once, and in the old order. */
export function keepsEffects(template: string, holes: ReadonlyMap<string, Hole>): boolean {
  const active = [...holes]
    .filter(([, { text }]) => /\(|:=|\+\+|--|\b(?:await|yield)\b/.test(text))
    .map(([name]) => name);
  return String(template.match(/\$\w+/g)?.filter((name) => active.includes(name)) ?? []) === String(active);
}

/** A keyword or starred argument has no place of its own in another call. */
export function isPositional({ text }: Hole): boolean {
  return !/^(?:\w+\s*=(?!=)|\*)/.test(text);
}
