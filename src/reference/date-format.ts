import { MONTHS, WEEKDAYS } from './calendar.ts';
import type { QDate } from './date.ts';
import type { FurtherProfile } from './further-profiles.ts';
import { NotCoveredError } from './not-covered.ts';
import type { QTime } from './time.ts';

// Dates and times as text, in the C locale.

/** A field such as `MMM`, or literal text. */
export type Token = { field: string } | { literal: string };

export const DATE_FIELDS = 'd{1,4}|M{1,4}|yyyy|yy';

export function timeFields({ doubleZIsOneField, mixedCaseMeridiem }: FurtherProfile): string {
  return `hh?|HH?|mm?|ss?|t|${doubleZIsOneField ? 'z{1,3}' : 'zzz|z'}|${mixedCaseMeridiem ? '[aA][pP]?' : 'ap?|AP?'}`;
}

/** Quotes enclose literal text, to the end if they are not closed. Two in a row stand for one. */
export function tokensOf(format: string, fields: string): Token[] {
  const pattern = new RegExp(`(${fields})|''|'((?:''|[^'])+)'?|'|([^])`, 'g');
  return Array.from(format.matchAll(pattern), ([whole, field, quoted, letter]) =>
    field ? { field } : { literal: letter ?? quoted?.replaceAll("''", "'") ?? whole.slice(1) },
  );
}

export function hasMeridiem(tokens: readonly Token[]): boolean {
  return tokens.some((token) => 'field' in token && /^a/i.test(token.field));
}

/** The sign counts towards the width. */
export function padded(value: number, width: number): string {
  return value < 0 ? `-${padded(-value, width - 1)}` : String(value).padStart(width, '0');
}

function written(tokens: readonly Token[], write: (field: string) => string): string {
  return tokens.map((token) => ('field' in token ? write(token.field) : token.literal)).join('');
}

export function formatDate(date: QDate, format: string, { longYearsHavePlus }: FurtherProfile): string {
  return written(tokensOf(format, DATE_FIELDS), (field) => {
    const year = date.year();
    if (field === 'yyyy' && year > 9999 && longYearsHavePlus) return `+${year}`;
    if (field === 'yyyy') return padded(year, year < 0 ? 5 : 4);
    if (field === 'yy') return padded(year % 100, 2);
    const isMonth = field.startsWith('M');
    if (field.length <= 2) return padded(isMonth ? date.month() : date.day(), field.length);
    const name = (isMonth ? MONTHS[date.month() - 1] : WEEKDAYS[date.dayOfWeek() - 1]) as string;
    return field.length === 3 ? name.slice(0, 3) : name;
  });
}

export function formatTime(time: QTime, format: string, profile: FurtherProfile): string {
  const tokens = tokensOf(format, timeFields(profile));
  const hour = time.hour();
  const numbers = { h: hasMeridiem(tokens) ? hour % 12 || 12 : hour, H: hour, m: time.minute(), s: time.second() };
  return written(tokens, (field) => {
    if (field === 't') throw new NotCoveredError('time zones (the t in a format)');
    if (field.startsWith('z')) return padded(time.msec(), 3).replace(field === 'zzz' ? '' : /0?0$/, '');
    if (!/^a/i.test(field)) return padded(numbers[field.charAt(0) as keyof typeof numbers], field.length);
    const meridiem = hour < 12 ? 'AM' : 'PM';
    return /^ap?$/.test(field) ? meridiem.toLowerCase() : meridiem;
  });
}
