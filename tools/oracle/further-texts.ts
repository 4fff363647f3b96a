import type { Numbers } from './numbers.ts';
import type { Row } from './rows.ts';

const FIELDS = 'd dd ddd dddd M MM MMM MMMM y yy yyy yyyy h hh H HH m mm s ss z zz zzz a A ap AP aP Ap'.split(' ');
const LITERALS = [' ', ':', '-', '/', '.', 'T', 'é', "'", "''", "'at'", "'o''clock'"];
const COLOUR_NAMES = ['red', 'Dark Blue', 'TEAL', 'transparent', 'lightgoldenrodyellow', 'grey', 'rebeccapurple', ''];
const MONTHS = ['Jan', 'February', 'mar', 'May', 'June', 'SEP', 'December', 'Foo'];
const DATE_FORMATS = ['yyyy-MM-dd', 'dd.MM.yyyy', 'd/M/yy', 'yyyyMMdd', 'd MMM yyyy', 'MMMM d, yyyy', 'MM-dd', 'yyyy'];
const TIME_FORMATS = ['HH:mm:ss', 'hh:mm', 'H:m:s', 'HHmmss', 'hh:mm:ss.zzz', 'h:mm AP', 'hh:mm ap', 'mm:ss', 's.z'];
const LIMITS: Record<string, number> = { d: 32, M: 13, h: 24, H: 24, m: 61, s: 61 };

function joined(count: number, make: () => string): string {
  return Array.from({ length: count }, make).join('');
}

function fieldText(field: string, n: Numbers): string {
  if (/^a/i.test(field)) return n.pick(['AM', 'PM', 'am', 'pm']);
  if (field.startsWith('MMM')) return n.pick(MONTHS);
  const limit = LIMITS[field.charAt(0)] ?? (field === 'yy' ? 99 : field === 'yyyy' ? 2400 : 999);
  return String(n.between(0, limit)).padStart(n.chance(0.9) ? field.length : n.between(1, 2), '0');
}

/** Text in the format, with fields that are sometimes out of range, and sometimes a slip of the hand. */
function textIn(format: string, n: Numbers): string {
  const text = format.replace(/ap|AP|([dMyhHmsz])\1*/g, (field) => fieldText(field, n));
  if (n.chance(0.85)) return text;
  const at = n.between(0, text.length);
  return text.slice(0, at) + n.pick(['', '0', '7', 'x', '/']) + text.slice(at + n.between(0, 1));
}

function colourName(n: Numbers): string {
  if (n.chance(0.3)) return n.pick(COLOUR_NAMES);
  const length = n.chance(0.85) ? n.pick([3, 6, 8, 9, 12]) : n.between(0, 13);
  return `#${joined(length, () => (n.chance(0.01) ? 'g' : n.pick([...'0123456789abcdefABCDEF'])))}`;
}

/** The row's QString arguments, by parameter name. They are drawn together, since a text has to suit its format. */
export function drawText({ owner, name, parameters }: Row, n: Numbers): Record<string, string> {
  if (!parameters.some(({ type }) => type === 'QString')) return {};
  if (owner === 'QColor') return { name: colourName(n) };
  if (name === 'toString') return { format: joined(n.between(0, 7), () => n.pick(n.chance(0.6) ? FIELDS : LITERALS)) };
  const isDate = owner === 'QDate';
  const standard = isDate ? ['yyyy-MM-dd'] : ['HH:mm', 'HH:mm:ss', 'HH:mm:ss.z', 'HH:mm:ss.zzz'];
  const format = n.pick(parameters[1]?.type === 'QString' ? (isDate ? DATE_FORMATS : TIME_FORMATS) : standard);
  return { format, text: textIn(format, n) };
}
