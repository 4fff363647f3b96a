import type { NeutralType } from '../../bindings/binding.ts';
import { hasIntEnums, withoutModule } from '../../bindings/python/traits.ts';
import { neutralPythonType } from '../../bindings/python/types.ts';
import type { ClassEntry } from '../../schema/model.ts';
import { lastName } from '../../util/names.ts';
import { type Api, OMNIBUS_MODULE } from './api.ts';
import { remembered } from './memo.ts';
import {
  agreed,
  type Builtin,
  builtin,
  instanceOf,
  isOwnClass,
  NONE,
  type Reached,
  UNKNOWN,
  type Value,
} from './value.ts';

const BUILTINS: readonly string[] = ['int', 'float', 'bool', 'string', 'bytes', 'map', 'callable'] satisfies Builtin[];

const parsedTypes = new Map<string, NeutralType>();

/** The types that an annotation allows, `None` apart. */
export function optionsOf(annotation: string): NeutralType[] {
  const type = parsedTypes.get(annotation) ?? neutralPythonType(annotation);
  parsedTypes.set(annotation, type);
  return [type, ...(type.alternatives ?? [])];
}

/** What `holder.name` is, if the column has it. */
export const qtAttribute = remembered((api, holder, name): Value | undefined => {
  const symbol = api.find(holder, name);
  if (!symbol) return undefined;
  const reached = { entry: symbol.entry, row: symbol.row, holder, name };
  return { reached, ...agreed([valueOfSymbol(api, reached)]) };
});

function valueOfSymbol(api: Api, member: Reached): Value {
  const { entry, row } = member;
  if (!row) return { kind: 'class', of: entry };
  const declared = api.forms(member, member.name.split('.').at(-1) ?? '').map((form) => form.member);
  const kind = declared.find((each) => each.kind === 'signal')?.kind ?? declared[0]?.kind;
  if (kind === 'signal') return { kind, member };
  if (kind === 'enum' || kind === 'flags') return { kind: 'enum', member };
  if (kind === 'enum-value') {
    const enumName = declared[0]?.enum;
    return enumName ? instanceOf(agreed([qtAttribute(api, member.holder, enumName) ?? UNKNOWN])) : builtin('int');
  }
  const isData = kind === 'field' || kind === 'property' || kind === 'typedef';
  return isData ? valueOfType(api, declared[0]?.result, entry) : { kind: 'method', member };
}

/** A value of the type that a member of `owner` declares. */
export function valueOfType(api: Api, annotation: string | undefined, owner: ClassEntry): Value {
  if (!annotation) return UNKNOWN;
  const convert = (type: NeutralType): Value => {
    const { name, args = [], alternatives = [] } = type;
    if (alternatives.length > 0) return agreed([{ name, args }, ...alternatives].map(convert));
    if (name === 'void') return NONE;
    if (name === 'list') return { kind: 'list', element: agreed(args.map(convert)) };
    if (name === 'tuple') return { kind: 'tuple', items: args.map(convert) };
    if (BUILTINS.includes(name)) return builtin(name as Builtin);
    return instanceOf(typeNamed(api, name, annotation, owner));
  };
  return convert(optionsOf(annotation)[0] as NeutralType);
}

/** The class or enum whose last name is `name`, by the way in which `annotation` spells it. */
export function typeNamed(api: Api, name: string, annotation: string, owner: ClassEntry): Value {
  if (name === 'Self' || (name === lastName(owner.key) && owner.kind !== 'module')) return { kind: 'class', of: owner };
  const spelled = annotation.match(/[\w.]+/g)?.find((path) => path === name || path.endsWith(`.${name}`)) ?? name;
  return typeAt(api, { entry: owner, isInstance: false }, spelled);
}

/** A dotted name, which starts at the top of a module or else in `holder`. */
const typeAt = remembered((api, holder, path): Value => {
  const [first = '', ...rest] = withoutModule(path).split('.');
  const own = 'entry' in holder ? holder.entry.columns[api.column.id]?.module : holder.module;
  const entry = api.classNamed(first, /\b(Qt[A-Z3]\w*)\./.exec(path)?.[1] ?? own);
  const top: Value | undefined = entry
    ? { kind: 'class', of: entry }
    : (qtAttribute(api, holder, first) ?? qtAttribute(api, { module: OMNIBUS_MODULE }, first));
  return rest.reduce<Value>((type, part) => {
    const outer = type.kind === 'class' && !isOwnClass(type.of) && type.of;
    return (outer && qtAttribute(api, { entry: outer, isInstance: false }, part)) || UNKNOWN;
  }, top ?? UNKNOWN);
});

/** Whether the values of an enum are `int`s. */
export function isIntEnum(api: Api, { entry, row }: Reached): boolean | undefined {
  if (hasIntEnums(api.column)) return true;
  const enumRow = row?.kind === 'flags' ? entry.members.find(({ name }) => name === row.enum) : row;
  const base = enumRow?.columns[api.column.id]?.forms[0]?.member.implements;
  return base ? /int/i.test(base) : undefined;
}
