import natives from '../../../content/translation/python.json' with { type: 'json' };
import { LANGUAGES } from '../../bindings/languages.ts';
import type { NativeTable } from '../../schema/translation.ts';
import { type Dialect, type Global, indented, quoted, wordSet } from './dialect.ts';

const BUILTINS =
  'abs all any bool bytes chr dict enumerate float format int isinstance len list max min next ord print range reversed round set sorted str sum super';
const MODULES = 'copy enum functools math re sys';

const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, '0');

export function pythonString(text: string): string {
  return quoted(text, (code) => (code < 0x100 ? `\\x${hex(code, 2)}` : `\\u${hex(code, 4)}`));
}

/** A header and its block, which may not be empty. */
export function suite(header: string, body: readonly string[]): string[] {
  const isEmpty = body.every((line) => line.trim() === '' || line.startsWith('#'));
  return [`${header}:`, ...indented(isEmpty ? [...body, 'pass'] : body)];
}

export const python: Dialect = {
  name: LANGUAGES.python.name,
  commentMark: '#',
  end: '',
  isDynamic: true,
  reserved:
    wordSet(`False None True and as assert async await def del elif except finally from global import in is lambda nonlocal
    not or pass raise with yield self class if else for while return break continue try __debug__`),
  natives: natives as unknown as NativeTable,
  globals: new Map<string, Global>([
    ...BUILTINS.split(' ').map(
      (name) => [name, { hidden: `builtins.${name}`, hiddenImportLine: 'import builtins' }] as const,
    ),
    ...MODULES.split(' ').map(
      (name) =>
        [
          name,
          { importLine: `import ${name}`, hidden: `_${name}`, hiddenImportLine: `import ${name} as _${name}` },
        ] as const,
    ),
  ]),
  idioms: {
    true: 'True',
    false: 'False',
    null: 'None',
    and: '$1 and $2',
    or: '$1 or $2',
    not: 'not $1',
    choice: '$2 if $1 else $3',
    complement: '~$1',
    // A layout or a model without items is false in Python, so a pointer is never tested by its truth.
    isNull: '$1 is None',
    isSet: '$1 is not None',
    same: '$1 is $2',
    notSame: '$1 is not $2',
    // C++ rounds a quotient toward zero, where `//` rounds it down.
    quotient: 'int($1 / $2)',
    naturalQuotient: '$1 // $2',
    remainder: 'int(math.fmod($1, $2))',
    truncate: 'int($1)',
    toFloat: 'float($1)',
    isNonZero: 'bool($1)',
    numberIsTrue: '$1',
    flagsAreSet: '$1',
    boolToInt: 'int($1)',
    enumToInt: '$1.value',
    enumIsSet: '$1.value != 0',
    downcast: '$1 if isinstance($1, $2) else None',
    assignInline: '($1 := $2)',
    list: '[$1]',
    copyOwn: 'copy.copy($1)',
    assert: 'assert $1',
    copyQt: '$2($1)',
    abort: 'sys.exit(1)',
    return: 'return $1',
  },
  string: pythonString,
  bytes: ({ bytes }) =>
    `b${quoted(bytes.map((byte) => String.fromCharCode(byte)).join(''), (code) => `\\x${hex(code, 2)}`).replace(/[\xa0-\xff]/g, (each) => `\\x${hex(each.charCodeAt(0), 2)}`)}`,
  branches: (branches) =>
    branches.flatMap(([condition, body], index) =>
      suite(condition ? `${index > 0 ? 'elif' : 'if'} ${condition.text}` : 'else', body),
    ),
  loop: (condition, body) => suite(`while ${condition?.text ?? 'True'}`, body),
  count({ name, from, to, step }, body) {
    const bounds = step !== 1 ? [from.text, to.text, step] : from.text === '0' ? [to.text] : [from.text, to.text];
    return suite(`for ${name} in range(${bounds.join(', ')})`, body);
  },
  each: (name, iterable, body) => suite(`for ${name} in ${iterable.text}`, body),
  block: (body) => body,
  declare: ({ name }, value) => `${name} = ${value.text}`,
  define({ name }, parameters, body) {
    const list = parameters.map((each) => (each.initial === undefined ? each.name : `${each.name}=${each.initial}`));
    return suite(`def ${name}(${list.join(', ')})`, body);
  },
  print(values, { separator, endsLine, isError }, use) {
    const options = [
      values.length > 1 && separator !== ' ' && `sep=${pythonString(separator)}`,
      !endsLine && 'end=""',
      isError && use('file=sys.stderr'),
    ];
    return `${use('print(')}${[...values.map(({ text }) => text), ...options].filter(Boolean).join(', ')})`;
  },
  file: (parts) =>
    parts.flatMap(({ lines, isDefinition }, index) => {
      const isApart = index > 0 && (isDefinition || parts[index - 1]?.isDefinition);
      return isApart ? ['', '', ...lines.slice(lines[0] === '' ? 1 : 0)] : lines;
    }),
};
