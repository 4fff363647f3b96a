import { ColourSetters, type Four, type Three } from './colour-setters.ts';
import { TURN } from './colour-spaces.ts';
import { converted, fromArgb, fromName, INVALID, isHue, sameColour, shaded } from './colour-state.ts';
import { ColorSpec, NameFormat } from './enums.ts';

const { Invalid, Rgb, Hsv, Cmyk, Hsl } = ColorSpec;

export class QColor extends ColourSetters<QColor> {
  static readonly Spec = ColorSpec;
  static readonly Invalid = Invalid;
  static readonly Rgb = Rgb;
  static readonly Hsv = Hsv;
  static readonly Cmyk = Cmyk;
  static readonly Hsl = Hsl;
  static readonly NameFormat = NameFormat;
  static readonly HexRgb = NameFormat.HexRgb;
  static readonly HexArgb = NameFormat.HexArgb;

  constructor(...args: [] | [colour: QColor | string] | Three) {
    super();
    const [first] = args;
    if (first === undefined) this.hold(INVALID);
    else if (typeof first === 'string') this.hold(fromName(first));
    else if (typeof first === 'object') this.assign(first);
    else if (!this.holdBytes(Rgb, args as Three).isValid()) this.hold({ ...INVALID, alpha: 0 });
  }

  static fromString(name: string): QColor {
    return new this(name);
  }

  static isValidColor(name: string): boolean {
    return new this(name).isValid();
  }

  static isValidColorName(name: string): boolean {
    return new this(name).isValid();
  }

  static fromRgba(argb: number): QColor {
    return new this().hold(fromArgb(argb));
  }

  static fromRgb(...levels: [rgb: number] | Three): QColor {
    const colour = new this();
    colour.setRgb(...levels);
    return colour;
  }

  static fromHsv(...levels: Three): QColor {
    return new this().madeOfBytes(Hsv, levels);
  }

  static fromHsl(...levels: Three): QColor {
    return new this().madeOfBytes(Hsl, levels);
  }

  static fromCmyk(...levels: Four): QColor {
    return new this().madeOfBytes(Cmyk, levels);
  }

  static fromRgbF(...levels: Three): QColor {
    return new this().holdFractions(Rgb, levels);
  }

  static fromHsvF(...levels: Three): QColor {
    return new this().holdFractions(Hsv, levels);
  }

  static fromHslF(...levels: Three): QColor {
    return new this().holdFractions(Hsl, levels).withHueBelowFullTurn();
  }

  static fromCmykF(...levels: Four): QColor {
    return new this().holdFractions(Cmyk, levels);
  }

  components(): number[] {
    return [this.red(), this.green(), this.blue(), this.alpha()];
  }

  /** As the call that makes it, to 8 bits. */
  override toString(): string {
    const { spec, channels } = this.colour;
    if (spec === Invalid) return 'QColor()';
    const maker = spec === Rgb ? '' : `.from${Object.keys(ColorSpec)[spec]}`;
    return `QColor${maker}(${[...channels.map((_, index) => this.byte(spec, index)), this.alpha()].join(', ')})`;
  }

  assign(other: QColor): this {
    return this.hold(other.colour);
  }

  /** `operator==`: colours of different spaces are never equal. */
  equals(other: QColor): boolean {
    return sameColour(this.colour, other.colour, this.qt.further.hslEqualityIsLoose);
  }

  isValid(): boolean {
    return this.colour.spec !== Invalid;
  }

  spec(): ColorSpec {
    return this.colour.spec;
  }

  rgba(): number {
    return ((this.alpha() << 24) | (this.red() << 16) | (this.green() << 8) | this.blue()) >>> 0;
  }

  rgb(): number {
    return (this.rgba() | 0xff000000) >>> 0;
  }

  name(format: NameFormat = NameFormat.HexRgb): string {
    const digits = this.rgba().toString(16).padStart(8, '0');
    return `#${format === NameFormat.HexArgb ? digits : digits.slice(2)}`;
  }

  convertTo(spec: ColorSpec): QColor {
    return this.clone().hold(converted(this.colour, spec, this.qt.further));
  }

  toRgb(): QColor {
    return this.convertTo(Rgb);
  }

  toHsv(): QColor {
    return this.convertTo(Hsv);
  }

  toHsl(): QColor {
    return this.convertTo(Hsl);
  }

  toCmyk(): QColor {
    return this.convertTo(Cmyk);
  }

  lighter(factor = 150): QColor {
    return this.clone().hold(shaded(this.colour, this.qt.math.int(factor), 'lighter', this.qt.further));
  }

  darker(factor = 200): QColor {
    return this.clone().hold(shaded(this.colour, this.qt.math.int(factor), 'darker', this.qt.further));
  }

  /** Unlike the setters, the static functions refuse a hue of 360 and more. */
  private madeOfBytes(spec: ColorSpec, levels: Three | Four): this {
    return isHue(spec, 0) && levels[0] >= 360 ? this : this.holdBytes(spec, levels);
  }

  private withHueBelowFullTurn(): this {
    const { channels } = this.colour;
    return channels[0] === TURN ? this.hold({ ...this.colour, channels: channels.with(0, 0) }) : this;
  }
}
