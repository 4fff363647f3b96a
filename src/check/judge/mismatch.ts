import type { Parameter } from '../../schema/snapshot.ts';
import { append } from '../../util/collections.ts';
import {
  type Callee,
  chosen,
  type Passed,
  positionalOf,
  type Trial,
  takesByKeyword,
  tryOverloads,
} from '../infer/overloads.ts';
import { optionsOf, typeNamed } from '../infer/qt-values.ts';
import { builtin, type Value } from '../infer/value.ts';
import { adviceOn } from './advice.ts';
import type { QtCall } from './overload-changes.ts';
import type { Port, Problem } from './port.ts';
import { shapeOf, typeName } from './type-names.ts';

const MAX_SIGNATURES = 3;

/** How to make `value` into what `param` takes, as code around `…`, with the value that gives. */
function conversion({ api, owner }: Callee, value: Value, { type = '' }: Parameter): [string, Value] | undefined {
  for (const { name } of optionsOf(type)) {
    if (name === 'int' && value.kind === 'enum-value') return ['….value', builtin('int')];
    if (name === 'int' && value.kind === 'builtin' && value.type === 'float') return ['int(…)', builtin('int')];
    if (name === 'bytes' && typeName(value) === 'str') return ['….encode()', builtin('bytes')];
    const wanted = typeNamed(api, name, type, owner);
    if (wanted.kind === 'enum' && value.kind === 'builtin' && (value.type === 'int' || value.type === 'bool')) {
      const converted: Value = { kind: 'enum-value', member: wanted.member };
      return [`${typeName(converted)}(…)`, converted];
    }
    if (wanted.kind !== 'class' || value.kind !== 'instance') continue;
    const converted: Value = { kind: 'instance', of: wanted.of };
    if (name === `${typeName(value)}F`) return [`${name}(…)`, converted];
    if (`${name}F` === typeName(value)) return [`….to${name.slice(1)}()`, converted];
  }
  return undefined;
}

type Explanation = Pick<Problem, 'rule' | 'at' | 'message' | 'advice'>;

/** The overload that would take the call if some arguments were converted. */
function byConversion(callee: Callee, { args }: QtCall, trial: Trial, name: string): Explanation | undefined {
  const converted = [...args];
  /** By conversion, the arguments that need it. */
  const needs = new Map<string, number[]>();
  let current: Trial | undefined = trial;
  for (let left = args.length; current?.fault?.about === 'type' && left > 0; left--) {
    const index = current.fault.argument;
    const [arg, param] = [converted[index], current.params[index]];
    const [code, value] = (arg && param && conversion(callee, arg.value, param)) ?? [];
    if (!arg || !code || !value) return undefined;
    converted[index] = { ...arg, value };
    append(needs, code, index + 1);
    [current] = tryOverloads({ ...callee, forms: [trial.form] }, converted);
  }
  const first = trial.fault?.about === 'type' && args[trial.fault.argument];
  if (!first || current?.fit === 'no') return undefined;
  const message = `${name} does not take ${typeName(first.value)} here in ${callee.api.column.label}.`;
  const advice = [...needs].map(
    ([code, places]) => `${code} as argument${places.length > 1 ? 's' : ''} ${places.join(', ')}`,
  );
  return { rule: 'parameter-type', at: first.at, message, advice: `Pass ${advice.join(' and ')}` };
}

/** A keyword that is no parameter sets a property, so what replaces the setter replaces it. */
function propertyAdvice(port: Port, { member }: QtCall, name: string): string | undefined {
  const setter = `set${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  return port.source
    .lineage(member.entry)
    .map(({ key }) => adviceOn(port, `${key}::${setter}`))
    .find(Boolean);
}

/** The keyword that the target has for the same parameter: that in the same place. */
function byKeyword(port: Port, callee: Callee, call: QtCall, trial: Trial, name: string): Explanation | undefined {
  if (trial.fault?.about !== 'keyword') return undefined;
  const { argument } = trial.fault;
  const { keyword = '', at } = call.args[argument] as Passed;
  const { label } = callee.api.column;
  const [before] = call.candidates;
  const ours = before ? positionalOf(before.form) : [];
  const theirs = positionalOf(trial.form);
  const position = ours.indexOf(before?.params[argument] as Parameter);
  const [own, twin] = [ours[position], theirs[position]];
  const isTakenByAnother = ours.some((param) => param !== own && param.name === twin?.name);
  const renamed = call.args.with(argument, { ...(call.args[argument] as Passed), keyword: twin?.name });
  const [retry] = tryOverloads({ ...callee, forms: [trial.form] }, renamed);
  if (!twin || isTakenByAnother || retry?.fault?.about === 'type') {
    return {
      rule: 'parameter-missing',
      at,
      message: `${name} does not take ${keyword} in ${label}.`,
      advice: own ? callAdvice([trial]) : propertyAdvice(port, call, keyword),
    };
  }
  return takesByKeyword(twin)
    ? {
        rule: 'keyword-name',
        at,
        message: `The keyword ${keyword} of ${name} is ${twin.name} in ${label}.`,
        advice: `Write ${twin.name}=`,
      }
    : {
        rule: 'keyword-name',
        at,
        message: `${name} takes no keyword ${keyword} in ${label}.`,
        advice: 'Pass it by position',
      };
}

/** The overloads that take as many arguments, where there are few enough to list. */
function callAdvice(trials: readonly Trial[]): string | undefined {
  const near = trials.filter(({ fault }) => fault?.about === 'type' || fault?.about === 'keyword');
  const shown = trials.length <= MAX_SIGNATURES || near.length === 0 ? trials : near;
  const signatures = shown.map(({ form }) => form.signature.replace(/^static |, \*, .*(?=\))| -> .*/g, ''));
  return signatures.length <= MAX_SIGNATURES ? `Call it as ${signatures.join(' or ')}` : undefined;
}

/** The order in which the target takes the same arguments, if moving the last one forward is enough. */
function byReordering(callee: Callee, args: readonly Passed[]): string | undefined {
  const last = args.at(-1);
  if (!last || args.length < 2 || args.slice(0, -1).some(({ keyword }) => keyword)) return undefined;
  const swapped = args.toSpliced(-2, 2, { ...last, keyword: undefined }, args.at(-2) as Passed);
  const fits = chosen(tryOverloads(callee, swapped)).length > 0 && args.at(-2)?.value.kind !== 'unknown';
  return fits ? 'Swap the last two arguments, and pass both by position' : undefined;
}

/** Why no overload of the target takes a call, and how to mend it. */
export function explainMismatch(port: Port, call: QtCall, callee: Callee, trials: Trial[]): Problem {
  const { member, args, at } = call;
  const key = member.row?.key ?? member.entry.key;
  const name = member.name === '__init__' ? `${member.entry.key}()` : key;
  const subject = shapeOf(args);
  const reordered = byReordering(callee, args);
  const explanations = [
    ...trials.flatMap((trial) => byConversion(callee, call, trial, name) ?? []),
    ...trials.flatMap((trial) => byKeyword(port, callee, call, trial, name) ?? []),
  ];
  const explanation =
    explanations.find(({ rule }) => rule !== 'parameter-missing') ?? (reordered ? undefined : explanations[0]);
  return port.error(member, {
    subject,
    raises: 'TypeError',
    ...(explanation ?? {
      rule: 'overload-missing',
      at,
      message: `${port.target.column.label} has no overload of ${key} that takes ${subject}.`,
      advice: reordered ?? adviceOn(port, key) ?? callAdvice(trials),
    }),
  });
}
