import { ColourChannels } from './colour-channels.ts';
import { quantise } from './colour-spaces.ts';
import { BYTE_STEP, type Colour, fromArgb, fromBytes, fromFractions, fromName, INVALID } from './colour-state.ts';
import { ColorSpec } from './enums.ts';
import { NotCoveredError } from './not-covered.ts';

const { Rgb, Hsv, Cmyk, Hsl } = ColorSpec;

export type Three = [number, number, number, alpha?: number];
export type Four = [number, number, number, number, alpha?: number];
type Levels = readonly (number | undefined)[];

/** QColor's setters. One for a single channel clamps its argument; the others refuse what is out of range. */
export abstract class ColourSetters<Self> extends ColourChannels<Self> {
  setNamedColor(name: string): void {
    this.hold(fromName(name));
  }

  setRgba(argb: number): void {
    this.hold(fromArgb(argb));
  }

  setRgb(...levels: [rgb: number] | Three): void {
    if (levels.length === 1) this.setRgba(levels[0] | 0xff000000);
    else this.holdBytes(Rgb, levels);
  }

  setRgbF(...levels: Three): void {
    this.holdFractions(Rgb, levels);
  }

  setHsv(...levels: Three): void {
    this.holdBytes(Hsv, levels);
  }

  setHsvF(...levels: Three): void {
    this.holdFractions(Hsv, levels);
  }

  setHsl(...levels: Three): void {
    this.holdBytes(Hsl, levels);
  }

  setHslF(...levels: Three): void {
    this.holdFractions(Hsl, levels);
  }

  setCmyk(...levels: Four): void {
    this.holdBytes(Cmyk, levels);
  }

  setCmykF(...levels: Four): void {
    this.holdFractions(Cmyk, levels);
  }

  setRed(level: number): void {
    this.putByte(0, level);
  }

  setRedF(level: number): void {
    this.putFraction(0, level);
  }

  setGreen(level: number): void {
    this.putByte(1, level);
  }

  setGreenF(level: number): void {
    this.putFraction(1, level);
  }

  setBlue(level: number): void {
    this.putByte(2, level);
  }

  setBlueF(level: number): void {
    this.putFraction(2, level);
  }

  setAlpha(level: number): void {
    this.hold({ ...this.colour, alpha: this.clampedByte(level) * BYTE_STEP });
  }

  setAlphaF(level: number): void {
    if (Number.isNaN(level)) throw new NotCoveredError('a colour channel that is NaN');
    this.hold({ ...this.colour, alpha: quantise(Math.min(Math.max(this.precision(level), 0), 1), this.precision) });
  }

  protected hold(colour: Colour): this {
    this.colour = colour;
    return this;
  }

  protected holdBytes(spec: ColorSpec, levels: Levels): this {
    const bytes = levels.map((level) => this.qt.math.int(level as number));
    return this.hold(fromBytes(spec, bytes) ?? this.refused(spec === Cmyk));
  }

  protected holdFractions(spec: ColorSpec, levels: Levels): this {
    return this.hold(fromFractions(spec, levels as number[], this.precision) ?? this.refused(spec !== Rgb));
  }

  private refused(mayKeep: boolean): Colour {
    return mayKeep && this.qt.further.refusalKeepsColour ? this.colour : INVALID;
  }

  private clampedByte(level: number): number {
    return Math.min(Math.max(this.qt.math.int(level), 0), 255);
  }

  /** A colour of another space becomes RGB, and keeps only 8 bits of each channel. */
  private putByte(index: number, level: number): void {
    if (this.colour.spec !== Rgb) this.holdBytes(Rgb, [this.red(), this.green(), this.blue(), this.alpha()]);
    this.hold({ ...this.colour, channels: this.colour.channels.with(index, this.clampedByte(level) * BYTE_STEP) });
  }

  private putFraction(index: number, level: number): void {
    this.holdFractions(Rgb, [this.redF(), this.greenF(), this.blueF(), this.alphaF()].with(index, level));
  }
}
