import natives from '../../../content/translation/java.json' with { type: 'json' };
import { LANGUAGES } from '../../bindings/languages.ts';
import type { NativeTable } from '../../schema/translation.ts';
import type { Type } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { BINDS, within } from '../value.ts';
import { braced, bracedBranches, withMain } from './braces.ts';
import { type Dialect, quoted, type TypeWriter, wordSet } from './dialect.ts';

/** Each type as a variable has it, and as a container does. */
const TYPES: Partial<Record<Type['kind'], [plain: string, boxed: string]>> = {
  void: ['void', 'Void'],
  bool: ['boolean', 'Boolean'],
  int: ['int', 'Integer'],
  float: ['double', 'Double'],
  char: ['char', 'Character'],
  string: ['String', 'String'],
  variant: ['Object', 'Object'],
};
const CONTAINERS: Partial<Record<Type['kind'], string>> = { list: 'List', set: 'Set', map: 'Map' };

function javaType(type: Type, writeType: TypeWriter, isBoxed = false): string {
  if (/64$|longlong$/.test(type.key) && type.kind === 'int') return isBoxed ? 'Long' : 'long';
  const container = CONTAINERS[type.kind];
  if (container)
    return `java.util.${container}<${type.args.map((each) => javaType(each, writeType, true)).join(', ')}>`;
  if (type.kind === 'unknown') refuse('its type is not known');
  return TYPES[type.kind]?.[Number(isBoxed)] ?? writeType(type);
}

// Java reads `\u000a` before it reads strings, so the characters that it could spoil are written in octal.
const javaString = (text: string): string =>
  quoted(text, (code) =>
    code < 0x100 ? `\\${code.toString(8).padStart(3, '0')}` : `\\u${code.toString(16).padStart(4, '0')}`,
  );

export const java: Dialect = {
  name: LANGUAGES.java.name,
  commentMark: '//',
  end: ';',
  isDynamic: false,
  reserved:
    wordSet(`abstract assert boolean byte extends final finally implements import instanceof interface native null package
    strictfp super synchronized throws transient var yield record _ args`),
  natives: natives as unknown as NativeTable,
  globals: new Map(),
  idioms: {
    true: 'true',
    false: 'false',
    null: 'null',
    and: '$1 && $2',
    or: '$1 || $2',
    not: '!$1',
    choice: '$1 ? $2 : $3',
    complement: '~$1',
    isNull: '$1 == null',
    isSet: '$1 != null',
    same: '$1 == $2',
    notSame: '$1 != $2',
    quotient: '$1 / $2',
    remainder: '$1 % $2',
    truncate: '(int) $1',
    toFloat: '(double) $1',
    narrow: '(float) $1',
    isNonZero: '$1 != 0',
    boolToInt: '$1 ? 1 : 0',
    enumToInt: '$1.value()',
    enumIsSet: '$1.value() != 0',
    downcast: '$1 instanceof $2 ? ($2) $1 : null',
    assignInline: '($1 = $2)',
    list: 'new java.util.ArrayList<>(java.util.List.of($1))',
    assert: 'assert $1',
    copyQt: '$1.clone()',
    abort: 'System.exit(1)',
    staticCast: '(($2) $1)',
    return: 'return $1',
  },
  string: javaString,
  branches: (branches) => bracedBranches(branches, ({ text }) => `(${text})`),
  loop: (condition, body) => braced(`while (${condition?.text ?? 'true'})`, body),
  count({ name, from, to, step }, body) {
    const update = Math.abs(step) === 1 ? `${name}${step > 0 ? '++' : '--'}` : `${name} += ${step}`;
    return braced(
      `for (int ${name} = ${from.text}; ${name} ${step > 0 ? '<' : '>'} ${within(to, BINDS.shift)}; ${update})`,
      body,
    );
  },
  each: (name, iterable, body) => braced(`for (var ${name} : ${iterable.text})`, body),
  block: (body) => braced('', body),
  declare: ({ name, type }, value, writeType) =>
    `${type.kind === 'unknown' || type.kind === 'flags' ? 'var' : javaType(type, writeType)} ${name} = ${value.text};`,
  define({ name, type }, parameters, body, writeType) {
    if (parameters.some(({ initial }) => initial !== undefined)) refuse('Java has no default arguments');
    const list = parameters.map((each) => `${javaType(each.type, writeType)} ${each.name}`);
    return braced(`static ${javaType(type, writeType)} ${name}(${list.join(', ')})`, body);
  },
  print(values, { separator, endsLine, isError }) {
    const texts = values.map((each) => (values.length > 1 ? within(each, BINDS.product) : each.text));
    const joined = texts.join(separator ? ` + ${javaString(separator)} + ` : ' + ');
    const start = values.length > 1 && !separator && values[0]?.type.kind !== 'string' ? '"" + ' : '';
    return `System.${isError ? 'err' : 'out'}.print${endsLine ? 'ln' : ''}(${start}${joined || (endsLine ? '' : '""')})`;
  },
  file: (parts) =>
    braced(
      'class Main',
      withMain(parts, (body) => braced('public static void main(String[] args)', body)),
    ),
};
