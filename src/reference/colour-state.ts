import { COLOUR_NAMES } from './colour-names.ts';
import * as spaces from './colour-spaces.ts';
import { type Channels, FULL, NO_HUE, type Precision, quantise, TURN } from './colour-spaces.ts';
import { ColorSpec } from './enums.ts';
import type { FurtherProfile } from './further-profiles.ts';
import { NotCoveredError } from './not-covered.ts';

const { Invalid, Rgb, Hsv, Cmyk, Hsl } = ColorSpec;

/** What a QColor holds: the channels of one colour space, and alpha, each in 16 bits. */
export interface Colour {
  readonly spec: ColorSpec;
  readonly channels: Channels;
  readonly alpha: number;
}

/** 255 × 257 = 65535 */
export const BYTE_STEP = 257;
export const INVALID: Colour = { spec: Invalid, channels: [0, 0, 0, 0], alpha: FULL };

const TO_RGB = { [Hsv]: spaces.hsvToRgb, [Hsl]: spaces.hslToRgb, [Cmyk]: spaces.cmykToRgb };
const FROM_RGB = { [Hsv]: spaces.rgbToHsv, [Hsl]: spaces.rgbToHsl, [Cmyk]: spaces.rgbToCmyk };

export function precisionOf({ colourPrecision }: FurtherProfile): Precision {
  return colourPrecision === 'float' ? Math.fround : Number;
}

export function isHue(spec: ColorSpec, index: number): boolean {
  return index === 0 && (spec === Hsv || spec === Hsl);
}

export function converted(colour: Colour, spec: ColorSpec, profile: FurtherProfile): Colour {
  const f = precisionOf(profile);
  if (colour.spec === spec || colour.spec === Invalid) return colour;
  if (spec === Invalid) return INVALID;
  const method = { whole: profile.fromWholeChannels.includes(spec), throughDegrees: profile.hueGoesThroughDegrees };
  const rgb = colour.spec === Rgb ? colour.channels : TO_RGB[colour.spec](colour.channels, f);
  return {
    spec,
    channels: spec === Rgb ? rgb : FROM_RGB[spec](rgb, f, method),
    alpha: colour.alpha,
  };
}

/** From the channels and then alpha, which may be left out. Nothing, if one is out of range. */
function assemble(spec: ColorSpec, levels: readonly (number | undefined)[]): Colour | undefined {
  if (levels.includes(undefined)) return undefined;
  const count = spec === Cmyk ? 4 : 3;
  return { spec, channels: levels.slice(0, count) as number[], alpha: levels[count] ?? FULL };
}

/** A hue of 360 and more goes round. */
export function fromBytes(spec: ColorSpec, bytes: readonly number[]): Colour | undefined {
  const hue = (degrees: number): number | undefined =>
    degrees >= 0 ? (degrees % 360) * 100 : degrees === -1 ? NO_HUE : undefined;
  const level = (byte: number): number | undefined => (byte >= 0 && byte <= 255 ? byte * BYTE_STEP : undefined);
  return assemble(
    spec,
    bytes.map((byte, index) => (isHue(spec, index) ? hue(byte) : level(byte))),
  );
}

export function fromFractions(spec: ColorSpec, fractions: readonly number[], f: Precision): Colour | undefined {
  if (fractions.some(Number.isNaN)) throw new NotCoveredError('a colour channel that is NaN');
  const levels = fractions.map(f).map((fraction, index) => {
    if (isHue(spec, index) && fraction === -1) return NO_HUE;
    return fraction >= 0 && fraction <= 1 ? quantise(fraction, f, isHue(spec, index) ? TURN : FULL) : undefined;
  });
  if (spec === Rgb && levels.slice(0, 3).includes(undefined)) {
    throw new NotCoveredError('extended RGB (red, green or blue outside 0 to 1)');
  }
  return assemble(spec, levels);
}

export function fromArgb(argb: number): Colour {
  return fromBytes(
    Rgb,
    [16, 8, 0, 24].map((shift) => (argb >>> shift) & 255),
  ) as Colour;
}

/** `#rgb`, `#rrggbb`, `#aarrggbb`, `#rrrgggbbb`, `#rrrrggggbbbb`, or a keyword in any case and with any spaces. */
export function fromName(name: string): Colour {
  const digits = name.startsWith('#') ? name.slice(1) : COLOUR_NAMES.get(name.replace(/[ \t]/g, '').toLowerCase());
  if (!digits || !/^(([\da-f]{3}){1,4}|[\da-f]{8})$/i.test(digits)) return INVALID;
  if (digits.length === 8) return fromArgb(Number.parseInt(digits, 16));
  const width = digits.length / 3;
  const widened = (index: number): string => digits.slice(index * width, (index + 1) * width).repeat(4);
  return {
    spec: Rgb,
    channels: [0, 1, 2].map((index) => Number.parseInt(widened(index).slice(0, 4), 16)),
    alpha: FULL,
  };
}

/** Scales HSV's value by a percentage. What does not fit is taken from the saturation. */
export function shaded(
  colour: Colour,
  percent: number,
  direction: 'lighter' | 'darker',
  profile: FurtherProfile,
): Colour {
  if (percent <= 0) return colour;
  if (percent < 100)
    return shaded(colour, Math.trunc(10_000 / percent), direction === 'lighter' ? 'darker' : 'lighter', profile);
  if (colour.spec === Invalid) return colour;
  const hsv = converted(colour, Hsv, profile);
  const [hue = 0, saturation = 0, value = 0] = hsv.channels;
  if (direction === 'lighter' && percent * value >= 2 ** 31)
    throw new NotCoveredError('a factor that overflows an int');
  const scaled = Math.trunc(direction === 'lighter' ? (value * percent) / 100 : (value * 100) / percent);
  const channels = [hue, Math.max(0, saturation - Math.max(0, scaled - FULL)), Math.min(scaled, FULL)];
  return converted({ ...hsv, channels }, colour.spec, profile);
}

export function sameColour(a: Colour, b: Colour, looseHsl: boolean): boolean {
  if (a.spec !== b.spec || a.alpha !== b.alpha) return false;
  const isLoose = looseHsl && a.spec === Hsl;
  const isBlackOrWhite = [a, b].some(({ channels }) => channels[2] === 0 || channels[2] === FULL);
  return a.channels.every((own, index) => {
    const other = b.channels[index] as number;
    if (isHue(a.spec, index)) return own % TURN === other % TURN;
    return isLoose ? Math.abs(own - other) < 50 || (index === 1 && isBlackOrWhite) : own === other;
  });
}
