import type { Form } from '../../../schema/model.ts';

const PARAMETER_NAME = /(?<=[(, *&])(\w+)(?:: |(?=[,)]))/g;
const NULLABLE = /Optional\[([\w.]+)\]| \| None/g;
const PLACEHOLDER_NAME = /(?<=[( ])(?:arg__\d+|a\d+): (?![^,]* = )/g;
const UNION = /Union\[([\w., ]+)\]/g;
const UNSTATED = /, \/|(?<= = )(?:\.\.\.|None)| /g;

export function withoutNullability(signature: string): string {
  return signature.replace(NULLABLE, '$1');
}

/** Some stubs write `Self` where others name the class. */
export function withoutSelf(form: Form, className: string): Form {
  if (!form.signature.includes('Self')) return form;
  return { ...form, signature: form.signature.replace(/(?<=[ [(])Self\b(?!\()/g, () => className) };
}

/** A generator's `arg__1: QSize` says no more than `QSize`. */
export function withoutPlaceholders(signature: string): string {
  return signature.replace(PLACEHOLDER_NAME, '');
}

/**
 * A declaration less what changes no call: the names of required parameters, and how a stub marks None.
 * Columns of one shape share a cell, unless a difference is marked in it.
 */
export function callShape({ signature, member: { params } }: Form): string {
  if (!params?.length && !signature.includes('[') && !signature.includes('|')) return signature.replaceAll(' ', '');
  const isRequired = (word: string): boolean => !!params?.some((each) => each.name === word && !each.default);
  const spelled = signature.replace(UNION, (_, types: string) => types.replaceAll(',', ' |'));
  const unnamed = params?.length
    ? spelled.replace(PARAMETER_NAME, (whole, word: string) => (isRequired(word) ? '' : whole))
    : spelled;
  return withoutNullability(unnamed).replace(UNSTATED, '');
}
