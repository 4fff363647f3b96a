import { BINDINGS } from '../bindings/index.ts';
import type { ColumnId } from '../schema/columns.ts';
import type { MemberRow } from '../schema/model.ts';
import type { ApiMember } from '../schema/snapshot.ts';
import type { TypeName } from '../schema/use.ts';
import { lastName } from '../util/names.ts';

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

/** Whether a member takes so many arguments. One whose source does not give its parameters may. */
export function fits({ params }: ApiMember, args: readonly TypeName[]): boolean {
  if (!params || params.some(({ passing }) => passing === 'variadic')) return true;
  return args.length >= params.filter((param) => param.default === undefined).length && args.length <= params.length;
}

/** How badly arguments suit a member; 0 is a perfect fit. */
function cost(column: ColumnId, { params = [] }: ApiMember, types: readonly TypeName[]): number {
  const required = params.filter((param) => param.default === undefined).length;
  if (types.length < required || types.length > params.length) return NO_FIT;
  return types.reduce((sum, type, index) => sum + conversionCost(lastName(type), column, params[index]?.type), 0);
}

function cheapest<Item>(items: readonly Item[], costOf: (item: Item) => number): Item | undefined {
  return items.toSorted((a, b) => costOf(a) - costOf(b))[0];
}

/** A free function takes the receiver as its first argument. */
function operands(member: ApiMember, receiver: TypeName | undefined, args: readonly TypeName[]): readonly TypeName[] {
  const isFree = member.qualifiers?.includes('free') || member.kind === 'function';
  return receiver && isFree ? [receiver, ...args] : args;
}

/** The overload that C++ would call. `line` narrows the choice to one of the row's overloads. */
export function chooseCppOverload(
  row: MemberRow,
  args: TypeName[],
  receiver?: TypeName,
  line?: number,
): CppOverload | undefined {
  const costOf = ({ column, member }: CppOverload): number => cost(column, member, operands(member, receiver, args));
  const isInLine = ({ column, index }: CppOverload): boolean =>
    line === undefined || row.overloads[line]?.[column]?.includes(index) === true;
  const fitting = cppOverloads(row).filter((overload) => isInLine(overload) && costOf(overload) < NO_FIT);
  // A property shares its row with its getter, and cannot be called.
  return cheapest(
    fitting.filter(({ member }) => member.kind !== 'property'),
    costOf,
  );
}

/** The form that suits the arguments best. Java and Rust have one for each default left out. */
export function bestForm(members: readonly ApiMember[], column: ColumnId, args: TypeName[]): ApiMember | undefined {
  return cheapest(members, (member) => cost(column, member, args));
}

/** What the alignment pairs with a C++ overload in a column. */
export function alignedMembers(row: MemberRow, overload: CppOverload, column: string): ApiMember[] {
  const group = row.overloads.find((each) => each[overload.column]?.includes(overload.index));
  return group?.[column]?.flatMap((index) => row.columns[column]?.forms[index]?.member ?? []) ?? [];
}
