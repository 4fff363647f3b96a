const AspectRatioMode = { IgnoreAspectRatio: 0, KeepAspectRatio: 1, KeepAspectRatioByExpanding: 2 } as const;
const FillRule = { OddEvenFill: 0, WindingFill: 1 } as const;
const DateFormat = { TextDate: 0, ISODate: 1, RFC2822Date: 8, ISODateWithMs: 9 } as const;

export const ColorSpec = { Invalid: 0, Rgb: 1, Hsv: 2, Cmyk: 3, Hsl: 4 } as const;
export const NameFormat = { HexRgb: 0, HexArgb: 1 } as const;
export const TransformationType = {
  TxNone: 0,
  TxTranslate: 1,
  TxScale: 2,
  TxRotate: 4,
  TxShear: 8,
  TxProject: 16,
} as const;
export const IntersectionType = { NoIntersection: 0, BoundedIntersection: 1, UnboundedIntersection: 2 } as const;

/** The part of the `Qt` namespace that the value classes use. */
export const Qt = Object.freeze({
  ...AspectRatioMode,
  ...FillRule,
  ...DateFormat,
  AspectRatioMode,
  FillRule,
  DateFormat,
});

export type AspectRatioMode = (typeof AspectRatioMode)[keyof typeof AspectRatioMode];
export type FillRule = (typeof FillRule)[keyof typeof FillRule];
export type IntersectionType = (typeof IntersectionType)[keyof typeof IntersectionType];
export type DateFormat = (typeof DateFormat)[keyof typeof DateFormat];
export type ColorSpec = (typeof ColorSpec)[keyof typeof ColorSpec];
export type NameFormat = (typeof NameFormat)[keyof typeof NameFormat];
export type TransformationType = (typeof TransformationType)[keyof typeof TransformationType];

export function isIso(format: DateFormat): boolean {
  return format === Qt.ISODate || format === Qt.ISODateWithMs;
}
