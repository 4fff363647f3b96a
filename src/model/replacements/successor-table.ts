/**
 * `Class Class: old old -> successor remark`, or `old -> successor remark` outside classes.
 * A name with `::` in it is a whole key, and one that starts with `::` is a class or a free function.
 */
export const SUCCESSORS = `
  QDesktopWidget -> QScreen, from QGuiApplication::primaryScreen or QWidget::screen
  QDirModel -> QFileSystemModel
  QMatrix -> QTransform
  QRegExp -> QRegularExpression, whose match() gives the captures
  QRegExpValidator -> QRegularExpressionValidator
  QTextCodec -> QStringConverter
  QTextDecoder -> QStringDecoder
  QTextEncoder -> QStringEncoder
  QTouchDevice -> QPointingDevice
  QTouchEvent::TouchPoint -> QEventPoint
  QT_VERSION QT_VERSION_STR -> qVersion
  Q_ENUMS -> Q_ENUM, which is pyqtEnum in PyQt6 and QEnum in PySide
  Q_FLAGS -> Q_FLAG, which is pyqtEnum in PyQt6 and QFlag in PySide
  qApp -> QCoreApplication::instance
  qrand -> QRandomGenerator::generate
  qsrand -> QRandomGenerator::seed
  QAbstractItemView QListView QTableView: viewOptions -> QAbstractItemView::initViewItemOption, which fills in its argument
  QAction: associatedWidgets associatedGraphicsWidgets -> associatedObjects
  QAction: parentWidget -> QObject::parent
  QApplication: desktop -> QGuiApplication::primaryScreen or QWidget::screen
  QApplication: fontMetrics -> ::QFontMetrics of the application's font
  QBrush QGraphicsItem QGraphicsView QPainter: matrix -> transform
  QBrush QGraphicsItem QGraphicsView QPainter: setMatrix -> setTransform
  QGraphicsItem QGraphicsView QPainter: resetMatrix -> resetTransform
  QButtonGroup: buttonClicked(int) -> idClicked
  QButtonGroup: buttonPressed(int) -> idPressed
  QButtonGroup: buttonReleased(int) -> idReleased
  QButtonGroup: buttonToggled(int,bool) -> idToggled
  QCheckBox: stateChanged -> checkStateChanged, which passes the enum and not an int
  QColor: dark -> darker
  QColor: light -> lighter
  QComboBox: activated(string) -> textActivated
  QComboBox: currentIndexChanged(string) -> currentTextChanged
  QComboBox: highlighted(string) -> textHighlighted
  QComboBox: AdjustToMinimumContentsLength -> AdjustToMinimumContentsLengthWithIcon
  QComboBox: autoCompletion autoCompletionCaseSensitivity -> completer
  QComboBox: setAutoCompletion setAutoCompletionCaseSensitivity -> setCompleter
  QDate: longDayName shortDayName -> QLocale::dayName
  QDate: longMonthName shortMonthName -> QLocale::monthName
  QDateTime: fromTime_t -> fromSecsSinceEpoch
  QDateTime: setTime_t -> setSecsSinceEpoch
  QDateTime: toTime_t -> toSecsSinceEpoch
  QDockWidget: AllDockWidgetFeatures -> DockWidgetClosable with DockWidgetMovable and DockWidgetFloatable
  QDrag: start -> exec
  QDropEvent: keyboardModifiers -> modifiers
  QDropEvent: mouseButtons -> buttons
  QDropEvent: pos -> position and its toPoint()
  QDropEvent: posF -> position
  QDoubleSpinBox QSpinBox: valueChanged(string) -> textChanged
  QEnterEvent QHoverEvent QMouseEvent QNativeGestureEvent QTabletEvent QWheelEvent: pos -> QSinglePointEvent::position and its toPoint()
  QEnterEvent QMouseEvent QNativeGestureEvent QTabletEvent QWheelEvent: globalPos -> QSinglePointEvent::globalPosition and its toPoint()
  QEnterEvent QMouseEvent QTabletEvent QWheelEvent: x -> QSinglePointEvent::position and its x(), a float
  QEnterEvent QMouseEvent QTabletEvent QWheelEvent: y -> QSinglePointEvent::position and its y(), a float
  QEnterEvent QMouseEvent QTabletEvent QWheelEvent: globalX -> QSinglePointEvent::globalPosition and its x(), a float
  QEnterEvent QMouseEvent QTabletEvent QWheelEvent: globalY -> QSinglePointEvent::globalPosition and its y(), a float
  QEnterEvent QMouseEvent QNativeGestureEvent: localPos -> QSinglePointEvent::position
  QEnterEvent QMouseEvent QNativeGestureEvent: screenPos -> QSinglePointEvent::globalPosition
  QEnterEvent QMouseEvent QNativeGestureEvent: windowPos -> QSinglePointEvent::scenePosition
  QHoverEvent QTabletEvent QWheelEvent: posF -> QSinglePointEvent::position
  QTabletEvent QWheelEvent: globalPosF -> QSinglePointEvent::globalPosition
  QFile QFileInfo: readLink -> symLinkTarget
  QFileDialog: DirectoryOnly -> Directory with the option ShowDirsOnly
  QFileDialog: setConfirmOverwrite setNameFilterDetailsVisible setReadOnly setResolveSymlinks -> setOption
  QFileDialog: confirmOverwrite isNameFilterDetailsVisible isReadOnly resolveSymlinks -> testOption
  QFileInfo: created -> birthTime
  QFontMetrics QFontMetricsF: width -> horizontalAdvance
  QGraphicsItem: sceneMatrix -> sceneTransform
  QImage: byteCount -> sizeInBytes
  QLayout: margin -> contentsMargins
  QLayout: setMargin -> setContentsMargins, with all four sides
  QLibraryInfo: LibraryLocation -> LibraryPath
  QLibraryInfo: location -> path
  QLineEdit: getTextMargins -> textMargins
  QLineF: IntersectType -> IntersectionType
  QLineF: intersect -> intersects, which returns the point too
  QListWidgetItem QTableWidgetItem QTreeWidgetItem: backgroundColor -> background
  QListWidgetItem QTableWidgetItem QTreeWidgetItem: setBackgroundColor -> setBackground
  QListWidgetItem QTableWidgetItem QTreeWidgetItem: setTextColor -> setForeground
  QListWidgetItem QTableWidgetItem QTreeWidgetItem: textColor -> foreground
  QModelIndex QPersistentModelIndex: child -> QAbstractItemModel::index, with this index as the parent
  QMutex: Recursive -> ::QRecursiveMutex
  QPainter: HighQualityAntialiasing -> Antialiasing
  QPainter: drawRoundRect -> drawRoundedRect
  QPainter: setWorldMatrix -> setWorldTransform
  QPainter: worldMatrix -> worldTransform
  QPainterPath: addRoundRect -> addRoundedRect
  QPalette: Background -> Window
  QPalette: Foreground -> WindowText
  QPalette: background -> window
  QPalette: foreground -> windowText
  QPixmap: grabWidget -> QWidget::grab
  QPixmap: grabWindow -> QScreen::grabWindow
  QPlainTextEdit QTextEdit: setTabStopWidth -> setTabStopDistance
  QPlainTextEdit QTextEdit: tabStopWidth -> tabStopDistance
  QProcess: pid -> processId
  QQuaternion: conjugate -> conjugated
  QSignalMapper: mapped -> mappedInt, mappedString or mappedObject
  QSignalMapper: mappedWidget -> mappedObject
  QSortFilterProxyModel: clear -> invalidate
  QSortFilterProxyModel: filterRegExp -> filterRegularExpression
  QSortFilterProxyModel: setFilterRegExp -> setFilterRegularExpression
  QStandardItem: isTristate -> isAutoTristate
  QStandardItem: setTristate -> setAutoTristate
  QStandardPaths: DataLocation -> AppLocalDataLocation
  QStyleOption: init -> initFrom
  QStyleOptionGraphicsItem: levelOfDetail -> levelOfDetailFromTransform
  QStyleOptionMenuItem: tabWidth -> reservedShortcutWidth
  QTextBrowser: highlighted(string) -> highlighted, which passes a QUrl
  QTextCharFormat: anchorName -> anchorNames
  QTextCharFormat: setAnchorName -> setAnchorNames
  QTextLayout: additionalFormats -> formats
  QTextLayout: clearAdditionalFormats -> clearFormats
  QTextLayout: setAdditionalFormats -> setFormats
  QTextOption: setTabStop -> setTabStopDistance
  QTextOption: tabStop -> tabStopDistance
  QTextStream: codec -> encoding
  QTextStream: setCodec -> setEncoding, which takes an enum
  QTime: elapsed restart start -> ::QElapsedTimer
  QTimeLine: curveShape -> easingCurve
  QTimeLine: setCurveShape CurveShape EaseInCurve EaseInOutCurve EaseOutCurve LinearCurve SineCurve CosineCurve -> setEasingCurve
  QTouchEvent: touchPoints -> QPointerEvent::points
  QTreeWidget: isItemExpanded -> QTreeWidgetItem::isExpanded
  QTreeWidget: setItemExpanded -> QTreeWidgetItem::setExpanded
  QTreeWidget: setItemHidden -> QTreeWidgetItem::setHidden
  QTreeWidget: setItemSelected -> QTreeWidgetItem::setSelected
  QWheelEvent: delta orientation -> angleDelta, whose y() is the vertical part
  QWidget: getContentsMargins -> contentsMargins
  QWidget: isTopLevel -> isWindow
  QWidget: topLevelWidget -> window
  QWizard: visitedPages -> visitedIds
  Qt: BackgroundColorRole -> BackgroundRole
  Qt: DefaultLocaleLongDate DefaultLocaleShortDate SystemLocaleDate SystemLocaleLongDate SystemLocaleShortDate -> QLocale::toString
  Qt: ImMicroFocus -> ImCursorRectangle
  Qt: ItemIsTristate -> ItemIsAutoTristate
  Qt: MatchRegExp -> MatchRegularExpression
  Qt: MidButton -> MiddleButton
  Qt: TextColorRole -> ForegroundRole
  Qt: WA_NoBackground -> WA_OpaquePaintEvent
`;
