import type { ApiMember } from '../../schema/snapshot.ts';
import { lastName } from '../../util/names.ts';
import type { QtMember } from '../api.ts';
import type { Translation } from '../translation.ts';
import type { Value } from '../value.ts';

const PLAIN: Partial<Record<Value['type']['kind'], RegExp>> = {
  bool: /^bool$/,
  int: /^(?:c_(?:u?int|u?long(?:long)?|u?short)|[iu](?:16|32|64|size))$/,
  float: /^(?:c_double|c_float|f32|f64)$/,
  null: /\bPtr</,
};

function takes(t: Translation, parameter: string, { type, text }: Value): boolean {
  const names: string[] = parameter.match(/\w+/g) ?? [];
  if (text.startsWith('&mut ')) return parameter.startsWith('*mut ');
  if (type.kind === 'int' && names.includes('QFlags')) return true;
  if (type.kind === 'string') return names.includes('QString');
  if (type.kind === 'class') return names.some((key) => key === lastName(type.key) || t.fitter.isA(type, { key }));
  return PLAIN[type.kind]?.test(parameter.replace(/^.*::/, '')) ?? names.some((name) => name === lastName(type.key));
}

/** Rust has a name for each overload and converts nothing, so only a form that takes just these arguments will compile. */
export function exactForm(
  t: Translation,
  member: QtMember,
  preferred: ApiMember | undefined,
  args: readonly Value[],
): ApiMember | undefined {
  const forms = t.api
    .targetCell(member)
    .forms.map((form) => form.member)
    .filter(({ kind }) => kind !== 'slot');
  const isUsual = ({ params = [] }: ApiMember): number =>
    Number(params.every(({ type = '' }) => !/\b(?:c_u\w+|c_long\w*|c_short|[iu]\d+)\b/.test(type)));
  const fitting = forms.filter(
    ({ params = [] }) =>
      params.length === args.length && args.every((arg, index) => takes(t, params[index]?.type ?? '', arg)),
  );
  return fitting.toSorted((a, b) => isUsual(b) - isUsual(a) || Number(b === preferred) - Number(a === preferred))[0];
}
