import { FULL, NO_HUE, type Precision, TURN } from './colour-spaces.ts';
import { BYTE_STEP, type Colour, converted, isHue, precisionOf } from './colour-state.ts';
import { ColorSpec } from './enums.ts';
import { Value } from './value.ts';

const { Rgb, Hsv, Cmyk, Hsl } = ColorSpec;

/** QColor's getters. Each converts the colour to its own space first. */
export abstract class ColourChannels<Self> extends Value<Self> {
  declare protected colour: Colour;

  alpha(): number {
    return Math.round(this.colour.alpha / BYTE_STEP);
  }

  alphaF(): number {
    return this.precision(this.colour.alpha / FULL);
  }

  red(): number {
    return this.byte(Rgb, 0);
  }

  redF(): number {
    return this.fraction(Rgb, 0);
  }

  green(): number {
    return this.byte(Rgb, 1);
  }

  greenF(): number {
    return this.fraction(Rgb, 1);
  }

  blue(): number {
    return this.byte(Rgb, 2);
  }

  blueF(): number {
    return this.fraction(Rgb, 2);
  }

  hue(): number {
    return this.byte(Hsv, 0);
  }

  hueF(): number {
    return this.fraction(Hsv, 0);
  }

  saturation(): number {
    return this.byte(Hsv, 1);
  }

  saturationF(): number {
    return this.fraction(Hsv, 1);
  }

  hsvHue(): number {
    return this.byte(Hsv, 0);
  }

  hsvHueF(): number {
    return this.fraction(Hsv, 0);
  }

  hsvSaturation(): number {
    return this.byte(Hsv, 1);
  }

  hsvSaturationF(): number {
    return this.fraction(Hsv, 1);
  }

  value(): number {
    return this.byte(Hsv, 2);
  }

  valueF(): number {
    return this.fraction(Hsv, 2);
  }

  hslHue(): number {
    return this.byte(Hsl, 0);
  }

  hslHueF(): number {
    return this.fraction(Hsl, 0);
  }

  hslSaturation(): number {
    return this.byte(Hsl, 1);
  }

  hslSaturationF(): number {
    return this.fraction(Hsl, 1);
  }

  lightness(): number {
    return this.byte(Hsl, 2);
  }

  lightnessF(): number {
    return this.fraction(Hsl, 2);
  }

  cyan(): number {
    return this.byte(Cmyk, 0);
  }

  cyanF(): number {
    return this.fraction(Cmyk, 0);
  }

  magenta(): number {
    return this.byte(Cmyk, 1);
  }

  magentaF(): number {
    return this.fraction(Cmyk, 1);
  }

  yellow(): number {
    return this.byte(Cmyk, 2);
  }

  yellowF(): number {
    return this.fraction(Cmyk, 2);
  }

  black(): number {
    return this.byte(Cmyk, 3);
  }

  blackF(): number {
    return this.fraction(Cmyk, 3);
  }

  protected get precision(): Precision {
    return precisionOf(this.qt.further);
  }

  protected byte(spec: ColorSpec, index: number): number {
    const level = this.level(spec, index);
    if (!isHue(spec, index)) return Math.round(level / BYTE_STEP);
    return level === NO_HUE ? -1 : Math.trunc(level / 100);
  }

  protected fraction(spec: ColorSpec, index: number): number {
    const level = this.level(spec, index);
    if (!isHue(spec, index)) return this.precision(level / FULL);
    return level === NO_HUE ? -1 : this.precision(level / TURN);
  }

  private level(spec: ColorSpec, index: number): number {
    return converted(this.colour, spec, this.qt.further).channels[index] as number;
  }
}
