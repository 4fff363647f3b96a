import { ColorSpec } from './enums.ts';
import { isAtLeast, type QtVersion } from './versions.ts';

/** Everything in which two Qt versions differ for the classes beyond geometry. */
export interface FurtherProfile {
  /** The type in which QColor takes, computes and gives fractions. */
  colourPrecision: 'double' | 'float';
  /** The spaces to which RGB is converted from its 16-bit channels, and not from their rounded fractions. */
  fromWholeChannels: readonly ColorSpec[];
  /** Whether a hue is computed in degrees first, and not at once in their hundredths. */
  hueGoesThroughDegrees: boolean;
  /** Whether `==` lets two HSL colours differ a little in saturation and lightness. */
  hslEqualityIsLoose: boolean;
  /** Whether `zz` in a format is one field, or `z` twice. */
  doubleZIsOneField: boolean;
  /** Whether `aP` and `Ap` in a format are one field, or `a` and a letter. */
  mixedCaseMeridiem: boolean;
  /** Whether a rotation or shear is inverted however tiny its determinant, if it is not 0. */
  invertsNearlySingular: boolean;
  /** How `mapRect` rounds a QRect that it rotates, shears or projects. */
  mappedRectRounds: 'corners' | 'as QRectF::toRect';
  /** Whether `yyyy` writes a plus before a year of five digits and more. */
  longYearsHavePlus: boolean;
  /** Whether `setCmyk`, `setCmykF`, `setHsvF` and `setHslF` leave the colour as it was if an argument is out of range. */
  refusalKeepsColour: boolean;
  /** Whether Qt::TextDate writes a year in at least four characters. */
  textDatePadsYear: boolean;
}

const QT_5: FurtherProfile = {
  colourPrecision: 'double',
  fromWholeChannels: [],
  hueGoesThroughDegrees: true,
  hslEqualityIsLoose: true,
  doubleZIsOneField: false,
  mixedCaseMeridiem: false,
  invertsNearlySingular: true,
  mappedRectRounds: 'corners',
  longYearsHavePlus: false,
  refusalKeepsColour: true,
  textDatePadsYear: false,
};

const CHANGES: [QtVersion, Partial<FurtherProfile>][] = [
  [
    '6.0',
    { colourPrecision: 'float', invertsNearlySingular: false, refusalKeepsColour: false, textDatePadsYear: true },
  ],
  ['6.2', { hslEqualityIsLoose: false }],
  ['6.3', { mixedCaseMeridiem: true }],
  ['6.5', { doubleZIsOneField: true }],
  ['6.8', { mappedRectRounds: 'as QRectF::toRect' }],
  ['6.10', { fromWholeChannels: [ColorSpec.Hsv] }],
  [
    '6.11',
    { longYearsHavePlus: true, fromWholeChannels: [ColorSpec.Hsv, ColorSpec.Hsl], hueGoesThroughDegrees: false },
  ],
];

export function furtherProfileOf(version: QtVersion): FurtherProfile {
  const changes = CHANGES.filter(([since]) => isAtLeast(version, since)).map(([, change]) => change);
  return Object.assign({}, QT_5, ...changes);
}
