/** Paragraphs that a generator adds, and that say nothing of what a member does. */
const BOILERPLATE = new RegExp(
  [
    'see also',
    'reimplement(?:s|ed from)',
    String.raw`(?:note: )?this \w+(?: \w+)? (?:was|were) introduced`,
    String.raw`(?:note: )?this \w+ is (?:obsolete|deprecated)(?:\.| since)`,
    'note: this (?:function is reentrant|property supports|function can be invoked via)',
    String.raw`calls c\+\+ function`,
    String.raw`c\+\+ documentation:`,
    '(?:getter|setter|reset function|notification signal) of property ',
    '(?:new in|added in|deprecated since) version ',
    'return type:',
    'parameters:',
  ]
    .map((start) => `^${start}`)
    .join('|'),
  'i',
);

const OVERLOAD_NOTE =
  /^This (?:is an overloaded function\.|function overloads [^ ]+?\(\) ?\.?|is an overloaded member function, provided for convenience\.(?: It differs[^.]{0,100}\.)?) ?/;

/** A description's paragraphs that carry meaning: no code, cross-references or generated notes. */
export function* meaningfulParagraphs(doc: string): Generator<string> {
  let inCode = false;
  let inReferences = false;
  for (const line of doc.split('\n')) {
    const text = line.trim();
    if (text === '```') inCode = !inCode;
    if (inCode || text === '```' || text === '') continue;
    // Sphinx sets "See also" as a heading above its list.
    const isList = inReferences;
    inReferences = /^see also:?$/i.test(text);
    const paragraph = isList || BOILERPLATE.test(text) ? '' : text.replace(OVERLOAD_NOTE, '');
    if (paragraph) yield paragraph;
  }
}

const SAME_WORD: ReadonlyMap<string, string> = new Map([
  ['nullptr', 'null'],
  ['none', 'null'],
]);

const WORD = /[+-]?\d+(?:\.\d+)?|[\p{L}_][\p{L}\d_]*(?:(?:::|\.)[\p{L}_][\p{L}\d_]*)*/gu;

/** One spelling of a word for every binding: `PySide.QtCore.QSizeF.isNull` and `is_null` are both `isnull`. */
function fold(word: string): string {
  const start = /^[+\d-]/.test(word) ? 0 : Math.max(word.lastIndexOf('.'), word.lastIndexOf(':')) + 1;
  const folded = word.slice(start).toLowerCase().replaceAll('_', '');
  return SAME_WORD.get(folded) ?? folded;
}

/** The words of a text as they are compared, without punctuation. */
export function foldedWords(text: string): string[] {
  return (text.match(WORD) ?? []).map(fold);
}
