import type { Arithmetic } from './arithmetic.ts';
import type { QColor } from './colour.ts';
import type { QDate } from './date.ts';
import type { FurtherProfile } from './further-profiles.ts';
import type { QLine } from './line.ts';
import type { QLineF } from './line-f.ts';
import type { QMargins, QMarginsF } from './margins.ts';
import type { QPoint, QPointF } from './point.ts';
import type { QPolygon, QPolygonF } from './polygon.ts';
import type { Profile } from './profiles.ts';
import type { QRect } from './rect.ts';
import type { QRectF } from './rect-f.ts';
import type { QSize, QSizeF } from './size.ts';
import type { QTime } from './time.ts';
import type { QTransform } from './transform.ts';
import type { QtVersion } from './versions.ts';

export interface ValueClasses {
  QPoint: typeof QPoint;
  QPointF: typeof QPointF;
  QSize: typeof QSize;
  QSizeF: typeof QSizeF;
  QRect: typeof QRect;
  QRectF: typeof QRectF;
  QLine: typeof QLine;
  QLineF: typeof QLineF;
  QMargins: typeof QMargins;
  QMarginsF: typeof QMarginsF;
  QPolygon: typeof QPolygon;
  QPolygonF: typeof QPolygonF;
}

export type ValueClassName = keyof ValueClasses;

/** The classes beyond geometry. */
export interface FurtherClasses {
  QTime: typeof QTime;
  QDate: typeof QDate;
  QColor: typeof QColor;
  QTransform: typeof QTransform;
}

export type FurtherClassName = keyof FurtherClasses;
export type ClassName = ValueClassName | FurtherClassName;

/** What a value knows of its Qt version. It makes its results from these classes, so they stay in that version. */
export interface Runtime extends ValueClasses {
  version: QtVersion;
  profile: Profile;
  further: FurtherProfile;
  math: Arithmetic;
}
