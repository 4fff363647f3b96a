import type { ApiClass, ApiMember } from '../../schema/snapshot.ts';
import { isJambi4 } from './classes.ts';

/** An enum to which programs add values, such as `Qt.ItemDataRole`, is a nested class of `int` constants. */
function enumOf({ name, members }: ApiClass): { outer: string; members: ApiMember[] } | undefined {
  const [outer, inner] = name.split('.');
  const values = members.filter(({ kind }) => kind !== 'constructor');
  const isConstant = ({ kind, result, qualifiers }: ApiMember): boolean =>
    kind === 'field' && result === 'int' && (qualifiers?.includes('static') ?? false);
  if (!outer || !inner || values.length === 0 || !values.every(isConstant)) return undefined;
  const asValues = values.map((value): ApiMember => ({ name: value.name, kind: 'enum-value', enum: inner }));
  return { outer, members: [{ name: inner, kind: 'enum', qualifiers: ['scoped'] }, ...asValues] };
}

/** The generator gives the values of an unnamed enum an enum of their own, `enum_1`, which is no name of Qt's. */
function isInventedEnum({ kind, name }: ApiMember): boolean {
  return kind === 'enum' && /^enum_\d+$/.test(name);
}

/** Puts what Qt Jambi 4's jar declares in the shape of the C++ classes. */
export function regroupJambi4(records: readonly ApiClass[]): ApiClass[] {
  const enums = new Map(records.filter(isJambi4).map((record) => [record, enumOf(record)]));
  const found = [...enums.values()].flatMap((each) => each ?? []);
  return records
    .filter((record) => !enums.get(record))
    .map((record) => ({
      ...record,
      // `xml.QXmlStreamReader` only extends `core.QXmlStreamReader`, and a source keeps one class of a name.
      ...(record.bases?.includes(record.name) && { partial: 'its members are in a base class that was not read' }),
      members: [
        ...record.members.filter((member) => !isInventedEnum(member)),
        ...found.flatMap(({ outer, members }) => (outer === record.name ? members : [])),
      ],
    }));
}
