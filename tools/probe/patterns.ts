/** The kinds of difference that recur across the API. Each has one title, and a note in content/notes. */
export const PATTERNS = {
  truthiness: { title: 'Truth value of an object', note: 'truthiness' },
  hashing: { title: 'Hashing of equal values', note: 'hashing' },
  pickling: { title: 'Pickling', note: 'copying' },
  copying: { title: 'Copying with the copy module', note: 'copying' },
  length: { title: 'Support for len()', note: 'containers' },
  membership: { title: 'Support for the in operator', note: 'containers' },
  'float-for-int': { title: 'A float passed for an integer', note: 'float-for-int' },
  'int-geometry': { title: 'Integer geometry passed for floating-point geometry', note: 'int-geometry' },
  keywords: { title: 'Arguments passed by keyword', note: 'keywords' },
  'bytes-argument': { title: 'What is accepted as bytes', note: 'bytes' },
  'getter-type': { title: 'Type of a getter’s result', note: 'getter-type' },
  'getter-value': { title: 'Value of a getter', note: 'getter-value' },
  'enum-as-int': { title: 'An enum value converted to an integer', note: 'enums' },
  'enum-equals-int': { title: 'An enum value compared with an integer', note: 'enums' },
  'enum-truth': { title: 'Truth of an enum value that is zero', note: 'enums' },
} as const;

export type Pattern = keyof typeof PATTERNS;

/** Getters differ for several reasons, and each reason has its own advice. */
const GETTER_NOTES: [key: RegExp, note: string][] = [
  [/^QColor::\w+F$/, 'color-precision'],
  [/::(?:fontWeight|weight)$/, 'font-weight'],
  [/^Q(?:Quaternion|Vector\dD|Matrix4x4)::/, 'fuzzy-comparison'],
  [/^QLocale::exponential$/, 'locale-numbers'],
  [/^QText\w*Format::|^QDataStream::version$/, 'changed-default'],
];

export function noteOf(pattern: Pattern, key: string): string {
  const own = pattern === 'getter-value' ? GETTER_NOTES.find(([keys]) => keys.test(key)) : undefined;
  return own?.[1] ?? PATTERNS[pattern].note;
}
