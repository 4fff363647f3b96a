# Model-labelled. The first cause that fits a finding takes it, in the order of the files.

- on: '.*'
  when: 'e-3\d\d|e-4\d\b|e\+\d\d\d|<(?:QJsonValue|Interval|OffsetData)>'
  dropped: 'Uninitialised memory, or an object that is shown by its class alone'

- on: 'QBitArray::(?:at|testBit|toggleBit)|QBoxSet::at|QBarSet::insert|QByteArray::(?:at|chopped)|QCborStreamReader::.*|QGridLayout::(?:column|row).*|QJsonArray::insert|QMatrix4x4::(?:row|column)|QPolygonF?::.*|QVersionNumber::segmentAt|QXYSeries::(?:at|replace)|QImage::color|QRegion::QRegion'
  dropped: 'An index out of range, which C++ leaves undefined'

- on: 'Q(?:Bitmap|Image|Pixmap)::Q\w+|QGraphicsSceneDragDropEvent::.*|QTextBoundaryFinder::.*|QTextStream::QTextStream|QXmlStreamAttribute::.*|QXmlStreamNamespaceDeclaration::.*|QObject::startTimer|QGeoRoute::travelMode|QCalendar::availableCalendars'
  dropped: 'Uninitialised or freed memory, or the state of the process'

- on: '.*'
  when: 'createAlphaMask|spread\(\)|weekNumber|\.resize\(\d+\); obj.(?:toHex|back|isLower|isUpper)'
  dropped: 'Uninitialised memory'

- on: 'QDomDocument::setContent'
  when: '→ (?:\(True, '''', 0, -?\d+\) ?)+$'
  dropped: 'Uninitialised memory'

- on: '.*'
  when: 'inputMethodQuery|maximumViewportSize|[iI]conSize|iconPixmap|DejaVu|minimumSize\(\)'
  dropped: 'Fonts, the style and the screen decide it'

- on: 'Q(?:Common|Proxy)Style::.*|QGraphics(?:Simple)?TextItem::.*|QGraphicsScene::add.*Text|QGraphicsWidget::setWindowFlags|QHeaderView::.*|QPainterPath::addText|QStaticText::size|QTabBar::tabRect|QT(?:able|ree)View::(?:column|row).*|QTextDocument::(?:adjustSize|size|setPageSize)|QFont::pointSizeF?|QChart::setTitle|QIcon::pixmap|QWidget::frame.*|QTimeZone::displayName|QDomImplementation::.*'
  dropped: 'Fonts, the style, the screen, ICU or an earlier call decide it'

- on: 'QComboBox::setSizeAdjustPolicy|QGraphicsView::setOptimizationFlags?|QLocale::(?:country|language|script|countriesForLanguage)|QTimeZone::country|QCborValue::QCborValue'
  dropped: 'The value is the same, under another name or number'

- on: '.*'
  when: '4294967295|2147483648|2281762817|errorString\(\) → .*not permitted'
  dropped: 'The same value, shown differently'
