import type { ClassEntry, Form } from '../../schema/model.ts';
import type { Parameter } from '../../schema/snapshot.ts';
import type { Api } from './api.ts';
import { isIntEnum, optionsOf, typeNamed } from './qt-values.ts';
import { type Builtin, type Class, isOwnClass, type Reached, type Value } from './value.ts';

/** An argument with what is known of it. An instance of the user's class stands as one of its Qt base. */
export interface Passed {
  at: number;
  keyword?: string;
  value: Value;
}

/** Stubs are loose, so anything short of a plain mismatch is `maybe`. */
export type Fit = 'yes' | 'maybe' | 'no';

export interface Trial {
  form: Form;
  fit: Fit;
  /** The parameter that each argument goes to. */
  params: (Parameter | undefined)[];
  /** Why it does not fit: the number of arguments, or one argument's keyword or type. */
  fault?: { about: 'too-many' | 'too-few' } | { about: 'keyword' | 'type'; argument: number };
}

/** A function in one column: its overloads and the class that declares them. */
export interface Callee {
  api: Api;
  owner: ClassEntry;
  forms: Form[];
  /** A QObject's constructor also takes the names of its properties and signals. */
  takesKeyword?(name: string): boolean;
}

const ACCEPTS: Record<Builtin, string[]> = {
  int: ['int', 'float', 'bool'],
  bool: ['bool', 'int', 'float'],
  float: ['float'],
  string: ['string'],
  bytes: ['bytes'],
  map: ['map'],
  callable: ['callable'],
};
const PLAIN_TYPES = new Set([...Object.keys(ACCEPTS), 'list', 'tuple']);

function best(fits: Fit[]): Fit {
  return fits.includes('yes') ? 'yes' : fits.includes('maybe') ? 'maybe' : 'no';
}

/** Whether text passes for bytes, or bytes for text. */
function fitOfText(given: Builtin, name: string, { api, owner }: Callee): boolean {
  if (name === 'list' || (name === 'int' && api.traits.declaresCharAsInt && owner.key === 'QByteArray')) return true;
  if (given === 'string') return name === 'bytes' && api.traits.takesTextForBytes;
  return name === 'string' && api.traits.takesBytesForText;
}

function fitOfPlain(value: Value, name: string, callee: Callee): Fit {
  const { api } = callee;
  if (value.kind === 'enum-value') {
    if (name !== 'int' && name !== 'bool' && name !== 'float') return 'no';
    return isIntEnum(api, value.member) === false ? 'no' : 'maybe';
  }
  if (value.kind !== 'builtin') {
    // Qt's containers and byte arrays pass for Python's.
    const entry = value.kind === 'instance' && !isOwnClass(value.of) && value.of;
    const isContainer = !entry || !api.knowsMembers(entry) || api.find({ entry, isInstance: true }, '__getitem__');
    return isContainer && ['list', 'tuple', 'bytes', 'string'].includes(name) ? 'maybe' : 'no';
  }
  if (ACCEPTS[value.type].includes(name)) return 'yes';
  if (value.type === 'float') return name === 'int' && api.traits.truncatesFloats ? 'maybe' : 'no';
  return (value.type === 'string' || value.type === 'bytes') && fitOfText(value.type, name, callee) ? 'maybe' : 'no';
}

function enumNameOf({ row }: Reached): string | undefined {
  return row?.kind === 'flags' ? row.enum : row?.name;
}

function fitOfEnum(value: Value, wanted: Reached, api: Api): Fit {
  const takesInts = api.traits.takesIntsForEnums;
  if (value.kind === 'builtin') return takesInts && (value.type === 'int' || value.type === 'bool') ? 'maybe' : 'no';
  if (value.kind !== 'enum-value') return 'no';
  const [given, expected] = [enumNameOf(value.member), enumNameOf(wanted)];
  if (given === expected) return 'yes';
  const isGone = value.member.row?.columns[api.column.id]?.status !== 'present';
  return takesInts || isGone || !given || !expected ? 'maybe' : 'no';
}

function fitOfClass(value: Value, wanted: Class, api: Api, mayConvert: boolean): Fit {
  if (isOwnClass(wanted) || !api.knowsMembers(wanted)) return 'maybe';
  if (value.kind === 'instance' && !isOwnClass(value.of)) {
    if (api.lineage(value.of).includes(wanted)) return 'yes';
    // What Qt returns may be of a class derived from the one that it declares.
    if (api.lineage(wanted).includes(value.of) || !api.knowsMembers(value.of)) return 'maybe';
  }
  const converts = mayConvert && api.traits.convertsArguments && isCopyable(wanted, api);
  const forms = converts ? constructorsOf(wanted, api) : [];
  const trials = tryOverloads({ api, owner: wanted, forms }, [{ at: 0, value }], false);
  return trials.some(({ fit }) => fit !== 'no') ? 'maybe' : 'no';
}

function isCopyable(entry: ClassEntry, api: Api): boolean {
  return !api.lineage(entry).some(({ key }) => key === 'QObject');
}

function constructorsOf(entry: ClassEntry, api: Api): Form[] {
  return entry.members.find(({ kind }) => kind === 'constructor')?.columns[api.column.id]?.forms ?? [];
}

function fitOf(value: Value, { type }: Parameter, callee: Callee, mayConvert: boolean): Fit {
  const { api, owner } = callee;
  const isJudged = ['builtin', 'instance', 'enum-value'].includes(value.kind);
  if (!type || !isJudged) return 'maybe';
  const fits = optionsOf(type).map(({ name }): Fit => {
    if (PLAIN_TYPES.has(name)) return fitOfPlain(value, name, callee);
    const wanted = typeNamed(api, name, type, owner);
    if (wanted.kind === 'enum') return fitOfEnum(value, wanted.member, api);
    return wanted.kind === 'class' ? fitOfClass(value, wanted.of, api, mayConvert) : 'maybe';
  });
  return best(fits);
}

/** Python bindings take only optional arguments by keyword. */
export function takesByKeyword({ default: preset, passing }: Parameter): boolean {
  return passing === 'keyword-only' || (preset !== undefined && !passing);
}

export function positionalOf({ member }: Form): Parameter[] {
  return member.params?.filter(({ passing }) => !passing || passing === 'positional-only') ?? [];
}

function tryForm(form: Form, callee: Callee, args: readonly Passed[], mayConvert: boolean): Trial {
  const declared = form.member.params;
  if (!declared) return { form, fit: 'maybe', params: [] };
  const positional = positionalOf(form);
  const rest = (kind: Parameter['passing']): Parameter | undefined => declared.find(({ passing }) => passing === kind);
  const named = (keyword: string): Parameter | undefined =>
    declared.find(
      (param) =>
        param.name === keyword &&
        (takesByKeyword(param) || (callee.api.traits.takesRequiredByKeyword && !param.passing)),
    );
  const params = args.map(({ keyword }, index) =>
    keyword ? (named(keyword) ?? rest('keywords')) : (positional[index] ?? rest('variadic')),
  );
  const failed = (fault: Trial['fault']): Trial => ({ form, fit: 'no', params, fault });
  if (args.some(({ keyword }, index) => !keyword && !params[index])) return failed({ about: 'too-many' });
  const fits = args.map(({ value }, index) => {
    const param = params[index];
    return param && param.passing !== 'keyword-only' ? fitOf(value, param, callee, mayConvert) : 'maybe';
  });
  if (fits.includes('no')) return failed({ about: 'type', argument: fits.indexOf('no') });
  const stray = args.findIndex(({ keyword }, index) => keyword && !params[index] && !callee.takesKeyword?.(keyword));
  if (stray >= 0) return failed({ about: 'keyword', argument: stray });
  const isMissing = (param: Parameter): boolean =>
    param.default === undefined &&
    !params.includes(param) &&
    !args.some(({ keyword }) => keyword && keyword === param.name);
  if (positional.some(isMissing)) return failed({ about: 'too-few' });
  return { form, fit: fits.includes('maybe') ? 'maybe' : 'yes', params };
}

export function tryOverloads(callee: Callee, args: readonly Passed[], mayConvert = true): Trial[] {
  return callee.forms.map((form) => tryForm(form, callee, args, mayConvert));
}

/** The overloads that a call may go to: those that are sure to fit, or else those that might. */
export function chosen(trials: readonly Trial[]): Trial[] {
  const sure = trials.filter(({ fit }) => fit === 'yes');
  return sure.length > 0 ? sure : trials.filter(({ fit }) => fit === 'maybe');
}
