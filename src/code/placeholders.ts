import { BINDINGS } from '../bindings/index.ts';
import type { ColumnId, Language } from '../schema/columns.ts';
import type { MemberRow } from '../schema/model.ts';
import type { ApiMember, Parameter } from '../schema/snapshot.ts';
import type { Hole } from '../schema/use.ts';
import { lastName } from '../util/names.ts';
import { isHeldByPointer } from './find.ts';
import { typeName } from './overloads.ts';
import type { Target } from './write.ts';

/** Those that Qt uses as names of parameters or ends a class's name with. */
const RESERVED: Record<Language, string> = {
  cpp: 'char class default enum export int namespace new operator private public signals slots switch template',
  python: 'and as async class def del from global import in is lambda not or pass raise with yield',
  java: 'boolean byte char class default enum final interface native new package switch',
  csharp: 'base char checked class default enum event fixed in interface lock object out params ref string',
  rust: 'as box enum fn impl in loop macro match mod move override ref self static type use where',
};

/** One of these words names an object well enough: `event` for a QMouseEvent. */
const PLAIN_NOUN = /^(?:Event|Item|Layout|Dialog|Model|View|Widget|Application|Metrics|Format|Device|Button)$/;
export const SLOT: Hole = { kind: 'hole', text: 'slot' };
const MEANINGLESS = /^(?:a|arg_*|val)\d+$/;

/** A variable's name as the language would have it, and unlike those that are taken. */
export function variableName(name: string, binding: ColumnId, taken: readonly string[] = []): string {
  const { language } = BINDINGS[binding];
  const styled = language === 'rust' ? name.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase() : name;
  const stem = RESERVED[language].split(' ').includes(styled) ? `${styled}_` : styled;
  let unused = stem;
  for (let count = 2; taken.includes(unused); count++) unused = stem + count;
  return unused;
}

function nounOf(type: string): string {
  const words = lastName(type)
    .replace(/^Q(?=[A-Z])|F$|\dx\d$|\dD$/g, '')
    .match(/[A-Z]+(?![a-z])|[A-Z][a-z\d]*/g);
  if (!words) return type === 'string' ? 'text' : 'value';
  const [first = '', ...rest] = words.slice(PLAIN_NOUN.test(words.at(-1) ?? '') ? -1 : -2);
  return (first.toLowerCase() + rest.join('')).replace(/^object$/, 'obj').replace(/^application$/, 'app');
}

export function receiverPlaceholder(classKey: string, { column, entryOf }: Target, taken: readonly Hole[]): Hole {
  const text = variableName(
    nounOf(classKey),
    column.binding,
    taken.map((hole) => hole.text),
  );
  return { kind: 'hole', text, type: classKey, pointer: isHeldByPointer(classKey, entryOf) };
}

export function isRequired({ default: value, passing }: Parameter): boolean {
  return value === undefined && passing !== 'variadic' && passing !== 'keywords';
}

/**
 * A hole for each argument that a form needs. `source` is the column that declares it. The C++ overload, if it has as
 * many parameters, names them, since bindings often call them `a0` or `arg__1`.
 */
export function argumentPlaceholders(form: ApiMember, source: ColumnId, target: Target, cpp?: ApiMember): Hole[] {
  const params = form.params?.filter(isRequired) ?? [];
  const twins = cpp?.params?.filter(isRequired).length === params.length ? cpp.params : undefined;
  const holes: Hole[] = [];
  for (const [index, param] of params.entries()) {
    const twin = twins?.[index];
    const type = typeName(source, param.type);
    const name = [twin?.name, param.name].find((each) => each && !MEANINGLESS.test(each)) ?? nounOf(type);
    const text = variableName(
      name,
      target.column.binding,
      holes.map((hole) => hole.text),
    );
    holes.push({ kind: 'hole', text, type, pointer: (twin ?? param).type?.endsWith('*') });
  }
  return holes;
}

/** Whether a row is named and never called. */
export function isValue({ kind, columns }: MemberRow): boolean {
  // A macro such as `qApp` is a constant.
  if (kind === 'macro') return Object.values(columns).every(({ forms }) => forms.every(({ member }) => !member.params));
  return ['enum', 'enum-value', 'flags', 'typedef', 'field'].includes(kind);
}
