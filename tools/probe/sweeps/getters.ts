import { cppOverloads } from '../../../src/code/overloads.ts';
import type { ClassEntry, MemberRow } from '../../../src/schema/model.ts';
import { nameIn, type Trial } from './trial.ts';

/** Values that come from the machine, the build or the moment, and not from the binding or Qt's version. */
const CIRCUMSTANTIAL_CLASS = /Font|Glyph|Palette|StyleOption|Icon|StaticText|TextLayout|Collator|PaintDevice/;
const CIRCUMSTANTIAL_GETTER = /cacheKey|serialNumber|capacity|[mM]ax_?[sS]ize|Dpi|MM$|dotsPer|[tT]imestamp|^pos$/;

/** Undefined on an empty container. */
const NEEDS_CONTENT = /^(?:(?:const|take)?(?:first|last)|front|back)$/i;

/** PySide dereferences an iterator, even one past the end. */
const ITERATOR = /^(?:c?r?|const)(?:begin|end)$/i;

/** It loads a TLS library, which reads the system's certificates. */
const REACHES_OUT = /ssl/i;

const PLAIN_TYPES: [RegExp, string][] = [
  [/^(?:True|False)$/, 'bool'],
  [/^-?\d+$/, 'int'],
  [/^-?(?:\d|inf$|nan$)/, 'float'],
  [/^['"]/, 'str'],
  [/^b['"]/, 'bytes'],
  [/^\[/, 'list'],
  [/^\(/, 'tuple'],
  [/^\{/, 'dict'],
];

/** The type of a value as show.py prints it. A flags type counts as its enum. */
export function typeShown(result: string): string {
  return (
    PLAIN_TYPES.find(([shape]) => shape.test(result))?.[1] ??
    /\w+/.exec(result.replace(/Flags\(/, 'Flag('))?.[0] ??
    result
  );
}

function isGetter(row: MemberRow): boolean {
  return cppOverloads(row).some(
    ({ member: { params, result, qualifiers = [] } }) =>
      params?.length === 0 && result !== 'void' && !qualifiers.includes('static') && !qualifiers.includes('protected'),
  );
}

export function getterTrials(entry: ClassEntry, row: MemberRow, sample: string): Trial[] {
  if (row.kind !== 'method' || !isGetter(row) || ITERATOR.test(row.name) || REACHES_OUT.test(row.name)) return [];
  const askOf = (value: string): Omit<Trial, 'pattern'> => ({
    key: row.key,
    // In a variable, since the result may point into it.
    snippet: (column) => nameIn(row, column)?.replace(/.+/, (name) => `value = ${value}; value.${name}()`),
    control: () => value,
  });
  const empty = `${entry.key}()`;
  const isCircumstantial = CIRCUMSTANTIAL_CLASS.test(entry.key) || CIRCUMSTANTIAL_GETTER.test(row.name);
  const mayAsk = (value: string): boolean => value !== empty || !NEEDS_CONTENT.test(row.name);
  if (!mayAsk(sample)) return [];
  const trials: (Trial | false)[] = [
    { ...askOf(sample), pattern: 'getter-type', verdict: typeShown },
    sample !== empty &&
      mayAsk(empty) && { ...askOf(empty), pattern: 'getter-type', variant: 'empty', verdict: typeShown },
    !isCircumstantial && { ...askOf(sample), pattern: 'getter-value' },
  ];
  return trials.flatMap((trial) => trial || []);
}
