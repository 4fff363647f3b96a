const QUALIFIER = /^(?:\w+(?:::|\.))+/;

/** What is left of a name without the habits of any language: `bounded_to`, `BoundedTo` and `boundedTo` agree. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[_ ]/g, '');
}

/** The words of a name in lower case, without Qt's leading Q: `line` and `edit` of `QLineEdit` and of `m_lineEdit2`. */
export function wordsOf(name: string): string[] {
  const words = name.replace(/^Q(?=[A-Z])|^m_/, '').match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [];
  return words.map((word) => word.toLowerCase());
}

/** `AlignmentFlag.AlignLeft` is `AlignLeft`, qualified by `AlignmentFlag`. */
export function splitSpelling(spelling: string): { qualifiers: string[]; last: string } {
  const prefix = QUALIFIER.exec(spelling)?.[0] ?? '';
  return { qualifiers: prefix.split(/::|\./).slice(0, -1), last: spelling.slice(prefix.length) };
}

/** The folded last parts of many spellings. One pass over them all is several times faster than one for each. */
export function foldLastParts(spellings: readonly string[]): string[] {
  const text = spellings.join('\0');
  const folded = fold(text.replace(/(?<=^|\0)(?:\w+(?:::|\.))+/g, '')).split('\0');
  return folded.length === spellings.length ? folded : spellings.map((each) => fold(splitSpelling(each).last));
}
