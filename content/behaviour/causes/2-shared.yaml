# Model-labelled. The first cause that fits a finding takes it, in the order of the files.

- on: '.*'
  only: crashes
  title: 'An argument that Qt does not expect crashes the program in some bindings'
  likelihood: rare
  advice: 'Check indexes, and test for null objects, before the call.'

- on: '.*'
  when: 'QDate\(2021, 3, 28\), QTime\(2, 30\)'
  title: 'A clock time that daylight saving skips is moved on in Qt 6, and is invalid in Qt 5'
  likelihood: occasional
  advice: 'To detect such a time, compare `QDateTime::time()` with the time that you passed.'

- on: '.*'
  when: 'QDate\(2021, 10, 31\), QTime\(2, 30\)'
  title: 'A clock time that occurs twice is the earlier one in Qt 6, and the later one in Qt 5'
  likelihood: occasional
  advice: 'Store such times in UTC, or pass `QDateTime::TransitionResolution::PreferAfter` in Qt 6.'

- on: '.*'
  when: strasse
  title: 'A “ß” in a host name is kept in Qt 6, and becomes “ss” in Qt 5'
  likelihood: rare
  advice: 'Replace “ß” with “ss” yourself to reach the old host.'
  keep: 'QUrl("http://straße.invalid/é".replace("ß", "ss")).host()'

- on: '.*'
  when: 'xn--e28h'
  title: 'A host name may hold an emoji in Qt 6'
  likelihood: rare
  advice: 'Do not rely on Qt to reject such a host.'

- on: '.*'
  when: 'Grayscale|setAlphaChannel'
  title: 'Colours convert to other shades of grey in Qt 6'
  likelihood: occasional
  advice: 'Work out each pixel with `qGray()` for the old shades.'

- on: '.*'
  when: 'QPainterPath\(QPointF\(1.5, 2\)\).*QRectF'
  title: 'The bounds of a path that is only a starting point lie at that point in Qt 6, and at the origin in Qt 5'
  likelihood: rare
  advice: 'Test `QPainterPath::isEmpty()` before you use the bounds.'

- on: 'QRect::.*'
  dropped: 'A written case shows the change in negative rectangles'

- on: 'Q(?:Point|Size|Rect|Line|Margins)F::.*'
  when: '\.to[A-Z]'
  dropped: 'A written case shows the change in rounding'

- on: 'QColor::.*'
  only: last-digits
  dropped: 'A written case shows the change from double to float'

- on: 'Q(?:Vector\dD|\w+Event|LCDNumber|Pen|Transform)::.*'
  when: '(?:2\.5|0\.5, -0\.5).*(?:→ -\d+ |→ Q(?:Point|Rect|Polygon)\()'
  title: 'Positions and widths at a negative half round away from zero in Qt 6'
  likelihood: rare
  advice: 'Round with `floor(x + 0.5)` for the old result.'

- on: 'QRadialGradient::.*'
  title: 'A gradient’s focal radius is a double in Qt 6, and a float in Qt 5'
  likelihood: rare
  advice: 'Compare with a tolerance.'

- on: 'QTransform::.*'
  when: inverted
  title: 'The zeros of an inverted transform have other signs in Qt 6'
  likelihood: rare
  advice: 'Add 0.0 to a component before you print it.'

- on: 'QVector3D::(?:normal|distanceToPlane)'
  title: 'The normal of very short vectors is null in Qt 6'
  likelihood: rare
  advice: 'Normalise or scale the vectors first.'

- on: 'Q(?:Vector\dD|Quaternion|Matrix4x4|LineF|Bar3DSeries)::.*'
  title: 'Lengths, normals and angles differ in their last digits between versions of Qt'
  likelihood: rare
  advice: 'Compare with a tolerance.'
