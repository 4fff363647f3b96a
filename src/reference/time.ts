import { modulo } from './calendar.ts';
import { Chronological } from './chronological.ts';
import { formatTime } from './date-format.ts';
import { type Clock, parseIsoTime, parseTime } from './date-parse.ts';
import { type DateFormat, isIso, Qt } from './enums.ts';
import { NotCoveredError } from './not-covered.ts';

const NULL = -1;
const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const LIMITS: Clock = [24, 60, 60, 1000];

type Parts = [hour: number, minute: number, second: number, msec?: number];

/** Its position is the milliseconds since midnight. */
export class QTime extends Chronological<QTime> {
  constructor(...args: [] | [time: QTime] | [hour: number, minute: number, second?: number, msec?: number]) {
    super();
    if (args.length === 1) this.assign(args[0]);
    else if (args.length === 0) this.moveTo(NULL);
    else this.setHMS(args[0], args[1], args[2] ?? 0, args[3]);
  }

  static isValid(...parts: Parts): boolean {
    return new this(...parts).isValid();
  }

  /** A count outside the day gives a time that is neither valid nor null. */
  static fromMSecsSinceStartOfDay(msecs: number): QTime {
    const time = new this();
    return time.moveTo(time.qt.math.int(msecs));
  }

  static fromString(text: string, format: string | DateFormat): QTime {
    if (typeof format === 'string') return new this(...parseTime(text, format, new this().qt.further));
    if (!isIso(format)) throw new NotCoveredError('parsing Qt.TextDate and Qt.RFC2822Date');
    return new this(...parseIsoTime(text));
  }

  components(): number[] {
    return [this.hour(), this.minute(), this.second(), this.msec()];
  }

  isNull(): boolean {
    return this.position === NULL;
  }

  isValid(): boolean {
    return this.position >= 0 && this.position < DAY;
  }

  setHMS(hour: number, minute: number, second: number, msec = 0): boolean {
    const clock = this.ints([hour, minute, second, msec]);
    const isValid = clock.every((part, index) => part >= 0 && part < (LIMITS[index] as number));
    this.moveTo(isValid ? clock.reduce((sum, part, index) => sum * (LIMITS[index] as number) + part) : NULL);
    return isValid;
  }

  hour(): number {
    return this.part(HOUR, DAY);
  }

  minute(): number {
    return this.part(MINUTE, HOUR);
  }

  second(): number {
    return this.part(SECOND, MINUTE);
  }

  msec(): number {
    return this.part(1, SECOND);
  }

  msecsSinceStartOfDay(): number {
    return this.isNull() ? 0 : this.position;
  }

  addSecs(seconds: number): QTime {
    return this.later(this.qt.math.int(seconds) * SECOND);
  }

  addMSecs(msecs: number): QTime {
    return this.later(this.qt.math.int(msecs));
  }

  /** Each time loses its milliseconds first. */
  secsTo(other: QTime): number {
    return this.distanceTo(other) && (this.distanceTo(other) - other.msec() + this.msec()) / SECOND;
  }

  msecsTo(other: QTime): number {
    return this.distanceTo(other);
  }

  override toString(format: string | DateFormat = Qt.TextDate): string {
    const standard = format === Qt.ISODateWithMs ? 'HH:mm:ss.zzz' : 'HH:mm:ss';
    return this.isValid() ? formatTime(this, typeof format === 'string' ? format : standard, this.qt.further) : '';
  }

  private part(unit: number, within: number): number {
    return this.isValid() ? Math.floor((this.position % within) / unit) : -1;
  }

  private later(msecs: number): QTime {
    return this.clone().moveTo(this.isValid() ? modulo(this.position + msecs, DAY) : NULL);
  }
}
