// The textbook conversions between colour spaces, on channels of 16 bits. A hue is in hundredths of a degree.

export const FULL = 65_535;
export const TURN = 36_000;
/** The hue of a grey. */
export const NO_HUE = FULL;

export type Channels = readonly number[];
type Triple = [number, number, number];
/** Rounds each step to the type that the Qt version computes in. */
export type Precision = (value: number) => number;

/** How a version finds HSV or HSL; `FurtherProfile` says what each choice means. */
interface Method {
  whole: boolean;
  throughDegrees: boolean;
}

/** A fraction that rounding errors have put above 1 wraps round, as it does in 16 bits. */
export function quantise(fraction: number, f: Precision, scale = FULL): number {
  return f(f(fraction * scale) + 0.5) & FULL;
}

function fractions(channels: Channels, f: Precision): Triple {
  return channels.map((channel) => f(channel / FULL)) as Triple;
}

export function hsvToRgb(hsv: Channels, f: Precision): Channels {
  const [hue, saturation, value] = hsv as Triple;
  if (saturation === 0 || hue === NO_HUE) return [value, value, value];
  const [, s, v] = fractions(hsv, f);
  const sixths = f((hue % TURN) / 6000);
  const [sector, within] = [Math.floor(sixths), sixths % 1];
  const dimmed = (share: number): number => f(v * f(1 - f(s * share)));
  const [low, falling, rising] = [dimmed(1), dimmed(within), dimmed(f(1 - within))];
  const redBySector = [v, falling, low, low, rising, v];
  return [0, 4, 2].map((lag) => quantise(redBySector[(sector + lag) % 6] as number, f));
}

export function hslToRgb(hsl: Channels, f: Precision): Channels {
  const [hue, saturation, lightness] = hsl as Triple;
  if (saturation === 0 || hue === NO_HUE) return [lightness, lightness, lightness];
  const [, s, l] = fractions(hsl, f);
  const high = l < 0.5 ? f(l * f(1 + s)) : f(f(l + s) - f(l * s));
  const low = f(2 * l - high);
  const level = (turn: number): number => {
    if (f(turn * 6) < 1) return f(low + f(f(high - low) * f(turn * 6)));
    if (turn < 0.5) return high;
    return f(turn * 3) < 2 ? f(low + f(f(f(high - low) * f(f(2 / 3) - turn)) * 6)) : low;
  };
  return [1, 0, -1].map((thirds) => {
    const turn = f(f((hue % TURN) / TURN) + f(thirds / 3));
    const channel = quantise(level(turn < 0 ? f(turn + 1) : turn > 1 ? turn - 1 : turn), f);
    // Measured: the least step above black never comes out.
    return channel === 1 ? 0 : channel;
  });
}

export function cmykToRgb(cmyk: Channels, f: Precision): Channels {
  const black = f((cmyk[3] as number) / FULL);
  return fractions(cmyk.slice(0, 3), f).map((ink) => quantise(f(1 - f(f(ink * f(1 - black)) + black)), f));
}

/** The greatest and least channel, in a unit in which `white` is full. */
function extremes(
  rgb: Channels,
  f: Precision,
  { whole, throughDegrees }: Method,
): Record<'high' | 'low' | 'white' | 'hue', number> {
  const [r, g, b] = whole ? (rgb as Triple) : fractions(rgb, f);
  const [high, low, white] = [Math.max(r, g, b), Math.min(r, g, b), whole ? FULL : 1];
  if (high === low) return { high, low, white, hue: NO_HUE };
  const [start, lead] = r === high ? [0, g - b] : g === high ? [2, b - r] : [4, r - g];
  const sixths = f(start + f(f(lead) / f(high - low)));
  if (!throughDegrees) return { high, low, white, hue: quantise(sixths < 0 ? f(sixths + 6) : sixths, f, TURN / 6) };
  const degrees = f(sixths * 60);
  return { high, low, white, hue: quantise(degrees < 0 ? f(degrees + 360) : degrees, f, 100) };
}

export function rgbToHsv(rgb: Channels, f: Precision, method: Method): Channels {
  const { high, low, hue } = extremes(rgb, f, method);
  return [hue, hue === NO_HUE ? 0 : quantise(f(f(high - low) / high), f), Math.max(...rgb)];
}

export function rgbToHsl(rgb: Channels, f: Precision, method: Method): Channels {
  const { high, low, white, hue } = extremes(rgb, f, method);
  const sum = f(high + low);
  const saturation = hue === NO_HUE ? 0 : f(f(high - low) / (sum < white ? sum : f(2 * white - sum)));
  return [hue, quantise(saturation, f), quantise(sum / 2, f, FULL / white)];
}

export function rgbToCmyk(rgb: Channels, f: Precision): Channels {
  const inks = fractions(rgb, f).map((light) => f(1 - light));
  const black = Math.min(...inks);
  return [...inks.map((ink) => (black === 1 ? 0 : f(f(ink - black) / f(1 - black)))), black].map((x) => quantise(x, f));
}
