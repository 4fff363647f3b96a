// The operands and results of the classes beyond geometry. further-operands.ts says what their numbers mean.
static void fill(QString &v, const Numbers &n) {
  for (double unit : n) v.append(QChar(int(unit)));
}
static void fill(QTime &v, const Numbers &n) { v = QTime::fromMSecsSinceStartOfDay(n[0]); }
static void fill(QDate &v, const Numbers &n) { v = QDate::fromJulianDay(n[0]); }
static void fill(QColor &v, const Numbers &n) {
  if (n[0] == QColor::Rgb) v = QColor::fromRgbF(n[1], n[2], n[3], n[4]);
  if (n[0] == QColor::Hsv) v = QColor::fromHsvF(n[1], n[2], n[3], n[4]);
  if (n[0] == QColor::Hsl) v = QColor::fromHslF(n[1], n[2], n[3], n[4]);
  if (n[0] == QColor::Cmyk) v = QColor::fromCmykF(n[1], n[2], n[3], n[4], n[5]);
}
static void fill(QTransform &v, const Numbers &n) {
  v = QTransform(n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8]);
  for (size_t i = 9; i < n.size(); i += 3) {
    if (n[i] == 0) v.translate(n[i + 1], n[i + 2]);
    if (n[i] == 1) v.scale(n[i + 1], n[i + 2]);
    if (n[i] == 2) v.shear(n[i + 1], n[i + 2]);
    if (n[i] == 3) v.rotate(n[i + 1]);
  }
}

static void put(const char *type, const Numbers &numbers);

static void show(unsigned v) { put("number", {double(v)}); }
static void show(const QString &v) { put("QString", Numbers(v.utf16(), v.utf16() + v.size())); }
static void show(const QTime &v) { put("QTime", {1. * v.isNull(), 1. * v.msecsSinceStartOfDay()}); }
static void show(const QDate &v) { put("QDate", {1. * v.toJulianDay()}); }
static void show(const QColor &v) {
  const double spec = v.spec();
  if (spec == QColor::Hsv) put("QColor", {spec, v.alphaF(), v.hsvHueF(), v.hsvSaturationF(), v.valueF()});
  else if (spec == QColor::Hsl) put("QColor", {spec, v.alphaF(), v.hslHueF(), v.hslSaturationF(), v.lightnessF()});
  else if (spec == QColor::Cmyk) put("QColor", {spec, v.alphaF(), v.cyanF(), v.magentaF(), v.yellowF(), v.blackF()});
  else put("QColor", {spec, v.alphaF(), v.redF(), v.greenF(), v.blueF()});
}
static void show(const QTransform &v) {
  put("QTransform", {1. * v.type(), v.m11(), v.m12(), v.m13(), v.m21(), v.m22(), v.m23(), v.m31(), v.m32(), v.m33()});
}
