import { BINDINGS } from '../../../src/bindings/index.ts';
import type { ColumnId } from '../../../src/schema/columns.ts';
import type { MemberRow } from '../../../src/schema/model.ts';
import type { ApiMember } from '../../../src/schema/snapshot.ts';
import type { TypeName } from './program.ts';

const CPP_COLUMNS = ['qt6', 'qt5', 'qt4'] as const;
const NO_FIT = 1000;

export interface CppOverload {
  column: ColumnId;
  index: number;
  member: ApiMember;
}

export function cppOverloads(row: MemberRow): CppOverload[] {
  return CPP_COLUMNS.flatMap(
    (column) => row.columns[column]?.forms.map(({ member }, index) => ({ column, index, member })) ?? [],
  );
}

export function typeName(column: ColumnId, type: string | undefined): TypeName {
  return type === undefined ? 'unknown' : BINDINGS[column].neutralType(type).name;
}

function conversionCost(given: TypeName, column: ColumnId, declared: string | undefined): number {
  const wanted = typeName(column, declared);
  // A literal such as 2.5 is a double.
  if (given === wanted) return given === 'float' && /\b(?:c_)?float\b/.test(declared ?? '') ? 1 : 0;
  if (wanted === `${given}F` || (given === 'int' && wanted === 'float')) return 2;
  return (given === 'float' && wanted === 'int') || wanted === `${given}s` ? 3 : 10;
}

/** How badly arguments suit a member; 0 is a perfect fit. */
function cost(column: ColumnId, { params = [] }: ApiMember, types: readonly TypeName[]): number {
  const required = params.filter((param) => param.default === undefined).length;
  if (types.length < required || types.length > params.length) return NO_FIT;
  return types.reduce((sum, type, index) => sum + conversionCost(type, column, params[index]?.type), 0);
}

function cheapest<Item>(items: readonly Item[], costOf: (item: Item) => number): Item | undefined {
  return items.toSorted((a, b) => costOf(a) - costOf(b))[0];
}

/** A free function takes the receiver as its first argument. */
function operands(member: ApiMember, receiver: TypeName | undefined, args: readonly TypeName[]): readonly TypeName[] {
  const isFree = member.qualifiers?.includes('free') || member.kind === 'function';
  return receiver && isFree ? [receiver, ...args] : args;
}

/** The overload that C++ would call. */
export function chooseCppOverload(row: MemberRow, args: TypeName[], receiver?: TypeName): CppOverload | undefined {
  const costOf = ({ column, member }: CppOverload): number => cost(column, member, operands(member, receiver, args));
  const fitting = cppOverloads(row).filter((overload) => costOf(overload) < NO_FIT);
  return cheapest(fitting, costOf);
}

/** What the alignment pairs with a C++ overload in a column. Java and Rust have a form for each default left out. */
export function alignedMember(
  row: MemberRow,
  overload: CppOverload,
  column: ColumnId,
  args: TypeName[],
): ApiMember | undefined {
  const group = row.overloads.find((each) => each[overload.column]?.includes(overload.index));
  const members = group?.[column]?.flatMap((index) => row.columns[column]?.forms[index]?.member ?? []) ?? [];
  return cheapest(members, (member) => cost(column, member, args));
}
