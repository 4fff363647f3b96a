import { TAKE_TEXT_FOR_CHARS } from '../../bindings/python/characters.ts';
import { replacementFor, type Use } from '../../code/index.ts';
import type { ApiMember } from '../../schema/snapshot.ts';
import type { Overload, QtMember } from '../api.ts';
import type { Translation } from '../translation.ts';
import { bare, isNumber, isOut, pointee, type Type, UNKNOWN } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { type Fragment, plainPlace, type Value } from '../value.ts';
import { callables } from './callables.ts';
import { asBytes, converted } from './convert.ts';
import { exactForm } from './exact-form.ts';
import { holeOf, useOf } from './holes.ts';
import { type Out, withResults } from './results.ts';

export interface QtCall {
  member: QtMember;
  /** The key to write it by, which for a static function has the class that it was named through. */
  key: string;
  receiver?: Value | undefined;
  args: readonly Value[];
}

/** Says where Qt 6 gives another result for code that was written for Qt 5. */
function noteSilentChanges(t: Translation, { row }: QtMember): void {
  const { from, binding } = t.setting;
  if (from === binding.cppColumn) return;
  for (const { behaviour, cause, groups, pattern } of row.differences) {
    const groupOf = (...ids: string[]): number =>
      groups.findIndex(({ columns }) => ids.some((id) => columns.includes(id)));
    const [before, after] = [groupOf(from, ...t.setting.sourceKin), groupOf(binding.id, binding.cppColumn)];
    if (behaviour && !pattern && cause === 'qt-version' && before >= 0 && after >= 0 && before !== after)
      t.note(`${behaviour.title}.`);
  }
}

/** What replaces a member that the target lacks, or that Qt 6 deprecates for Qt 5's code. Refuses if it lacks it and nothing does. */
export function replaced(
  t: Translation,
  member: QtMember,
  receiver?: Value,
  args?: readonly Value[],
  lacksOverload = false,
): Fragment | undefined {
  const { binding, target, from } = t.setting;
  const { key } = member.row;
  const { status, reason, forms } = t.api.targetCell(member);
  t.keys.add(key);
  noteSilentChanges(t, member);
  const isThere = status === 'present' && !lacksOverload;
  if (isThere && (from === binding.cppColumn || forms.length === 0)) return undefined;
  const isDeprecated = member.row.columns[binding.cppColumn]?.forms.every((form) => form.member.deprecated);
  if (isThere && !isDeprecated) return undefined;
  const advice = replacementFor(key, target, { receiver: receiver && holeOf(receiver), args: args?.map(holeOf) });
  if (isThere && !advice?.safe) return undefined;
  if (advice?.code && !advice.safe)
    t.note(`In place of ${key}, which is not quite the same${advice.note ? `: ${advice.note}` : ''}.`);
  if (advice?.code) return t.taken(advice.code);
  const lack =
    status === 'unknown'
      ? `it is not known whether ${binding.label} has ${key} (${reason})`
      : `${binding.label} has no ${lacksOverload ? 'such overload of ' : ''}${key}`;
  return refuse(advice ? `${lack}. ${advice.text}` : lack);
}

/** An argument as the target's parameter takes it. C++ would have converted it by itself. */
function argumentFor(t: Translation, arg: Value, wanted: Type, nativeType: string | undefined): Value {
  const { binding } = t.setting;
  const neutral = nativeType === undefined ? undefined : binding.neutralType(nativeType);
  const accepted = neutral ? [neutral, ...(neutral.alternatives ?? [])].map(({ name }) => name) : [];
  const given =
    arg.type.kind === 'class' || arg.type.kind === 'enum' ? arg.type.key.replace(/^.*::/, '') : arg.type.kind;
  const wantsBytes =
    (accepted.includes('bytes') && !TAKE_TEXT_FOR_CHARS.includes(binding.id)) || wanted.key === 'QByteArray';
  if (arg.type.kind === 'string' && wantsBytes && !accepted.includes('string') && t.dialect.isDynamic)
    return asBytes(t, arg);
  if (wanted.kind === 'class' && !wanted.isPointer && !arg.items && accepted.includes(given)) return arg;
  if (wanted.kind === 'int' && arg.type.kind === 'enum' && accepted.includes(given)) return arg;
  if (isOut(wanted) && !t.dialect.isDynamic && (arg.addressOf || wanted.isReference))
    return t.idiom('address', wanted, arg.addressOf ?? arg);
  // Python takes an int for a float.
  if (wanted.kind === 'float' && arg.type.kind === 'int' && t.dialect.isDynamic) return arg;
  const value = converted(t, arg, wanted);
  const isSingle = /^(?:float|c_float|f32)$/.test(nativeType ?? '') && t.dialect.idioms.narrow && !value.use;
  return isSingle && isNumber(value.type) ? t.idiom('narrow', value.type, value) : value;
}

/** The target's form of an overload that has room for so many arguments. */
function formFor({ inTarget }: Overload, count: number): ApiMember | undefined {
  const roomy = inTarget.filter(({ params = [] }) => params.length >= count);
  return roomy.toSorted((a, b) => (a.params?.length ?? 0) - (b.params?.length ?? 0))[0] ?? inTarget[0];
}

/** The out-parameters that the target leaves out of its own parameters, and returns. */
function outsOf(
  t: Translation,
  overload: Overload,
  form: ApiMember | undefined,
  args: readonly Value[],
): Map<number, Out> {
  const outs = new Map<number, Out>();
  const surplus = overload.parameters.length - (form?.params?.length ?? 0);
  const isTuple =
    form?.result !== undefined &&
    t.setting.binding.neutralType(form.result).name === 'tuple' &&
    overload.result.kind !== 'pair';
  if (!t.dialect.isDynamic || (surplus <= 0 && !isTuple)) return outs;
  for (const [index, type] of overload.parameters.entries()) {
    const isPointerToValue =
      type.isPointer &&
      !type.isConstant &&
      type.kind === 'class' &&
      isTuple &&
      surplus > 0 &&
      !t.fitter.isA(type, { key: 'QObject' });
    const arg = args[index];
    if (isOut(type) || isPointerToValue)
      outs.set(index, { type: bare(pointee(type)), place: (arg?.addressOf ?? arg)?.place });
  }
  return outs;
}

export interface Arguments {
  overload: Overload | undefined;
  form: ApiMember | undefined;
  values: Value[];
  outs: Out[];
}

/** Chooses the overload as C++ does, and makes the arguments fit the target's form of it. */
export function argumentsFor(t: Translation, member: QtMember, args: readonly Value[]): Arguments {
  const all = t.api.overloads(member);
  // Where `const char *` stands beside QByteArray it is data and not text, and a binding takes only the latter.
  const isData = ({ parameters }: Overload): boolean =>
    parameters.some(
      ({ key }, index) =>
        key === 'char *' &&
        args[index]?.type.kind === 'string' &&
        all.some((other) => other.parameters[index]?.key === 'QByteArray') &&
        !all.some((other) => other.parameters[index]?.key === 'QString'),
    );
  const overload = t.fitter.choose(t.dialect.isDynamic ? all.filter((each) => !isData(each)) : all, args);
  if (!overload) {
    const values = callables(t, args, []).map((arg) => (arg.items ? converted(t, arg, UNKNOWN) : arg));
    return { overload, form: undefined, values, outs: [] };
  }
  const outs = outsOf(t, overload, formFor(overload, overload.parameters.length), args);
  const dropsOuts = (formFor(overload, overload.parameters.length)?.params?.length ?? 0) < overload.parameters.length;
  const kept = args.flatMap((arg, index) =>
    outs.has(index) && dropsOuts ? [] : { arg: outs.has(index) ? (arg.addressOf ?? arg) : arg, index },
  );
  // Python takes an array and its length as one list.
  const counted = kept.findIndex(
    ({ arg, index }, position) =>
      arg.type.kind === 'list' && overload.parameters[index]?.isPointer && kept[position + 1]?.arg.type.kind === 'int',
  );
  const [array, count] = [kept[counted], kept[counted + 1]];
  if (array && count && t.dialect.isDynamic)
    kept.splice(counted, 2, { ...array, arg: t.made('$1[:$2]', array.arg.type, array.arg, count.arg) });
  const form = formFor(overload, kept.length);
  const values = kept.map(({ arg, index }, position) =>
    outs.has(index) ? arg : argumentFor(t, arg, overload.parameters[index] ?? UNKNOWN, form?.params?.[position]?.type),
  );
  return {
    overload,
    form,
    values: callables(
      t,
      values,
      kept.map(({ index }) => overload.member.params?.[index]?.name ?? ''),
    ),
    outs: [...outs.values()],
  };
}

function lacks(t: Translation, { row }: QtMember, overload: Overload | undefined): boolean {
  const isMissing = ({ rule, overload: line, groups }: (typeof row.differences)[number]): boolean =>
    rule === 'overload-missing' &&
    line === overload?.line &&
    groups.some(({ value, columns }) => value === 'missing' && columns.includes(t.api.targetId));
  return overload?.inTarget.length === 0 && row.differences.some(isMissing);
}

export function qtCall(t: Translation, { member, key, receiver, args }: QtCall): Value {
  const { overload, form, values, outs } = argumentsFor(t, member, args);
  const type =
    member.row.kind === 'constructor' ? UNKNOWN : (overload?.result ?? t.api.overloads(member)[0]?.result ?? UNKNOWN);
  const isConstant = overload?.member.qualifiers?.includes('const') || member.row.kind === 'constructor';
  const hasEffects = !isConstant || [receiver, ...args].some((each) => each?.hasEffects);
  const replacement = replaced(
    t,
    member,
    receiver,
    values,
    values.length === args.length && lacks(t, member, overload),
  );
  if (replacement) return { ...replacement, type, hasEffects };
  if (
    !overload &&
    t.api
      .overloads(member)
      .every(({ member: { params } }) => !params?.some((each) => /\.\.\./.test(each.type ?? '') || each.passing))
  ) {
    if (!t.dialect.isDynamic) refuse(`no overload of ${member.row.key} takes these arguments`);
    t.note(`No overload of ${member.row.key} in the docs takes these arguments.`);
  }
  const exact = t.dialect.string
    ? undefined
    : (exactForm(t, member, form, values) ??
      refuse(`${t.setting.binding.label} has no ${member.row.key} for these arguments`));
  const object = receiver && holeOf(receiver);
  const call: Use = {
    kind: 'call',
    key,
    receiver: object,
    args: values.map(useOf),
    form: exact?.name,
    overload: overload && overload.line >= 0 ? overload.line : undefined,
  };
  // Python needs only the name, and takes calls that its stubs do not list.
  const callee = (): Fragment | undefined =>
    t.dialect.isDynamic ? t.write({ kind: 'name', key, receiver: object }) : undefined;
  const byName = (name: Fragment | undefined): Fragment | undefined =>
    name && t.fill('$1($2)', name, { text: values.map(({ text }) => text).join(', '), binds: name.binds });
  const written =
    t.write(call) ??
    byName(callee()) ??
    refuse(`${t.setting.binding.label} has no ${member.row.key} for these arguments`);
  const isChangeable = type.isReference && !type.isConstant && t.dialect.isDynamic;
  const value = {
    ...written,
    type: bare(type),
    hasEffects,
    nativeType: (exact ?? form)?.result,
    place: isChangeable
      ? {
          ...plainPlace(written.text),
          store: () => refuse('it assigns through a reference that a function returns'),
          isPlain: false,
        }
      : undefined,
  };
  return outs.length > 0 ? withResults(t, value, outs, form?.result) : value;
}
