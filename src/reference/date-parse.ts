import { type Day, MONTHS } from './calendar.ts';
import { DATE_FIELDS, hasMeridiem, type Token, timeFields, tokensOf } from './date-format.ts';
import type { FurtherProfile } from './further-profiles.ts';
import { NotCoveredError } from './not-covered.ts';

// Dates and times from text, in the C locale. The numbers that come out may still name no date or time.

export type Clock = [hour: number, minute: number, second: number, msec: number];

const NO_DAY: Day = [0, 0, 0];
const NO_CLOCK: Clock = [-1, 0, 0, 0];
const SHORT_MONTHS = MONTHS.map((name) => name.slice(0, 3).toLowerCase());

function patternOf(field: string): string {
  if (/^(ddd|t)/.test(field)) throw new NotCoveredError(`parsing the field ${field}`);
  if (/^a/i.test(field)) return '[ap]m';
  if (field.startsWith('MMM')) return (field === 'MMM' ? SHORT_MONTHS : MONTHS).join('|');
  if (field === 'z' || field === 'zz') return '\\d{1,3}';
  return field.length === 1 ? '\\d{1,2}' : `\\d{${field.length}}`;
}

/** Each field's text by its letter, or nothing if the text does not fit. A field takes as many digits as it can. */
function readFields(text: string, tokens: readonly Token[]): Map<string, string> | undefined {
  const letters = tokens.flatMap((token) => ('field' in token ? token.field.charAt(0).replace(/[AH]/, lower) : []));
  if (new Set(letters).size < letters.length || letters.length === 0) {
    throw new NotCoveredError('parsing by a format that has no field, or has one twice');
  }
  if (/(^|\D)[-+]\d|[-+]{2}|\s\s|^\s|\s$/.test(text)) throw new NotCoveredError('parsing signs or extra spaces');
  if (tokens.some((token, index) => hasOpenEnd(token, tokens[index + 1]))) {
    throw new NotCoveredError('parsing a field of varying width that digits follow');
  }
  const found: string[] = [];
  let rest = text;
  for (const token of tokens) {
    const taken = 'field' in token ? new RegExp(`^(?:${patternOf(token.field)})`, 'i').exec(rest)?.[0] : token.literal;
    if (taken === undefined || !rest.startsWith(taken)) return undefined;
    if ('field' in token) found.push(taken.toLowerCase());
    rest = rest.slice(taken.length);
  }
  return rest ? undefined : new Map(letters.map((letter, index) => [letter, found[index] as string]));
}

/** Qt then tries several places for the field's end. */
function hasOpenEnd(token: Token, next: Token | undefined): boolean {
  if (!next || !('field' in token) || !/^([dMhHms]|zz?)$/.test(token.field)) return false;
  return 'field' in next ? !/^(MMM|[aA])/.test(next.field) : /^\d/.test(next.literal);
}

function lower(text: string): string {
  return text.toLowerCase();
}

export function parseDate(text: string, format: string): Day {
  const fields = readFields(text, tokensOf(format, DATE_FIELDS));
  if (!fields) return NO_DAY;
  const [year, month] = [fields.get('y') ?? '1900', fields.get('M') ?? '1'];
  return [
    Number(year) + (year.length === 2 ? 1900 : 0),
    Number(month) || SHORT_MONTHS.indexOf(month.slice(0, 3)) + 1,
    Number(fields.get('d') ?? 1),
  ];
}

export function parseTime(text: string, format: string, profile: FurtherProfile): Clock {
  const tokens = tokensOf(format, timeFields(profile));
  const fields = readFields(text, tokens);
  if (!fields) return NO_CLOCK;
  const number = (letter: string): number => Number(fields.get(letter) ?? 0);
  let hour = number('h');
  if (hasMeridiem(tokens)) {
    if (format.includes('H') || hour < 1 || hour > 12) throw new NotCoveredError('AM or PM without an hour of 1 to 12');
    hour = (hour % 12) + (fields.get('a') === 'pm' ? 12 : 0);
  }
  return [hour, number('m'), number('s'), milliseconds(fields.get('z'))];
}

function milliseconds(fraction = ''): number {
  return Number(fraction.padEnd(3, '0'));
}

/** Any punctuation may stand for the hyphens, and anything but a digit may follow. */
export function parseIsoDate(text: string): Day {
  if (/^[\s+]|\p{P}[\s+]/u.test(text.slice(0, 10))) throw new NotCoveredError('parsing signs or extra spaces');
  const parts = /^(\d{4})\p{P}(\d\d)\p{P}(\d\d)(?!\d)/u.exec(text);
  return parts ? (parts.slice(1).map(Number) as Day) : NO_DAY;
}

export function parseIsoTime(text: string): Clock {
  const parts = /^(\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,3}))?)?$/.exec(text);
  if (!parts && /\d/.test(text)) throw new NotCoveredError('ISO times in forms other than HH:mm[:ss[.zzz]]');
  if (!parts) return NO_CLOCK;
  const clock: Clock = [Number(parts[1]), Number(parts[2]), Number(parts[3] ?? 0), milliseconds(parts[4])];
  return clock.join() === '24,0,0,0' ? [0, 0, 0, 0] : clock;
}
