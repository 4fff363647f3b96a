import type { Passed } from '../infer/overloads.ts';
import { isOwnClass, type Reached, type Value } from '../infer/value.ts';

const PYTHON_NAMES = new Map([
  ['string', 'str'],
  ['map', 'dict'],
]);

/** An argument's type as Python code would name it; `?` where it is unknown. */
export function typeName(value: Value): string {
  if (value.kind === 'builtin') return PYTHON_NAMES.get(value.type) ?? value.type;
  if (value.kind === 'instance' && !isOwnClass(value.of)) return value.of.key.replaceAll('::', '.');
  if (value.kind === 'enum-value') return value.member.row?.key.replaceAll('::', '.') ?? '?';
  if (value.kind === 'list' || value.kind === 'tuple') return value.kind;
  return value.kind === 'none' ? 'None' : '?';
}

export function shapeOf(args: readonly Passed[]): string {
  return `(${args.map(({ keyword, value }) => (keyword ? `${keyword}=` : '') + typeName(value)).join(', ')})`;
}

/** The type as src/code names it. */
export function neutralName(value: Value): string | undefined {
  if (value.kind === 'builtin') return ['int', 'float', 'bool', 'string'].includes(value.type) ? value.type : undefined;
  if (value.kind === 'instance' && !isOwnClass(value.of)) return value.of.key;
  return value.kind === 'enum-value' ? enumName(value.member) : undefined;
}

/** A flags type goes by its enum. */
export function enumName({ row }: Reached): string | undefined {
  return row?.kind === 'flags' ? row.enum : row?.name;
}
