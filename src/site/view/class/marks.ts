import type { Difference } from '../../../schema/model.ts';
import type { Located } from '../located.ts';
import type { SignatureParts, Span } from '../signature-parts.ts';

/** The rules whose differences lie in one part of a signature. */
export const MARKED_RULES: ReadonlySet<string> = new Set([
  'renamed',
  'result-shape',
  'result-type',
  'keyword-name',
  'default-value',
  'parameter-type',
  'parameter-missing',
]);

/** The name of the parameter that a difference is about; its subject is `(types) name`. */
export function parameterOf({ subject }: Difference): string | undefined {
  return /\) (\S+)$/.exec(subject ?? '')?.[1];
}

function indexOfName({ form }: Located, name: string | undefined): number {
  return form.member.params?.findIndex((param) => param.name !== undefined && param.name === name) ?? -1;
}

/** Bindings rename and drop parameters, so a position is trusted only between lists of one length. */
function parameterIndex(difference: Difference, value: string, own: Located, line: readonly Located[]): number {
  const name = parameterOf(difference);
  const named = indexOfName(own, difference.rule === 'keyword-name' ? value : name);
  if (named >= 0) return named;
  const twin = line.find(
    (other) => other.parts.params.length === own.parts.params.length && indexOfName(other, name) >= 0,
  );
  if (twin) return indexOfName(twin, name);
  const sameLength = line.every((other) => other.parts.params.length === own.parts.params.length);
  return sameLength ? (difference.parameter ?? -1) : -1;
}

/** The part of a column's signature that a difference lies in, if it lies in one. */
export function differingPart(
  difference: Difference,
  columnId: string,
  own: Located,
  line: readonly Located[],
): Span | undefined {
  const value = difference.groups.find((group) => group.columns.includes(columnId))?.value;
  if (value === undefined) return undefined;
  const { name, result, params } = own.parts;
  const param = (): SignatureParts['params'][number] | undefined =>
    params[parameterIndex(difference, value, own, line)];
  switch (difference.rule) {
    case 'renamed':
      return name;
    case 'result-shape':
    case 'result-type':
      return result;
    case 'keyword-name':
      return param()?.name;
    case 'default-value':
      return param()?.default ?? param();
    case 'parameter-type':
      return param();
    case 'parameter-missing':
      return value === 'not taken' ? undefined : param();
    default:
      return undefined;
  }
}
