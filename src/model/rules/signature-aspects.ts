import type { NeutralType } from '../../bindings/binding.ts';
import type { Side } from '../align/side.ts';
import type { ParameterRow } from '../signatures/parameter-table.ts';
import { AFFINITY, describeType, isWildcard, type TypeSystem } from '../signatures/types.ts';
import type { Aspect, Change, End, OverloadView, RowView } from './rule.ts';

/** An aspect for each parameter of each overload. */
export function parameterAspects(
  { overloads }: RowView,
  about: string,
  valuesFor: (parameter: ParameterRow, overload: OverloadView) => Map<Side, string> | undefined,
): Aspect[] {
  return overloads.flatMap((overload) =>
    overload.rows.flatMap((parameter): Aspect[] => {
      const values = valuesFor(parameter, overload);
      if (!values || values.size < 2) return [];
      const subject = `${overload.subject} ${parameter.name}`;
      return [
        {
          about: `${about} ${parameter.name}`,
          values,
          subject,
          overload: overload.index,
          parameter: parameter.position,
        },
      ];
    }),
  );
}

/** Gives types that are the same but for idiom one description. A type that could be anything gets none. */
export function clusterTypes(typed: Iterable<[Side, NeutralType]>, types: TypeSystem): Map<Side, string> {
  const clusters: NeutralType[] = [];
  const values = new Map<Side, string>();
  for (const [side, type] of typed) {
    if (isWildcard(type) || type.alternatives?.some(isWildcard)) continue;
    const cluster = clusters.find((other) => types.affinity(type, other) > AFFINITY.none);
    if (!cluster) clusters.push(type);
    values.set(side, describeType(cluster ?? type));
  }
  return values;
}

export function parameterName({ difference }: Change): string {
  return difference.subject?.split(' ').at(-1) ?? '';
}

/** The overload that a change concerns, as one end declares it. */
export function signatureAt({ row, difference }: Change, { column }: End): string | undefined {
  const indexes = row?.overloads[difference.overload ?? -1]?.[column.id] ?? [];
  const signatures = indexes.flatMap((index) => row?.columns[column.id]?.forms[index]?.signature ?? []);
  return signatures.sort((a, b) => b.length - a.length)[0];
}

export function callAdvice(change: Change): string | undefined {
  const signature = signatureAt(change, change.to);
  return signature && `Call it as ${signature}`;
}
