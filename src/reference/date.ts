import { type Day, dayOf, fromCount, isDay, isLeap, julianDayOf, modulo, monthLength, toCount } from './calendar.ts';
import { Chronological } from './chronological.ts';
import { formatDate, padded } from './date-format.ts';
import { parseDate, parseIsoDate } from './date-parse.ts';
import { type DateFormat, isIso, Qt } from './enums.ts';
import { NotCoveredError } from './not-covered.ts';
import { INT_MAX, INT_MIN } from './numbers.ts';

const NULL = -(2 ** 63);
/** The days whose year fits an int. */
const [FIRST, LAST] = [julianDayOf([INT_MIN, 1, 1]), julianDayOf([INT_MAX, 12, 31])];
const THURSDAY = 4;

/** Its position is the Julian day. */
export class QDate extends Chronological<QDate> {
  constructor(...args: [] | [date: QDate] | Day) {
    super();
    if (args.length === 1) this.assign(args[0]);
    else if (args.length === 0) this.moveTo(NULL);
    else this.setDate(...args);
  }

  static isValid(...day: Day): boolean {
    return new this(...day).isValid();
  }

  static isLeapYear(year: number): boolean {
    return isLeap(new this().qt.math.int(year));
  }

  static fromJulianDay(julianDay: number): QDate {
    return new this().onDay(Math.trunc(julianDay) + 0);
  }

  static fromString(text: string, format: string | DateFormat): QDate {
    if (typeof format === 'string') return new this(...parseDate(text, format));
    if (format !== Qt.ISODate) throw new NotCoveredError('parsing a date in a Qt.DateFormat other than Qt.ISODate');
    return new this(...parseIsoDate(text));
  }

  components(): Day {
    return this.isValid() ? dayOf(this.position) : [0, 0, 0];
  }

  isNull(): boolean {
    return !this.isValid();
  }

  isValid(): boolean {
    return this.position !== NULL;
  }

  setDate(...parts: Day): boolean {
    const day = this.ints(parts) as Day;
    return this.moveTo(isDay(day) ? julianDayOf(day) : NULL).isValid();
  }

  year(): number {
    return this.components()[0];
  }

  month(): number {
    return this.components()[1];
  }

  day(): number {
    return this.components()[2];
  }

  /** 1 is Monday. */
  dayOfWeek(): number {
    return this.isValid() ? modulo(this.position, 7) + 1 : 0;
  }

  dayOfYear(): number {
    return this.isValid() ? this.position - julianDayOf([this.year(), 1, 1]) + 1 : 0;
  }

  daysInMonth(): number {
    return monthLength(this.year(), this.month());
  }

  daysInYear(): number {
    return this.isValid() ? 365 + Number(isLeap(this.year())) : 0;
  }

  /** By ISO 8601: a week belongs to the year of its Thursday. */
  weekNumber(): number {
    return Math.ceil(this.addDays(THURSDAY - this.dayOfWeek()).dayOfYear() / 7);
  }

  toJulianDay(): number {
    return this.position;
  }

  addDays(days: number): QDate {
    return this.onDay(this.isValid() ? this.position + Math.trunc(days) : NULL);
  }

  addMonths(months: number): QDate {
    return this.monthsLater(this.qt.math.int(months));
  }

  addYears(years: number): QDate {
    return this.monthsLater(12 * this.qt.math.int(years));
  }

  daysTo(other: QDate): number {
    return this.distanceTo(other);
  }

  override toString(format: string | DateFormat = Qt.TextDate): string {
    if (!this.isValid()) return '';
    if (typeof format === 'string') return this.written(format);
    if (isIso(format)) return this.year() >= 0 && this.year() <= 9999 ? this.written('yyyy-MM-dd') : '';
    if (format === Qt.RFC2822Date) return this.written('dd MMM yyyy');
    return `${this.written('ddd MMM d')} ${padded(this.year(), this.qt.further.textDatePadsYear ? 4 : 1)}`;
  }

  private written(format: string): string {
    return formatDate(this, format, this.qt.further);
  }

  private onDay(julianDay: number): QDate {
    return this.clone().moveTo(julianDay >= FIRST && julianDay <= LAST ? julianDay : NULL);
  }

  /** A day that the new month lacks becomes its last. */
  private monthsLater(months: number): QDate {
    if (!this.isValid()) return this.clone();
    const total = 12 * toCount(this.year()) + this.month() - 1 + months;
    const [year, month] = [this.qt.math.int(fromCount(Math.floor(total / 12))), modulo(total, 12) + 1];
    return this.onDay(julianDayOf([year, month, Math.min(this.day(), monthLength(year, month))]));
  }
}
