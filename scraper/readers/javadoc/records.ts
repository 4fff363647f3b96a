import type { ApiClass, ApiMember } from '../../../src/schema/snapshot.ts';
import { lastName } from '../../../src/util/names.ts';
import type { Header } from './header.ts';
import { moduleOfPackage } from './packages.ts';

const FLAGS_BASE = /^(?:[a-z.]+\.)?QFlags<([\w.]+)>$/;
const PACKAGE_PREFIX = /\b(?:[a-z]\w*\.){1,20}(?=[A-Z])/g;
/** What Java itself gives a class. */
const JAVA_SUPERTYPE =
  /^(?:Object|Cloneable|Comparable|Iterable|Iterator|Serializable|AutoCloseable|Closeable|Appendable|CharSequence|Runnable|Function|Number|List|Set|Queue|Deque|(?:Navigable)?Map|\w*(?:Exception|Error))(?:<|$)/;

/** A class is a record. An enum, flags or function type is a member of the class, or else the module, that holds it. */
export function recordOf(header: Header, members: ApiMember[]): { record: ApiClass; supplement: boolean } {
  const module = moduleOfPackage(header.packageName);
  const page = [...header.packageName.split('.').filter(Boolean), `${header.name}.html`].join('/');
  const held = typeMembers(header, members)?.map((member) => ({ ...member, page }));
  if (held) {
    const outer = header.name.split('.').slice(0, -1).join('.');
    const holder = outer
      ? { name: outer }
      : { name: module || header.packageName || header.name, kind: 'module' as const };
    return { record: { ...holder, module, members: held }, supplement: true };
  }
  const bases = header.supertypes
    .filter((type) => !/^javax?\./.test(type))
    .map((type) => type.replace(PACKAGE_PREFIX, ''))
    .filter((type) => !JAVA_SUPERTYPE.test(type));
  const record: ApiClass = {
    name: header.name,
    module,
    ...(header.packageName && { package: header.packageName }),
    ...(bases.length > 0 && { bases }),
    ...header.about,
    page,
    members,
  };
  return { record, supplement: false };
}

/** An enum that programs extend, such as `Qt.ItemDataRole`, is a nested class of constants. */
function holdsOnlyIntegers(members: ApiMember[]): boolean {
  const declared = members.filter(({ kind }) => kind !== 'constructor');
  const isConstant = ({ kind, result, qualifiers }: ApiMember): boolean =>
    kind === 'field' && result === 'int' && qualifiers?.includes('static') === true;
  return declared.length > 0 && declared.every(isConstant);
}

/** The methods of these types are the same for all of them, and no part of Qt. */
function typeMembers(header: Header, members: ApiMember[]): ApiMember[] | undefined {
  const { keyword, name, supertypes, about } = header;
  const own = lastName(name);
  if (header.isCallable) return [{ name: own, kind: 'typedef', ...about }];
  const flagsOf = FLAGS_BASE.exec(supertypes[0] ?? '')?.[1];
  if (flagsOf) return [{ name: own, kind: 'flags', enum: lastName(flagsOf), ...about }];
  if (keyword !== 'enum' && !(name !== own && holdsOnlyIntegers(members))) return undefined;
  const valueType = keyword === 'enum' ? own : 'int';
  const values = members
    .filter((member) => member.kind === 'field' && lastName(member.result ?? '') === valueType)
    .map(
      ({ result: _type, qualifiers: _qualifiers, ...value }): ApiMember => ({
        ...value,
        kind: 'enum-value',
        enum: own,
      }),
    );
  return [{ name: own, kind: 'enum', qualifiers: ['scoped'], ...about }, ...values];
}
