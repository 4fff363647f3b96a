// The Gregorian calendar, extended backwards. Years are Qt's: the year before 1 is -1.

export type Day = [year: number, month: number, day: number];

export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
export const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const JULIAN_DAY_OF_YEAR_ONE = 1_721_426;
const MEAN_YEAR = 365.2425;

/** Never negative, unlike `%`. */
export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** The year in a count that has a year 0, and so can be added to. */
export function toCount(year: number): number {
  return year < 1 ? year + 1 : year;
}

export function fromCount(count: number): number {
  return count < 1 ? count - 1 : count;
}

export function isLeap(year: number): boolean {
  const count = toCount(year);
  return count % (count % 100 === 0 ? 400 : 4) === 0;
}

/** 0 for a month that does not exist. */
export function monthLength(year: number, month: number): number {
  return month === 2 && isLeap(year) ? 29 : (MONTH_LENGTHS[month - 1] ?? 0);
}

export function isDay([year, month, day]: Day): boolean {
  return year !== 0 && day >= 1 && day <= monthLength(year, month);
}

function newYearsDay(count: number): number {
  const every = (years: number): number => Math.floor((count - 1) / years);
  return JULIAN_DAY_OF_YEAR_ONE + 365 * every(1) + every(4) - every(100) + every(400);
}

export function julianDayOf([year, month, day]: Day): number {
  let julianDay = newYearsDay(toCount(year)) + day - 1;
  for (let earlier = 1; earlier < month; earlier++) julianDay += monthLength(year, earlier);
  return julianDay;
}

export function dayOf(julianDay: number): Day {
  let count = Math.floor((julianDay - JULIAN_DAY_OF_YEAR_ONE) / MEAN_YEAR) + 2;
  while (newYearsDay(count) > julianDay) count--;
  const year = fromCount(count);
  let [month, day] = [1, julianDay - newYearsDay(count) + 1];
  while (day > monthLength(year, month)) day -= monthLength(year, month++);
  return [year, month, day];
}
