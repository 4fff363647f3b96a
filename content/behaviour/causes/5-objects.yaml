# Model-labelled. The first cause that fits a finding takes it, in the order of the files.

- on: 'QTimer::.*'
  title: 'A negative interval becomes 1 ms in Qt 6'
  likelihood: occasional
  advice: 'Call `QTimer::stop()` where a negative interval meant “never”.'

- on: 'QAudioFormat::.*'
  title: 'An unset channel count or sample rate is 0 in Qt 6, and -1 in Qt 5'
  likelihood: occasional
  advice: 'Test `QAudioFormat::isValid()`.'

- on: 'QColor::set(?:Cmyk|Hsl|Hsv)F?'
  when: 'hue\(\)'
  title: 'A component out of range makes the colour invalid in Qt 6, and is ignored in Qt 5'
  likelihood: rare
  advice: 'Clamp the components first.'

- on: 'QColor::.*'
  title: 'A converted or darkened colour can be one step off in Qt 6'
  likelihood: rare
  advice: 'Compare components with a tolerance of 1.'

- on: 'QColorSpace::iccProfile'
  title: 'A colour space writes an ICC profile of version 4 in Qt 6, and of version 2 in Qt 5'
  likelihood: rare
  advice: 'Embed a profile of your own where readers need version 2.'

- on: 'QComboBox::.*'
  when: highlighted
  title: 'A combo box emits `highlighted` when code changes its current item in Qt 6'
  likelihood: occasional
  advice: 'Block its signals while you fill it.'

- on: 'QComboBox::.*'
  when: currentTextChanged
  title: 'A combo box emits `currentTextChanged` less often in Qt 6'
  likelihood: occasional
  advice: 'Connect to `QComboBox::currentIndexChanged` to follow the index.'

- on: 'QComboBox::findData'
  title: 'Searching item data no longer matches a bool with text in Qt 6'
  likelihood: rare
  advice: 'Search with the type that you stored.'

- on: 'QDataStream::version'
  title: 'A data stream’s default version is that of the running Qt'
  likelihood: common
  advice: 'Call `QDataStream::setVersion()` on both sides.'

- on: 'QDoubleValidator::setRange'
  only: binding
  title: 'Setting a validator’s range without decimals keeps them in PySide6, and sets them to 0 elsewhere'
  likelihood: occasional
  advice: 'Pass the number of decimals.'

- on: 'QDoubleValidator::.*'
  title: 'A validator’s default number of decimals is -1 in Qt 6, and 1000 in Qt 5'
  likelihood: occasional
  advice: 'Set the decimals yourself.'
  keep: 'obj = QDoubleValidator(); obj.setDecimals(1000); obj.decimals()'

- on: 'QGeoPolygon::.*'
  when: toString
  title: 'A polygon’s text separates its points with semicolons in Qt 6'
  likelihood: rare
  advice: 'Format the points yourself.'

- on: 'QGradient::QGradient'
  title: 'Some preset gradients have other stops in Qt 6'
  likelihood: rare
  advice: 'Set the stops yourself.'

- on: 'QIcon::setIsMask'
  title: 'A null icon stays null when it is made a mask in Qt 6'
  likelihood: rare
  advice: 'Add a pixmap first.'

- on: 'QImage::scaled.*'
  title: 'Smooth scaling rounds colours otherwise in Qt 6'
  likelihood: occasional
  advice: 'Compare images with a tolerance.'

- on: 'Q(?:List|Table)Widget::.*'
  when: itemSelectionChanged
  title: 'Inserting or removing rows emits `itemSelectionChanged` more often in Qt 6'
  likelihood: occasional
  advice: 'Compare the selected items with the last ones in your slot.'

- on: 'QNdefFilter::appendRecord'
  title: 'A filter refuses a record whose minimum exceeds its maximum in Qt 6'
  likelihood: rare
  advice: 'Pass both counts.'

- on: 'QPage(?:Layout|Size)::.*Pixels'
  title: 'A page’s size in pixels is rounded otherwise in Qt 6'
  likelihood: rare
  advice: 'Work it out from the size in points.'

- on: 'QPageLayout::.*'
  title: 'An invalid page layout allows margins of 0 in Qt 6'
  likelihood: rare
  advice: 'Set a page size first.'

- on: 'QPainterPath::(?:angle|slope)AtPercent'
  title: 'The angle and slope of an empty path are 0 in Qt 6, and NaN in Qt 5'
  likelihood: rare
  advice: 'Test `QPainterPath::isEmpty()` first.'

- on: 'QPalette::set.*'
  when: placeholder
  title: 'Placeholder text does not follow the text colour in Qt 6'
  likelihood: common
  advice: 'Set `QPalette::PlaceholderText` as well, at half opacity.'

- on: 'QPalette::isBrushSet'
  title: 'Asking whether a brush is set for all colour groups gives false in Qt 6'
  likelihood: rare
  advice: 'Ask for one group.'

- on: 'QPalette::.*'
  title: 'A palette’s placeholder text has alpha 127 in Qt 6, and 128 in Qt 5'
  likelihood: rare
  advice: 'Set the colour yourself.'

- on: 'Q(?:Plain)?TextEdit::selectAll'
  title: 'Selecting all emits `cursorPositionChanged` in Qt 6'
  likelihood: occasional
  advice: 'Block signals around the call.'

- on: 'QStandardItemModel::takeItem'
  title: 'Taking an item emits `dataChanged` in Qt 6'
  likelihood: occasional
  advice: 'Allow for a missing item in your slot.'

- on: 'QStyle::slider.*'
  title: 'Slider positions and values out of range are worked out otherwise in Qt 6'
  likelihood: rare
  advice: 'Keep the minimum below the maximum, and the value between them.'

- on: 'QTabWidget::clear'
  title: 'Clearing tabs emits `currentChanged` once in Qt 6, and for each tab in Qt 5'
  likelihood: occasional
  advice: 'Remove the tabs one by one for the old signals.'

- on: 'QToolBox::removeItem'
  dropped: 'The binding’s garbage collector decides it'

- on: 'QVariant::QVariant'
  dropped: 'The entry of Qt’s own list shows it'

- on: 'QWidget::normalGeometry'
  title: 'A window that was never shown has a normal geometry in Qt 6'
  likelihood: occasional
  advice: 'Test `QWidget::isVisible()`, and not for an empty rectangle.'

- on: 'QWidget::setContentsMargins'
  title: 'Negative contents margins are kept in Qt 6, and read as 0 in Qt 5'
  likelihood: occasional
  advice: 'Pass 0 where you passed -1.'

- on: 'QWidget::setWindowFlag'
  when: Desktop
  title: 'The desktop window type is ignored in Qt 6'
  likelihood: rare
  advice: 'Use QScreen for what the desktop widget gave.'

- on: 'QWindow::setMinimum.*'
  title: 'A window grows at once to its new minimum size in Qt 6'
  likelihood: occasional
  advice: 'Read the size before you set the minimum.'

- on: 'QWindow::set(?:Visibility|WindowStates?)'
  title: 'A window emits `windowStateChanged` only for a real change in Qt 6'
  likelihood: rare
  advice: 'Call your slot yourself for the first state.'

- on: 'QWindow::setSurfaceType'
  title: 'A raster-GL surface does not support OpenGL in Qt 6'
  likelihood: rare
  advice: 'Use `QSurface::OpenGLSurface`.'

- on: 'QBarCategoryAxis::append|QCommandLineOption::QCommandLineOption|QDir::match'
  only: binding
  title: 'PySide takes one text for a list of its characters where a list is also accepted'
  likelihood: occasional
  advice: 'Pass a list with the text in it.'

- on: 'QJSValue::QJSValue'
  title: 'PySide2 makes a number of a bool in a JavaScript value'
  likelihood: rare
  advice: 'Test the value, not its type.'

- on: 'QTextStream::setPadChar|QUrlQuery::setQueryDelimiters|QKeySequence::QKeySequence|QJsonDocument::toVariant|QTextFormat::setProperty|QGraphicsBlurEffect::.*|QStandardItemModel::clear'
  only: binding
  dropped: 'An artefact of one build, or of how a binding shows broken text'
