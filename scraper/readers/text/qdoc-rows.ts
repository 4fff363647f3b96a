import type { ApiMember } from '../../../src/schema/snapshot.ts';
import { closingBracket, indexOfTopLevel } from '../../../src/util/split.ts';
import { readDeclaration, type Scope } from '../qdoc/declarations.ts';
import { listedValues } from './enums.ts';

const LEADING_LABELS = /^(?:\((?:since|until|deprecated|preliminary)[^()]{0,60}\) ?|\[[a-z][^[\]]{0,80}\] ?)+/;
const TRAILING_WORDS =
  /^(?: ?(?:const\b|noexcept\b|override\b|final\b|= 0\b|= de\w+|&&?(?= |$)|\((?:obsolete|deprecated|preliminary)\)))*/;
const BUILT_IN_TYPE =
  /^(?:void|bool|int|long|short|w?char\w*|float|double|auto|decltype|unsigned|signed|iterator|pointer|reference|id|q\w+|u(?:int|long|short|char)|\w+_\w+|\w+::.*)$/;
const ENGLISH = /^(?:See|Use|Uses|Calls?|Same|Reimplements|Returns?|The|This|If|In|For|Like|Unlike|Example|Note)$/;

/** Whether a declaration's result could be a C++ type, and is not the start of a sentence. */
export function hasPlausibleResult({ kind, name, result }: ApiMember): boolean {
  if (!result) return kind === 'constructor' || kind === 'destructor' || name.startsWith('operator ');
  const words = result
    .replace(/<.*>|\(.*\)/g, '')
    .replace(/[&*]/g, ' ')
    .split(' ')
    .filter((word) => word !== '' && !/^(?:const|volatile|typename|struct)$/.test(word));
  if (words.length === 1 && /^[A-Z_]/.test(words[0] ?? '')) return !ENGLISH.test(words[0] ?? '');
  return words.every((word) => BUILT_IN_TYPE.test(word));
}

/** Where the first function in `text` ends, with the words that follow its parameters. */
function endOfFunction(text: string): number {
  const start = LEADING_LABELS.exec(text)?.[0].length ?? 0;
  const named = text
    .slice(start, start + 400)
    .replace(/\boperator ?(?:\(\)|[^\w\s(]{1,3})|\bdecltype\(/g, (name) =>
      name.startsWith('decltype') ? 'decltype[' : '_'.repeat(name.length),
    );
  const open = named.includes('decltype[') ? named.indexOf('(') : indexOfTopLevel(named, '(');
  const close = open < 0 ? -1 : closingBracket(text, start + open);
  if (close < 0) return text.length;
  const words = TRAILING_WORDS.exec(text.slice(close + 1, close + 80))?.[0] ?? '';
  const end = close + 1 + words.length;
  // In `f() const QPoint g()` only a second `const` would show whose it is; it is far more often the first one's.
  return text.startsWith('(', end) || text.startsWith(' ->', end) ? text.length : end;
}

/** A saver may run a whole table into one line. */
export function rowsIn(line: string, section: string): string[] {
  if (section.includes('types')) return line.split(/ (?=(?:enum|flags|typedef) )/);
  const rows: string[] = [];
  for (let rest = line; rest !== ''; ) {
    const end = endOfFunction(rest.slice(0, 2000));
    rows.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  return rows;
}

/** What a row of the summary declares: for an enum, its values too. Nothing, if it is not understood. */
export function readRow(row: string, section: string, scope: Scope): ApiMember[] {
  const isBareAlias = /types|related/.test(section) && /^\w+$/.test(row.replace(LEADING_LABELS, ''));
  const member = readDeclaration(isBareAlias ? `[alias] ${row}` : row, section, undefined, scope);
  if (!member) return [];
  return member.kind === 'enum' ? [member, ...listedValues(member, row)] : [member];
}
