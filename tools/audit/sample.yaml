# Drawn by draw.ts. The checks are model-written, and main.ts runs them.
seed: "2"
drawnFrom: 23226
findings:
  - route: pyside6 pyqt6
    rule: overload-missing
    key: QRestAccessManager::post
    subject: (QNetworkRequest, map, const QRestAccessManager::ContextTypeForFunctor<Functor> *, callable)
    severity: warning
    message: "PyQt6 has no overload for post(request: QNetworkRequest, data: Dict[str, Any], context: QObject, slot: Callable[..., Any]) -> QNetworkReply. This rests on one stub, and was not tried."
  - route: qt6 pyqt6
    rule: overload-missing
    key: QHostInfo::lookupHost
    subject: (string, QObject, callable)
    severity: warning
    message: PyQt6 has no overload for static int lookupHost(const QString &name, const QObject *context, Functor functor). This rests on one stub, and was not tried.
  - route: qt6 pyside6
    rule: overload-missing
    key: qAlpha
    subject: (QRgba64)
    severity: warning
    message: PySide6 has no overload for uint qAlpha(QRgba64 rgba64). This rests on one stub, and was not tried.
    source: [qAlpha(QRgba64()), compiles]
    target: ["qAlpha(QRgba64.fromRgba64(1, 2, 3, 4))", "raises (Type|Attribute|Value|Name)Error: (?!name )"]
  - route: qt6 pyside6
    rule: overload-missing
    key: QTimer::singleShot
    subject: (Duration, TimerType, QObject, callable)
    severity: warning
    message: PySide6 has no overload for static void singleShot(Duration interval, Qt::TimerType timerType, const QObject *context, Functor &&functor). This rests on one stub, and was not tried.
    source: ["QTimer::singleShot(1, Qt::PreciseTimer, &a<QObject>(), [] {})", compiles]
    target:
      [
        "o = QObject(); QTimer.singleShot(1, Qt.TimerType.PreciseTimer, o, lambda: 0)",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyqt6 pyside6
    rule: overload-missing
    key: QDBusConnection::callWithCallback
    subject: (QDBusMessage, callable, callable, int)
    severity: warning
    message: "PySide6 has no overload for callWithCallback(message: QDBusMessage, returnMethod: PYQT_SLOT, errorMethod: PYQT_SLOT, /, timeout: int = ...) -> bool. This rests on one stub, and was not tried."
  - route: qt5 qt6
    rule: overload-missing
    key: QSslSocket::sslErrors
    subject: ()
    severity: error
    message: Qt 6 has no overload for QSslSocket::sslErrors().
    source: [a<const QSslSocket>().sslErrors(), compiles]
    target: [a<const QSslSocket>().sslErrors(), "error: (no matching|cannot convert|invalid conv)"]
  - route: pyqt5 pyside2
    rule: overload-missing
    key: qFuzzyCompare
    subject: (QVector2D, QVector2D)
    severity: warning
    message: "PySide2 has no overload for qFuzzyCompare(v1: QVector2D, v2: QVector2D) -> bool. This rests on one stub, and was not tried."
    source: ["QtGui.qFuzzyCompare(QVector2D(), QVector2D())", gives]
    target:
      [
        'getattr(QtGui, "qFuzzyCompare", QtCore.qFuzzyCompare)(QVector2D(), QVector2D())',
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: qt6 pyside6
    rule: overload-missing
    key: QNdefMessage::value
    subject: (int, QList<T>::parameter_type)
    severity: warning
    message: PySide6 has no overload for T value(qsizetype i, QList<T>::parameter_type defaultValue) const. This rests on one stub, and was not tried.
    target: ["QNdefMessage().value(0, QNdefRecord())", "raises (Type|Attribute|Value|Name)Error: (?!name )"]
  - route: pyqt5 pyqt6
    rule: overload-missing
    key: QHelpSearchEngine::search
    subject: (list of QHelpSearchQuery)
    severity: warning
    message: "PyQt6 has no overload for search(queryList: Iterable[QHelpSearchQuery]). This rests on one stub, and was not tried."
  - route: pyqt5 pyside2
    rule: overload-missing
    key: qFuzzyCompare
    subject: (QQuaternion, QQuaternion)
    severity: warning
    message: "PySide2 has no overload for qFuzzyCompare(q1: QQuaternion, q2: QQuaternion) -> bool. This rests on one stub, and was not tried."
    source: ["QtGui.qFuzzyCompare(QQuaternion(), QQuaternion())", gives]
    target:
      [
        'getattr(QtGui, "qFuzzyCompare", QtCore.qFuzzyCompare)(QQuaternion(), QQuaternion())',
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyqt5 pyside6
    rule: overload-missing
    key: QDBusConnection::callWithCallback
    subject: (QDBusMessage, callable, callable, int)
    severity: warning
    message: "PySide6 has no overload for callWithCallback(message: QDBusMessage, returnMethod: PYQT_SLOT, errorMethod: PYQT_SLOT, timeout: int = ...) -> bool. This rests on one stub, and was not tried."
  - route: pyside2 pyside6
    rule: overload-missing
    key: QFutureInterfaceBase::mutex
    subject: (int)
    severity: warning
    message: "PySide6 has no overload for mutex(arg__1: int) -> QMutex. This rests on one stub, and was not tried."
    source: [f = QFutureInterfaceBase(); f.mutex(0), gives]
    target: [f = QFutureInterfaceBase(); f.mutex(0), "raises (Type|Attribute|Value|Name)Error: (?!name )"]
  - route: pyside6 pyqt6
    rule: overload-missing
    key: QNdefRecord::QNdefRecord
    subject: (QNdefRecord, TypeNameFormat)
    severity: error
    message: "PyQt6 has no overload for QNdefRecord(other: QNdefRecord, typeNameFormat: QNdefRecord.TypeNameFormat)."
    source: ["QNdefRecord(QNdefRecord(), QNdefRecord.TypeNameFormat.Mime)", gives]
    target:
      [
        "QNdefRecord(QNdefRecord(), QNdefRecord.TypeNameFormat.Mime)",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: qt6 pyqt6
    rule: overload-missing
    key: QJSEngine::newQMetaObject
    subject: ()
    severity: warning
    message: PyQt6 has no overload for QJSValue newQMetaObject(). This rests on one stub, and was not tried.
    target: [e = QJSEngine(); e.newQMetaObject(), "raises (Type|Attribute|Value|Name)Error: (?!name )"]
  - route: pyqt5 pyside6
    rule: overload-missing
    key: QVideoFrame::QVideoFrame
    subject: (int, QSize, int, PixelFormat)
    severity: error
    message: "PySide6 has no overload for QVideoFrame(bytes: int, size: QSize, bytesPerLine: int, format: QVideoFrame.PixelFormat)."
    source: ["QVideoFrame(64, QSize(4, 4), 16, QVideoFrame.Format_RGB32)", gives]
    target:
      [
        "QVideoFrame(64, QSize(4, 4), 16, QVideoFrameFormat.PixelFormat.Format_XRGB8888)",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyqt5 pyqt6
    rule: parameter-missing
    key: QMetaProperty::isStored
    subject: () object
    severity: warning
    message: QMetaProperty::isStored does not take object in PyQt6.
    source: [o = QObject(); p = o.metaObject().property(0); p.isStored(o), gives]
    target:
      [
        o = QObject(); p = o.metaObject().property(0); p.isStored(o),
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyside2 pyside6
    rule: parameter-missing
    key: QMediaRecorder::setMetaData
    subject: (QMediaMetaData) key
    severity: error
    message: QMediaRecorder::setMetaData does not take key in PySide6.
  - route: qt6 pyqt6
    rule: parameter-missing
    key: QDBusAbstractInterface::callWithCallback
    subject: (string, list of any, QObject, string, string) receiver
    severity: warning
    message: QDBusAbstractInterface::callWithCallback does not take receiver in PyQt6. This rests on one stub, and was not tried.
  - route: pyqt6 pyside6
    rule: parameter-missing
    key: QDBusConnection::callWithCallback
    subject: (QDBusMessage, QObject, string, string, int) receiver
    severity: warning
    message: QDBusConnection::callWithCallback also takes the required parameter receiver in PySide6. This rests on one stub, and was not tried.
  - route: pyqt6 pyside6
    rule: parameter-missing
    key: QMenu::addAction
    subject: (QIcon, string, QKeySequence, callable) type
    severity: warning
    message: QMenu::addAction does not take type in PySide6.
    source:
      [
        "m = QMenu(); m.addAction(QIcon(), 'a', QKeySequence('A'), lambda: 0, Qt.ConnectionType.DirectConnection)",
        gives,
      ]
    target:
      [
        "m = QMenu(); m.addAction(QIcon(), 'a', QKeySequence('A'), lambda: 0, Qt.ConnectionType.DirectConnection)",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: qt5 qt6
    rule: parameter-missing
    key: QVideoFrame::mappedBytes
    subject: (int) plane
    severity: error
    message: QVideoFrame::mappedBytes also takes the required parameter plane in Qt 6.
  - route: pyqt5 pyside6
    rule: parameter-missing
    key: QSGMaterial::createShader
    subject: (RenderMode) renderMode
    severity: error
    message: QSGMaterial::createShader also takes the required parameter renderMode in PySide6.
    target: ["m = type('M', (QSGMaterial,), {})(); m.createShader()", raises TypeError]
  - route: qt5 qt6
    rule: parameter-missing
    key: QMediaRecorder::setMetaData
    subject: (QMediaMetaData) key
    severity: error
    message: QMediaRecorder::setMetaData does not take key in Qt 6.
  - route: pyqt5 pyside6
    rule: parameter-missing
    key: QMediaRecorder::setMetaData
    subject: (QMediaMetaData) key
    severity: error
    message: QMediaRecorder::setMetaData does not take key in PySide6.
  - route: pyqt5 pyside6
    rule: parameter-missing
    key: QDBusAbstractInterface::call
    subject: (string) arg8
    severity: warning
    message: QDBusAbstractInterface::call does not take arg8 in PySide6. This rests on one stub, and was not tried.
  - route: pyqt5 pyqt6
    rule: parameter-missing
    key: QTextLine::draw
    subject: (QPainter, QPointF) selection
    severity: warning
    message: QTextLine::draw does not take selection in PyQt6.
    source:
      [
        "i = QImage(4, 4, QImage.Format.Format_RGB32); p = QPainter(i); t = QTextLayout('a'); t.beginLayout(); l = t.createLine(); t.endLayout(); l.draw(p, QPointF(), QTextLayout.FormatRange())",
        gives,
      ]
    target:
      [
        "i = QImage(4, 4, QImage.Format.Format_RGB32); p = QPainter(i); t = QTextLayout('a'); t.beginLayout(); l = t.createLine(); t.endLayout(); l.draw(p, QPointF(), QTextLayout.FormatRange())",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: qt5 qt6
    rule: parameter-missing
    key: QMetaProperty::isDesignable
    subject: () object
    severity: warning
    message: QMetaProperty::isDesignable does not take object in Qt 6.
    source: [a<QMetaProperty>().isDesignable(&a<QObject>()), compiles]
    target: [a<QMetaProperty>().isDesignable(&a<QObject>()), "error: (no matching|cannot convert|invalid conv)"]
  - route: pyside6 pyqt6
    rule: parameter-missing
    key: QGuiApplication::nativeInterface
    subject: () platform
    severity: warning
    message: QGuiApplication::nativeInterface also takes the required parameter platform in PyQt6. This rests on one stub, and was not tried.
    source: [QGuiApplication.instance().nativeInterface(), gives]
    target: [QGuiApplication.instance().nativeInterface(), "raises (Type|Attribute|Value|Name)Error: (?!name )"]
  - route: pyside6 pyqt6
    rule: parameter-missing
    key: QState::addTransition
    subject: (QObject, string, QAbstractState) sender
    severity: error
    message: QState::addTransition does not take sender in PyQt6.
    source: ["s = QState(); t = QState(); s.addTransition(t, QtCore.SIGNAL('entered()'), t)", gives]
    target:
      [
        "s = QState(); t = QState(); s.addTransition(t, '2entered()', t)",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyqt5 pyside6
    rule: parameter-missing
    key: QAbstractVideoBuffer::QAbstractVideoBuffer
    subject: (HandleType) type
    severity: warning
    message: QAbstractVideoBuffer::QAbstractVideoBuffer does not take type in PySide6. This rests on one stub, and was not tried.
    source: ["type('B', (QAbstractVideoBuffer,), {})(QAbstractVideoBuffer.NoHandle)", gives]
    target: ["type('B', (QAbstractVideoBuffer,), {})(0)", "raises (Type|Attribute|Value|Name)Error: (?!name )"]
  - route: pyqt5 pyside6
    rule: parameter-type
    key: QUrl::adjusted
    subject: (FormattingOptions) options
    severity: warning
    message: QUrl::adjusted takes ComponentFormattingOption for options in PySide6, not FormattingOptions.
    source: [QUrl('s://h/p?q').adjusted(QUrl.UrlFormattingOption.RemoveQuery), gives]
    target:
      [
        QUrl('s://h/p?q').adjusted(QUrl.UrlFormattingOption.RemoveQuery),
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyside6 pyqt6
    rule: parameter-type
    key: QUrl::matches
    subject: (QUrl, FormattingOptions) options
    severity: warning
    message: QUrl::matches takes FormattingOptions for options in PyQt6, not ComponentFormattingOption.
    source: ["QUrl('s://h/p?q').matches(QUrl('s://h/p?q'), QUrl.ComponentFormattingOption.FullyEncoded)", gives]
    target:
      [
        "QUrl('s://h/p?q').matches(QUrl('s://h/p?q'), QUrl.ComponentFormattingOption.FullyEncoded)",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyqt5 pyside6
    rule: parameter-type
    key: QUrl::toEncoded
    subject: (FormattingOptions) options
    severity: warning
    message: QUrl::toEncoded takes ComponentFormattingOption for options in PySide6, not FormattingOptions.
    source: [QUrl('s://h/p?q').toEncoded(QUrl.FormattingOptions(QUrl.RemoveQuery)), gives]
    target:
      [
        QUrl('s://h/p?q').toEncoded(QUrl.UrlFormattingOption.RemoveQuery),
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: qt6 pyside6
    rule: parameter-type
    key: QUrl::toString
    subject: (FormattingOptions) options
    severity: warning
    message: QUrl::toString takes ComponentFormattingOption for options in PySide6, not FormattingOptions.
    source: [QUrl().toString(QUrl::RemoveQuery), compiles]
    target:
      [
        QUrl('s://h/p?q').toString(QUrl.UrlFormattingOption.RemoveQuery),
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyqt5 pyqt6
    rule: parameter-type
    key: QTouchEvent::QTouchEvent
    subject: (Type, QPointingDevice, KeyboardModifiers, list of QEventPoint) device
    severity: warning
    message: QTouchEvent::QTouchEvent takes QPointingDevice for device in PyQt6, not QTouchDevice.
    source: ["d = QTouchDevice(); QTouchEvent(QEvent.TouchBegin, d)", gives]
    target: ["d = QPointingDevice(); QTouchEvent(QEvent.Type.TouchBegin, d); QTouchDevice", raises NameError]
  - route: pyside2 pyside6
    rule: parameter-type
    key: QItemModelSurfaceDataProxy::setXPosRolePattern
    subject: (QRegularExpression) pattern
    severity: warning
    message: QItemModelSurfaceDataProxy::setXPosRolePattern takes QRegularExpression for pattern in PySide6, not QRegExp.
    source: [QItemModelSurfaceDataProxy().setXPosRolePattern(QRegExp('a')), gives]
    target: [p = QItemModelSurfaceDataProxy(); p.setXPosRolePattern(QRegularExpression('a')); QRegExp, raises NameError]
  - route: pyside2 pyside6
    rule: parameter-type
    key: QItemModelBarDataProxy::setRotationRolePattern
    subject: (QRegularExpression) pattern
    severity: warning
    message: QItemModelBarDataProxy::setRotationRolePattern takes QRegularExpression for pattern in PySide6, not QRegExp.
    source: [QItemModelBarDataProxy().setRotationRolePattern(QRegExp('a')), gives]
    target: [p = QItemModelBarDataProxy(); p.setRotationRolePattern(QRegularExpression('a')); QRegExp, raises NameError]
  - route: qt6 pyside6
    rule: parameter-type
    key: QUrl::toStringList
    subject: (list of QUrl, FormattingOptions) options
    severity: warning
    message: QUrl::toStringList takes ComponentFormattingOption for options in PySide6, not FormattingOptions.
    source: ["QUrl::toStringList({}, QUrl::RemoveQuery)", compiles]
    target:
      [
        "QUrl.toStringList([QUrl('s://h/p?q')], QUrl.UrlFormattingOption.RemoveQuery)",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyside2 pyside6
    rule: parameter-type
    key: QNetworkReply::hasRawHeader
    subject: (string) headerName
    severity: warning
    message: QNetworkReply::hasRawHeader takes string for headerName in PySide6, not QByteArray.
    source: ["r = type('R', (QNetworkReply,), {})(); r.hasRawHeader(QByteArray(b'a'))", gives]
    target:
      [
        "r = type('R', (QNetworkReply,), {})(); r.hasRawHeader(QByteArray(b'a'))",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: qt6 pyside6
    rule: parameter-type
    key: QUrl::matches
    subject: (QUrl, FormattingOptions) options
    severity: warning
    message: QUrl::matches takes ComponentFormattingOption for options in PySide6, not FormattingOptions.
    source: ["QUrl().matches(QUrl(), QUrl::RemoveQuery)", compiles]
    target:
      [
        "QUrl('s://h/p?q').matches(QUrl('s://h/p?q'), QUrl.UrlFormattingOption.RemoveQuery)",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyqt5 pyqt6
    rule: parameter-type
    key: QMediaPlayer::setVideoOutput
    subject: (QObject) output
    severity: warning
    message: QMediaPlayer::setVideoOutput takes QObject for output in PyQt6, not QVideoWidget.
  - route: qt5 qt6
    rule: parameter-type
    key: QMenu::enterEvent
    subject: (QEnterEvent) arg__1
    severity: warning
    message: QMenu::enterEvent takes QEnterEvent for arg__1 in Qt 6, not QEvent.
    source: ["struct S : QMenu { void f(QEvent *e) { enterEvent(e); } }", compiles]
    target:
      ["struct S : QMenu { void f(QEvent *e) { enterEvent(e); } }", "error: (no matching|cannot convert|invalid conv)"]
  - route: qt6 pyside6
    rule: parameter-type
    key: QUrl::toDisplayString
    subject: (FormattingOptions) options
    severity: warning
    message: QUrl::toDisplayString takes ComponentFormattingOption for options in PySide6, not FormattingOptions.
    source: [QUrl().toDisplayString(QUrl::RemoveQuery), compiles]
    target:
      [
        QUrl('s://h/p?q').toDisplayString(QUrl.UrlFormattingOption.RemoveQuery),
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyqt6 pyside6
    rule: parameter-type
    key: QHostAddress::QHostAddress
    subject: (const Q_IPV6ADDR &) ip6Addr
    severity: warning
    message: QHostAddress::QHostAddress takes QIPv6Address for ip6Addr in PySide6, not (int, int, int, int, int, int, int, int, int, int, int, int, int, int, int, int).
    source: ["QHostAddress((0,) * 16)", gives]
    target: ["QHostAddress((0,) * 16)", "raises (Type|Attribute|Value|Name)Error: (?!name )"]
  - route: pyqt5 pyqt6
    rule: parameter-type
    key: QFileDialog::setIconProvider
    subject: (QAbstractFileIconProvider) provider
    severity: warning
    message: QFileDialog::setIconProvider takes QAbstractFileIconProvider for provider in PyQt6, not QFileIconProvider.
  - route: pyqt6 pyside6
    rule: keyword-name
    key: QScroller::grabGesture
    subject: (QObject, ScrollerGestureType) scrollGestureType
    severity: warning
    message: The keyword scrollGestureType of QScroller::grabGesture is gestureType in PySide6.
    source:
      ["w = QWidget(); QScroller.grabGesture(w, scrollGestureType=QScroller.ScrollerGestureType.TouchGesture)", gives]
    target:
      [
        "w = QWidget(); QScroller.grabGesture(w, gestureType=QScroller.ScrollerGestureType.TouchGesture); QScroller.grabGesture(w, scrollGestureType=QScroller.ScrollerGestureType.TouchGesture)",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyqt5 pyside2
    rule: keyword-name
    key: QPen::QPen
    subject: (QBrush, float, PenStyle, PenCapStyle, PenJoinStyle) style
    severity: warning
    message: The keyword style of QPen::QPen is s in PySide2.
    source: ["int(QPen(QBrush(), 1.0, style=Qt.DotLine).style())", gives 3$]
    target:
      [
        "assert str(int(QPen(QBrush(), 1.0, s=Qt.DotLine).style())) == '3'; int(QPen(QBrush(), 1.0, style=Qt.DotLine).style())",
        raises (Type|Attribute)Error|gives (?!3$),
      ]
  - route: pyside6 pyqt6
    rule: keyword-name
    key: qPixelFormatYuv
    subject: (YUVLayout, string, AlphaUsage, AlphaPosition, AlphaPremultiplied, TypeInterpretation, ByteOrder) alphaPosition
    severity: warning
    message: The keyword position of qPixelFormatYuv is alphaPosition in PyQt6.
    source: ["qPixelFormatYuv(QPixelFormat.YUVLayout.YUV444, position=QPixelFormat.AlphaPosition.AtEnd)", gives]
    target:
      [
        "qPixelFormatYuv(QPixelFormat.YUVLayout.YUV444, alphaPosition=QPixelFormat.AlphaPosition.AtEnd); qPixelFormatYuv(QPixelFormat.YUVLayout.YUV444, position=QPixelFormat.AlphaPosition.AtEnd)",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyqt5 pyside6
    rule: keyword-name
    key: QBluetoothSocket::setSocketDescriptor
    subject: (int, Protocol, SocketState, OpenMode) socketState
    severity: warning
    message: The keyword state of QBluetoothSocket::setSocketDescriptor is socketState in PySide6.
  - route: pyqt5 pyside2
    rule: keyword-name
    key: QColor::fromHslF
    subject: (float, float, float, float) a
    severity: warning
    message: The keyword alpha of QColor::fromHslF is a in PySide2.
    source: ["QColor.fromHslF(0.0, 0.0, 0.0, alpha=0.0).alpha()", gives 0$]
    target:
      [
        "assert str(QColor.fromHslF(0.0, 0.0, 0.0, a=0.0).alpha()) == '0'; QColor.fromHslF(0.0, 0.0, 0.0, alpha=0.0).alpha()",
        raises (Type|Attribute)Error|gives (?!0$),
      ]
  - route: pyqt5 pyside6
    rule: keyword-name
    key: QResource::unregisterResource
    subject: (string, string) mapRoot
    severity: warning
    message: The keyword mapRoot of QResource::unregisterResource is resourceRoot in PySide6.
    source: ["QResource.unregisterResource('a', mapRoot='/b')", gives]
    target:
      [
        "QResource.unregisterResource('a', resourceRoot='/b'); QResource.unregisterResource('a', mapRoot='/b')",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyqt5 pyside6
    rule: keyword-name
    key: QWhatsThis::showText
    subject: (QPoint, string, QWidget) w
    severity: warning
    message: The keyword widget of QWhatsThis::showText is w in PySide6.
    source: ["w = QWidget(); QWhatsThis.showText(QPoint(), '', widget=w)", gives]
    target:
      [
        "w = QWidget(); QWhatsThis.showText(QPoint(), '', w=w); QWhatsThis.showText(QPoint(), '', widget=w)",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyside6 pyqt6
    rule: keyword-name
    key: QGraphicsView::render
    subject: (QPainter, QRectF, QRect, AspectRatioMode) aspectRatioMode
    severity: warning
    message: The keyword aspectRatioMode of QGraphicsView::render is mode in PyQt6.
    source:
      [
        "i = QImage(4, 4, QImage.Format.Format_RGB32); p = QPainter(i); v = QGraphicsView(); v.render(p, aspectRatioMode=Qt.AspectRatioMode.IgnoreAspectRatio)",
        gives,
      ]
    target:
      [
        "i = QImage(4, 4, QImage.Format.Format_RGB32); p = QPainter(i); v = QGraphicsView(); v.render(p, mode=Qt.AspectRatioMode.IgnoreAspectRatio); v.render(p, aspectRatioMode=Qt.AspectRatioMode.IgnoreAspectRatio)",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyqt5 pyside2
    rule: keyword-name
    key: QImage::scaled
    subject: (int, int, AspectRatioMode, TransformationMode) transformMode
    severity: warning
    message: The keyword transformMode of QImage::scaled is mode in PySide2.
    source:
      [
        "QImage(bytes([0, 0, 0, 255, 255, 255, 255, 255]), 2, 1, QImage.Format_RGB32).copy().scaled(8, 1, transformMode=Qt.SmoothTransformation).pixel(3, 0) % 256 > 0",
        gives True$,
      ]
    target:
      [
        "assert str(QImage(bytes([0, 0, 0, 255, 255, 255, 255, 255]), 2, 1, QImage.Format_RGB32).copy().scaled(8, 1, mode=Qt.SmoothTransformation).pixel(3, 0) % 256 > 0) == 'True'; QImage(bytes([0, 0, 0, 255, 255, 255, 255, 255]), 2, 1, QImage.Format_RGB32).copy().scaled(8, 1, transformMode=Qt.SmoothTransformation).pixel(3, 0) % 256 > 0",
        raises (Type|Attribute)Error|gives (?!True$),
      ]
  - route: pyqt5 pyside6
    rule: keyword-name
    key: QResource::unregisterResourceData
    subject: (bytes, string) resourceRoot
    severity: warning
    message: The keyword mapRoot of QResource::unregisterResourceData is resourceRoot in PySide6.
    source: ["QResource.unregisterResourceData(b'a', mapRoot='/b')", gives]
    target:
      [
        "QResource.unregisterResourceData(b'a', resourceRoot='/b'); QResource.unregisterResourceData(b'a', mapRoot='/b')",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyqt5 pyside2
    rule: keyword-name
    key: QSslKey::QSslKey
    subject: (QIODevice, KeyAlgorithm, EncodingFormat, KeyType, QByteArray) encoding
    severity: warning
    message: The keyword encoding of QSslKey::QSslKey is format in PySide2.
    source: ["d = QBuffer(); QSslKey(d, QSsl.Rsa, encoding=QSsl.Der)", gives]
    target:
      [
        "d = QBuffer(); QSslKey(d, QSsl.Rsa, format=QSsl.Der); QSslKey(d, QSsl.Rsa, encoding=QSsl.Der)",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyqt6 pyside6
    rule: keyword-name
    key: QPixmap::scaled
    subject: (int, int, AspectRatioMode, TransformationMode) transformMode
    severity: warning
    message: The keyword transformMode of QPixmap::scaled is mode in PySide6.
    source: ["QPixmap(4, 4).scaled(2, 2, transformMode=Qt.TransformationMode.SmoothTransformation)", gives]
    target:
      [
        "QPixmap(4, 4).scaled(2, 2, mode=Qt.TransformationMode.SmoothTransformation); QPixmap(4, 4).scaled(2, 2, transformMode=Qt.TransformationMode.SmoothTransformation)",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyside6 pyqt6
    rule: keyword-name
    key: QFontMetrics::horizontalAdvance
    subject: (string, int) len
    severity: warning
    message: The keyword len of QFontMetrics::horizontalAdvance is length in PyQt6.
    source: ["QFontMetrics(QFont()).horizontalAdvance('ab', len=1)", gives]
    target:
      [
        "QFontMetrics(QFont()).horizontalAdvance('ab', length=1); QFontMetrics(QFont()).horizontalAdvance('ab', len=1)",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyqt6 pyside6
    rule: keyword-name
    key: QStatusBar::showMessage
    subject: (string, int) timeout
    severity: warning
    message: The keyword msecs of QStatusBar::showMessage is timeout in PySide6.
    source: ["s = QStatusBar(); s.showMessage('a', msecs=1)", gives]
    target:
      [
        "s = QStatusBar(); s.showMessage('a', timeout=1); s.showMessage('a', msecs=1)",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyqt5 pyside6
    rule: keyword-name
    key: QToolBox::QToolBox
    subject: (QWidget, WindowFlags) f
    severity: warning
    message: The keyword flags of QToolBox::QToolBox is f in PySide6.
    source: ["QToolBox(None, flags=Qt.WindowType.Dialog)", gives]
    target:
      [
        "QToolBox(None, f=Qt.WindowType.Dialog); QToolBox(None, flags=Qt.WindowType.Dialog)",
        "raises (Type|Attribute|Value|Name)Error: (?!name )",
      ]
  - route: pyqt6 pyside6
    rule: default-value
    key: QNetworkRequest::setTransferTimeout
    subject: (int) timeout
    severity: error
    message: timeout of QNetworkRequest::setTransferTimeout is required in PySide6.
    source: [QNetworkRequest().setTransferTimeout(), gives]
    target: [QNetworkRequest().setTransferTimeout(), "raises (Type|Attribute|Value|Name)Error: (?!name )"]
  - route: qt6 pyside6
    rule: default-value
    key: QDBusConnectionInterface::registerService
    subject: (string, ServiceQueueOptions, ServiceReplacementOptions) qoption
    severity: warning
    message: qoption of QDBusConnectionInterface::registerService is required in PySide6. This rests on one stub, and was not tried.
  - route: qt6 pyside6
    rule: default-value
    key: QMetaObject::newInstance
    subject: (QGenericArgument, QGenericArgument, QGenericArgument, QGenericArgument, QGenericArgument, QGenericArgument, QGenericArgument, QGenericArgument, QGenericArgument, QGenericArgument) val0
    severity: warning
    message: val0 of QMetaObject::newInstance is required in PySide6. This rests on one stub, and was not tried.
    source: [QObject::staticMetaObject.newInstance(), compiles]
    target: [QObject.staticMetaObject.newInstance(), "raises (Type|Attribute|Value|Name)Error: (?!name )"]
  - route: pyqt5 pyside6
    rule: default-value
    key: QDBusConnectionInterface::registerService
    subject: (string, ServiceQueueOptions, ServiceReplacementOptions) roption
    severity: warning
    message: roption of QDBusConnectionInterface::registerService is required in PySide6. This rests on one stub, and was not tried.
  - route: pyside6 pyqt6
    rule: default-value
    key: QPyDesignerMemberSheetExtension::QPyDesignerMemberSheetExtension
    subject: (QObject) parent
    severity: warning
    message: parent of QPyDesignerMemberSheetExtension::QPyDesignerMemberSheetExtension is required in PyQt6. This rests on one stub, and was not tried.
    source: ["type('E', (QPyDesignerMemberSheetExtension,), {})()", gives]
    target:
      ["type('E', (QPyDesignerMemberSheetExtension,), {})()", "raises (Type|Attribute|Value|Name)Error: (?!name )"]
  - route: pyqt5 pyside2
    rule: default-value
    key: QTextBlockFormat::lineHeight
    subject: (float, float) scaling
    severity: error
    message: scaling of QTextBlockFormat::lineHeight is required in PySide2.
    source: [QTextBlockFormat().lineHeight(1.0), gives]
    target: [QTextBlockFormat().lineHeight(1.0), "raises (Type|Attribute|Value|Name)Error: (?!name )"]
  - route: pyqt5 pyside6
    rule: default-value
    key: QNetworkAccessManager::setTransferTimeout
    subject: (int) timeout
    severity: warning
    message: timeout of QNetworkAccessManager::setTransferTimeout is required in PySide6. This rests on one stub, and was not tried.
  - route: qt6 pyside6
    rule: default-value
    key: QDBusConnectionInterface::registerService
    subject: (string, ServiceQueueOptions, ServiceReplacementOptions) roption
    severity: warning
    message: roption of QDBusConnectionInterface::registerService is required in PySide6. This rests on one stub, and was not tried.
  - route: qt6 pyside6
    rule: default-value
    key: QLockFile::tryLock
    subject: (int) timeout
    severity: warning
    message: timeout of QLockFile::tryLock is required in PySide6. This rests on one stub, and was not tried.
    source: [QLockFile("a").tryLock(), compiles]
    target: [f = QLockFile('a'); f.tryLock(), "raises (Type|Attribute|Value|Name)Error: (?!name )"]
  - route: pyqt5 pyside2
    rule: default-value
    key: QDateTime::QDateTime
    subject: (int, int, int, int, int, int, int, int) s
    severity: error
    message: s of QDateTime::QDateTime is required in PySide2.
    source: ["QDateTime(2020, 1, 2, 3, 4)", gives]
    target: ["QDateTime(2020, 1, 2, 3, 4)", "raises (Type|Attribute|Value|Name)Error: (?!name )"]
  - route: qt6 pyside6
    rule: default-value
    key: QNetworkAccessManager::setTransferTimeout
    subject: (int) timeout
    severity: warning
    message: timeout of QNetworkAccessManager::setTransferTimeout is required in PySide6. This rests on one stub, and was not tried.
  - route: pyqt6 pyside6
    rule: default-value
    key: QNetworkAccessManager::setTransferTimeout
    subject: (int) timeout
    severity: warning
    message: timeout of QNetworkAccessManager::setTransferTimeout is required in PySide6. This rests on one stub, and was not tried.
  - route: pyqt6 pyside6
    rule: default-value
    key: QDBusConnectionInterface::registerService
    subject: (string, ServiceQueueOptions, ServiceReplacementOptions) roption
    severity: warning
    message: roption of QDBusConnectionInterface::registerService is required in PySide6. This rests on one stub, and was not tried.
  - route: pyqt6 pyside6
    rule: default-value
    key: QDateTime::QDateTime
    subject: (int, int, int, int, int, int, int, int) s
    severity: error
    message: s of QDateTime::QDateTime is required in PySide6.
    source: ["QDateTime(2020, 1, 2, 3, 4)", gives]
    target: ["QDateTime(2020, 1, 2, 3, 4)", "raises (Type|Attribute|Value|Name)Error: (?!name )"]
  - route: qt5 qt6
    rule: default-value
    key: QTransform::QTransform
    subject: (float, float, float, float, float, float, float, float, float) m33
    severity: error
    message: m33 of QTransform::QTransform is required in Qt 6.
    source: ["QTransform(1, 0, 0, 0, 1, 0, 0, 0)", compiles]
    target: ["QTransform(1, 0, 0, 0, 1, 0, 0, 0)", "error: (no matching|cannot convert|invalid conv)"]
  - route: pyside6 pyqt6
    rule: result-shape
    key: QMatrix4x2::data
    subject: ()
    severity: warning
    message: QMatrix4x2::data returns list of float in PyQt6, and (float, float, float, float, float, float, float, float) in PySide6.
    source: [kind(QMatrix4x2().data()), "gives \\(float, float, float, float, float, float, float, float\\)$"]
    target: [kind(QMatrix4x2().data()), gives list$]
  - route: qt6 pyside6
    rule: result-shape
    key: QLocale::toDouble
    subject: (string, bool)
    severity: warning
    message: QLocale::toDouble returns (float, bool) in PySide6, and through out-parameters in Qt 6.
    source: ["bool ok; QLocale().toDouble(QString(), &ok)", compiles]
    target: [kind(QLocale().toDouble('1')), "gives \\(float, bool\\)$"]
  - route: qt6 pyside6
    rule: result-shape
    key: QScxmlNullDataModel::evaluateAssignment
    subject: (QScxmlExecutableContent::EvaluatorId, bool)
    severity: warning
    message: QScxmlNullDataModel::evaluateAssignment returns bool in PySide6, and through out-parameters in Qt 6.
    target: [m = QScxmlNullDataModel(); kind(m.evaluateAssignment(0)), gives bool$]
  - route: qt6 pyqt6
    rule: result-shape
    key: QFile::moveToTrash
    subject: (string, string)
    severity: warning
    message: QFile::moveToTrash returns (bool, string) in PyQt6, and through out-parameters in Qt 6.
    source: ["QString p; QFile::moveToTrash(QString(), &p)", compiles]
    target: [kind(QFile.moveToTrash('none')), "gives \\(bool, str\\)$"]
  - route: qt6 pyqt6
    rule: result-shape
    key: QIODevice::getChar
    subject: (string)
    severity: warning
    message: QIODevice::getChar returns (bool, bytes) in PyQt6, and through out-parameters in Qt 6.
    source: [char c; a<QIODevice>().getChar(&c), compiles]
    target:
      [
        d = QBuffer(); d.setData(b'a'); d.open(QIODevice.OpenModeFlag.ReadOnly); kind(d.getChar()),
        "gives \\(bool, bytes\\)$",
      ]
  - route: qt6 pyside6
    rule: result-shape
    key: QFileDialog::getOpenFileName
    subject: (QWidget, string, string, string, string, Options)
    severity: warning
    message: QFileDialog::getOpenFileName returns (string, string) in PySide6, and through out-parameters in Qt 6.
  - route: qt6 pyqt6
    rule: result-shape
    key: QInputDialog::getMultiLineText
    subject: (QWidget, string, string, string, bool, WindowFlags, InputMethodHints)
    severity: warning
    message: QInputDialog::getMultiLineText returns (string, bool) in PyQt6, and through out-parameters in Qt 6.
    source: ["bool ok; QInputDialog::getMultiLineText(nullptr, {}, {}, {}, &ok)", compiles]
    target:
      [
        "QTimer.singleShot(0, QApplication.closeAllWindows); kind(QInputDialog.getMultiLineText(None, 'a', 'b'))",
        "gives \\(str, bool\\)$",
      ]
  - route: qt6 pyside6
    rule: result-shape
    key: QAbstractSpinBox::fixup
    subject: (string)
    severity: warning
    message: QAbstractSpinBox::fixup returns string in PySide6, and through out-parameters in Qt 6.
    source: [QString s; a<QAbstractSpinBox>().fixup(s), compiles]
    target: [s = QAbstractSpinBox(); kind(s.fixup('a')), gives str$]
  - route: qt6 pyqt6
    rule: result-shape
    key: QQmlScriptString::booleanLiteral
    subject: (bool)
    severity: warning
    message: QQmlScriptString::booleanLiteral returns (bool, bool) in PyQt6, and through out-parameters in Qt 6.
    target: [kind(QQmlScriptString().booleanLiteral()), "gives \\(bool, bool\\)$"]
  - route: qt6 pyside6
    rule: result-shape
    key: QScxmlCppDataModel::evaluateAssignment
    subject: (QScxmlExecutableContent::EvaluatorId, bool)
    severity: warning
    message: QScxmlCppDataModel::evaluateAssignment returns bool in PySide6, and through out-parameters in Qt 6.
  - route: qt6 pyqt6
    rule: result-shape
    key: QByteArray::toFloat
    subject: (bool)
    severity: warning
    message: QByteArray::toFloat returns (float, bool) in PyQt6, and through out-parameters in Qt 6.
    source: [bool ok; QByteArray().toFloat(&ok), compiles]
    target: [kind(QByteArray(b'1').toFloat()), "gives \\(float, bool\\)$"]
  - route: qt6 pyqt6
    rule: result-shape
    key: QWebEnginePage::javaScriptPrompt
    subject: (QUrl, string, string, string)
    severity: warning
    message: QWebEnginePage::javaScriptPrompt returns (bool, string) in PyQt6, and through out-parameters in Qt 6.
  - route: pyqt5 pyside2
    rule: result-shape
    key: QMatrix2x3::data
    subject: ()
    severity: warning
    message: QMatrix2x3::data returns (float, float, float, float, float, float) in PySide2, and list of float in PyQt5.
    source: [kind(QMatrix2x3().data()), gives list$]
    target: [kind(QMatrix2x3().data()), "gives \\(float, float, float, float, float, float\\)$"]
  - route: pyside6 pyqt6
    rule: result-shape
    key: QMatrix3x2::data
    subject: ()
    severity: warning
    message: QMatrix3x2::data returns list of float in PyQt6, and (float, float, float, float, float, float) in PySide6.
    source: [kind(QMatrix3x2().data()), "gives \\(float, float, float, float, float, float\\)$"]
    target: [kind(QMatrix3x2().data()), gives list$]
  - route: qt6 pyside6
    rule: result-shape
    key: QOpenGLFunctions::glGetShaderSource
    subject: (int, int, int, string)
    severity: warning
    message: QOpenGLFunctions::glGetShaderSource returns bytes in PySide6, and through out-parameters in Qt 6.
  - route: pyqt5 pyqt6
    rule: result-type
    key: QItemModelScatterDataProxy::rotationRolePattern
    subject: ()
    severity: warning
    message: QItemModelScatterDataProxy::rotationRolePattern returns QRegularExpression in PyQt6, and QRegExp in PyQt5.
    source: [kind(QItemModelScatterDataProxy().rotationRolePattern()), gives QRegExp$]
    target: [kind(QItemModelScatterDataProxy().rotationRolePattern()), gives QRegularExpression$]
  - route: pyqt5 pyqt6
    rule: result-type
    key: QTabletEvent::device
    subject: ()
    severity: warning
    message: QTabletEvent::device returns QInputDevice in PyQt6, and TabletDevice in PyQt5.
    source:
      [
        "e = QTabletEvent(QEvent.TabletMove, QPointF(), QPointF(), 0, 0, 0.5, 0, 0, 0.0, 0.0, 0, Qt.KeyboardModifiers(), 0, Qt.NoButton, Qt.MouseButtons()); kind(e.device())",
        gives TabletDevice,
      ]
    target:
      [
        "d = QPointingDevice(); e = QTabletEvent(QEvent.Type.TabletMove, d, QPointF(), QPointF(), 0.5, 0.0, 0.0, 0.0, 0.0, 0.0, Qt.KeyboardModifier.NoModifier, Qt.MouseButton.NoButton, Qt.MouseButton.NoButton); isinstance(e.device(), QInputDevice)",
        gives True,
      ]
  - route: qt6 pyside6
    rule: result-type
    key: QCborStreamReader::readByteArray
    subject: ()
    severity: warning
    message: QCborStreamReader::readByteArray returns QCborStringResultByteArray in PySide6, and StringResult in Qt 6.
    source: [QCborStreamReader::StringResult<QByteArray> r = a<QCborStreamReader>().readByteArray(), compiles]
    target: [r = QCborStreamReader(QByteArray(b'\x41a')); kind(r.readByteArray()), gives QCborStringResultByteArray$]
  - route: pyqt5 pyside6
    rule: result-type
    key: QDomDocument::setContent
    subject: (QByteArray, ParseOptions)
    severity: warning
    message: QDomDocument::setContent returns ParseResult in PySide6, and (bool, string, int, int) in PyQt5.
    source: [d = QDomDocument(); kind(d.setContent(QByteArray(b'<a/>'))), "gives \\(bool, str, int, int\\)$"]
    target: [d = QDomDocument(); kind(d.setContent(QByteArray(b'<a/>'))), gives ParseResult$]
  - route: pyqt6 pyside6
    rule: result-type
    key: QTimer::id
    subject: ()
    severity: warning
    message: QTimer::id returns TimerId in PySide6, and int in PyQt6.
    source: [t = QTimer(); kind(t.id()), gives int$]
    target: [t = QTimer(); kind(t.id()), gives TimerId$]
  - route: pyqt5 pyqt6
    rule: result-type
    key: QItemModelScatterDataProxy::zPosRolePattern
    subject: ()
    severity: warning
    message: QItemModelScatterDataProxy::zPosRolePattern returns QRegularExpression in PyQt6, and QRegExp in PyQt5.
    source: [kind(QItemModelScatterDataProxy().zPosRolePattern()), gives QRegExp$]
    target: [kind(QItemModelScatterDataProxy().zPosRolePattern()), gives QRegularExpression$]
  - route: pyside6 pyqt6
    rule: result-type
    key: QTimer::id
    subject: ()
    severity: warning
    message: QTimer::id returns int in PyQt6, and TimerId in PySide6.
    source: [t = QTimer(); kind(t.id()), gives TimerId$]
    target: [t = QTimer(); kind(t.id()), gives int$]
  - route: pyside2 pyside6
    rule: result-type
    key: QItemModelBarDataProxy::rotationRolePattern
    subject: ()
    severity: warning
    message: QItemModelBarDataProxy::rotationRolePattern returns QRegularExpression in PySide6, and QRegExp in PySide2.
    source: [kind(QItemModelBarDataProxy().rotationRolePattern()), gives QRegExp$]
    target: [kind(QItemModelBarDataProxy().rotationRolePattern()), gives QRegularExpression$]
  - route: pyqt6 pyside6
    rule: result-type
    key: QTimerEvent::id
    subject: ()
    severity: warning
    message: QTimerEvent::id returns TimerId in PySide6, and int in PyQt6.
    source: [kind(QTimerEvent(0).id()), gives int$]
    target: [kind(QTimerEvent(0).id()), gives TimerId$]
  - route: qt5 qt6
    rule: result-type
    key: QTabletEvent::z
    subject: ()
    severity: warning
    message: QTabletEvent::z returns float in Qt 6, and int in Qt 5.
    source: ["static_assert(std::is_same_v<decltype(a<QTabletEvent>().z()), int>)", compiles]
    target: ["static_assert(std::is_same_v<decltype(a<QTabletEvent>().z()), double>)", compiles]
  - route: pyside2 pyside6
    rule: result-type
    key: QTabletEvent::device
    subject: ()
    severity: warning
    message: QTabletEvent::device returns QInputDevice in PySide6, and TabletDevice in PySide2.
    source:
      [
        "e = QTabletEvent(QEvent.TabletMove, QPointF(), QPointF(), 0, 0, 0.5, 0, 0, 0.0, 0.0, 0, Qt.KeyboardModifiers(), 0, Qt.NoButton, Qt.MouseButtons()); kind(e.device())",
        gives TabletDevice,
      ]
    target:
      [
        "d = QPointingDevice(); e = QTabletEvent(QEvent.Type.TabletMove, d, QPointF(), QPointF(), 0.5, 0.0, 0.0, 0.0, 0.0, 0.0, Qt.KeyboardModifier.NoModifier, Qt.MouseButton.NoButton, Qt.MouseButton.NoButton); isinstance(e.device(), QInputDevice)",
        gives True,
      ]
  - route: pyside2 pyside6
    rule: result-type
    key: QQuickWindow::renderTarget
    subject: ()
    severity: warning
    message: QQuickWindow::renderTarget returns QQuickRenderTarget in PySide6, and QOpenGLFramebufferObject in PySide2.
  - route: pyqt5 pyside6
    rule: result-type
    key: QItemModelSurfaceDataProxy::rowRolePattern
    subject: ()
    severity: warning
    message: QItemModelSurfaceDataProxy::rowRolePattern returns QRegularExpression in PySide6, and QRegExp in PyQt5.
    source: [kind(QItemModelSurfaceDataProxy().rowRolePattern()), gives QRegExp$]
    target: [kind(QItemModelSurfaceDataProxy().rowRolePattern()), gives QRegularExpression$]
  - route: pyqt5 pyside6
    rule: result-type
    key: QItemModelSurfaceDataProxy::xPosRolePattern
    subject: ()
    severity: warning
    message: QItemModelSurfaceDataProxy::xPosRolePattern returns QRegularExpression in PySide6, and QRegExp in PyQt5.
    source: [kind(QItemModelSurfaceDataProxy().xPosRolePattern()), gives QRegExp$]
    target: [kind(QItemModelSurfaceDataProxy().xPosRolePattern()), gives QRegularExpression$]
  - route: pyqt5 pyside6
    rule: result-type
    key: QItemModelScatterDataProxy::rotationRolePattern
    subject: ()
    severity: warning
    message: QItemModelScatterDataProxy::rotationRolePattern returns QRegularExpression in PySide6, and QRegExp in PyQt5.
    source: [kind(QItemModelScatterDataProxy().rotationRolePattern()), gives QRegExp$]
    target: [kind(QItemModelScatterDataProxy().rotationRolePattern()), gives QRegularExpression$]
  - route: qt6 pyqt6
    rule: absent
    key: QRectF::toCGRect
    severity: error
    message: QRectF::toCGRect is absent in PyQt6.
    target: ["has(QtCore.QRectF, 'toCGRect')", gives False]
  - route: pyside6 pyqt6
    rule: absent
    key: QMdiArea::AreaOptions
    severity: error
    message: QMdiArea::AreaOptions is absent in PyQt6.
    source: ["has(QtWidgets.QMdiArea, 'AreaOptions')", gives True]
    target: ["has(QtWidgets.QMdiArea, 'AreaOptions')", gives False]
  - route: pyqt5 pyside6
    rule: absent
    key: QVideoWidget::saturation
    severity: error
    message: QVideoWidget::saturation is absent in PySide6.
    source: ["has(QtMultimediaWidgets.QVideoWidget, 'saturation')", gives True]
    target: ["has(QtMultimediaWidgets.QVideoWidget, 'saturation')", gives False]
  - route: pyqt5 pyside6
    rule: moved-module
    key: QScatterSeries
    severity: error
    message: QScatterSeries is in QtCharts in PySide6, not in QtChart.
    source: [QtChart.QScatterSeries, gives]
    target: ["(QtCharts.QScatterSeries, hasattr(locals().get('QtChart'), 'QScatterSeries'))[1]", gives False]
  - route: qt6 pyqt6
    rule: absent
    key: Qt3DCore::QAspectJob
    severity: error
    message: Qt3DCore::QAspectJob is absent in PyQt6.
    target: [QAspectJob, raises (Name|Attribute)Error]
  - route: pyside6 pyqt6
    rule: absent
    key: QtGraphs::QXYSeries::setValueMapping
    severity: error
    message: QtGraphs::QXYSeries::setValueMapping is absent in PyQt6.
    source: ["has(QtGraphs.QXYSeries, 'setValueMapping')", gives True]
  - route: qt5 qt6
    rule: absent
    key: QGLContext
    severity: error
    message: QGLContext is absent in Qt 6.
  - route: qt6 pyqt6
    rule: absent
    key: QDBusArgument::ElementType
    severity: error
    message: QDBusArgument::ElementType is absent in PyQt6.
    source: ["struct S : QDBusArgument { using QDBusArgument::ElementType; }", compiles]
    target: ["has(QtDBus.QDBusArgument, 'ElementType')", gives False]
  - route: pyqt5 pyqt6
    rule: behaviour
    key: QAction::Priority
    subject: enum-truth
    severity: warning
    message: "Truth of an enum value that is zero: bool(QAction.Priority.LowPriority) gives False in PyQt5 and gives True in PyQt6."
    source: [bool(QAction.Priority.LowPriority), gives False$]
    target: [bool(QAction.Priority.LowPriority), gives True$]
  - route: pyside6 pyqt6
    rule: behaviour
    key: QBitmap
    subject: truthiness:QBitmap()
    severity: warning
    message: "Truth value of an object: bool(QBitmap()) gives False in PySide6 and gives True in PyQt6."
    source: [bool(QBitmap()), gives False$]
    target: [bool(QBitmap()), gives True$]
  - route: qt6 pyqt6
    rule: absent
    key: qBound
    severity: error
    message: qBound is absent in PyQt6.
    source: [using ::qBound, compiles]
    target: [qBound, raises (Name|Attribute)Error]
  - route: qt6 pyqt6
    rule: absent
    key: QVariantAnimation::bindableEasingCurve
    severity: error
    message: QVariantAnimation::bindableEasingCurve is absent in PyQt6.
    source: ["struct S : QVariantAnimation { using QVariantAnimation::bindableEasingCurve; }", compiles]
    target: ["has(QtCore.QVariantAnimation, 'bindableEasingCurve')", gives False]
  - route: pyqt6 pyside6
    rule: counterpart
    key: sip::dump
    severity: error
    message: "`sip.dump(obj)` is written otherwise in PySide6."
    source: [__import__('PyQt6.sip').sip.dump, gives]
    target:
      ["s = __import__('shiboken6'); hasattr(s, 'dump') and not hasattr(__import__('PySide6'), 'sip')", gives True]
  - route: pyside2 pyside6
    rule: behaviour
    key: QGraphicsPixmapItem::ShapeMode
    subject: enum-truth
    severity: warning
    message: "Truth of an enum value that is zero: bool(QGraphicsPixmapItem.ShapeMode.MaskShape) gives False in PySide2 and gives True in PySide6."
    source: [bool(QGraphicsPixmapItem.ShapeMode.MaskShape), gives False$]
    target: [bool(QGraphicsPixmapItem.ShapeMode.MaskShape), gives True$]
  - route: pyqt5 pyqt6
    rule: enum-scoping
    key: QFileSystemModel::Option
    severity: error
    message: The values of QFileSystemModel::Option are reached only through the enum's name in PyQt6.
    source: [QtWidgets.QFileSystemModel.DontResolveSymlinks, gives]
    target: [QtGui.QFileSystemModel.DontResolveSymlinks, raises AttributeError]
  - route: qt6 pyside6
    rule: absent
    key: QHashSeed::operator size_t
    severity: error
    message: QHashSeed::operator size_t is absent in PySide6.
  - route: qt6 pyqt6
    rule: absent
    key: Qt::WA_WState_AcceptedTouchBeginEvent
    severity: error
    message: Qt::WA_WState_AcceptedTouchBeginEvent is absent in PyQt6.
    source: [using Qt::WA_WState_AcceptedTouchBeginEvent, compiles]
    target: ["has(QtCore.Qt, 'WA_WState_AcceptedTouchBeginEvent')", gives False]
  - route: pyqt5 pyside6
    rule: absent
    key: qFloatDistance
    severity: error
    message: qFloatDistance is absent in PySide6.
    source: [QtCore.qFloatDistance, gives]
    target: [qFloatDistance, raises (Name|Attribute)Error]
  - route: pyqt5 pyqt6
    rule: behaviour
    key: Qt::WindowModality
    subject: enum-truth
    severity: warning
    message: "Truth of an enum value that is zero: bool(Qt.WindowModality.NonModal) gives False in PyQt5 and gives True in PyQt6."
    source: [bool(Qt.WindowModality.NonModal), gives False$]
    target: [bool(Qt.WindowModality.NonModal), gives True$]
  - route: pyside2 pyside6
    rule: moved-module
    key: QOpenGLFramebufferObject
    severity: error
    message: QOpenGLFramebufferObject is in QtOpenGL in PySide6, not in QtGui.
    source: [QtGui.QOpenGLFramebufferObject, gives]
    target:
      [
        "(QtOpenGL.QOpenGLFramebufferObject, hasattr(locals().get('QtGui'), 'QOpenGLFramebufferObject'))[1]",
        gives False,
      ]
  - route: pyqt5 pyqt6
    rule: enum-scoping
    key: QClipboard::Mode
    severity: error
    message: The values of QClipboard::Mode are reached only through the enum's name in PyQt6.
    source: [QtGui.QClipboard.Clipboard, gives]
    target: [QtGui.QClipboard.Clipboard, raises AttributeError]
  - route: pyqt5 pyqt6
    rule: behaviour
    key: QStyleOptionHeader::SelectedPosition
    subject: enum-equals-int
    severity: warning
    message: "An enum value compared with an integer: QStyleOptionHeader.SelectedPosition.NextAndPreviousAreSelected == 3 gives True in PyQt5 and gives False in PyQt6."
    source: [QStyleOptionHeader.SelectedPosition.NextAndPreviousAreSelected == 3, gives True$]
    target: [QStyleOptionHeader.SelectedPosition.NextAndPreviousAreSelected == 3, gives False$]
  - route: qt6 pyqt6
    rule: absent
    key: QScxmlTableData
    severity: error
    message: "QScxmlTableData is absent in PyQt6: PyQt6 has no QtScxml."
    target: [QScxmlTableData, raises (Name|Attribute)Error]
  - route: pyside6 pyqt6
    rule: absent
    key: QGraphicsSceneHoverEvent::setScreenPos
    severity: error
    message: QGraphicsSceneHoverEvent::setScreenPos is absent in PyQt6.
    source: ["has(QtWidgets.QGraphicsSceneHoverEvent, 'setScreenPos')", gives True]
    target: ["has(QtWidgets.QGraphicsSceneHoverEvent, 'setScreenPos')", gives False]
  - route: qt6 pyside6
    rule: absent
    key: QOpcUaArgument
    severity: error
    message: "QOpcUaArgument is absent in PySide6: PySide6 has no QtOpcUa."
    target: [QOpcUaArgument, raises (Name|Attribute)Error]
  - route: pyqt5 pyside6
    rule: renamed
    key: SignalInstance
    severity: error
    message: pyqtBoundSignal is spelled SignalInstance in PySide6.
    source: [QtCore.pyqtBoundSignal, gives]
    target: [QtCore.pyqtBoundSignal, raises AttributeError]
  - route: pyqt5 pyqt6
    rule: behaviour
    key: QFileIconProvider::Option
    subject: enum-as-int
    severity: warning
    message: "An enum value converted to an integer: int(QFileIconProvider.Option.DontUseCustomDirectoryIcons) gives 1 in PyQt5 and raises TypeError in PyQt6."
    source: [int(QFileIconProvider.Option.DontUseCustomDirectoryIcons), gives 1$]
    target: [int(QFileIconProvider.Option.DontUseCustomDirectoryIcons), raises TypeError]
  - route: qt5 qt6
    rule: absent
    key: QCamera::ServiceMissingError
    severity: error
    message: QCamera::ServiceMissingError is absent in Qt 6.
  - route: qt6 pyqt6
    rule: absent
    key: QNdefMessage::removeFirst
    severity: error
    message: QNdefMessage::removeFirst is absent in PyQt6.
    target: ["has(QtNfc.QNdefMessage, 'removeFirst')", gives False]
  - route: pyqt5 pyside2
    rule: absent
    key: QCalendar::dateTimeToString
    severity: error
    message: QCalendar::dateTimeToString is absent in PySide2.
    source: ["has(QtCore.QCalendar, 'dateTimeToString')", gives True]
    target: ["has(QtCore.QCalendar, 'dateTimeToString')", gives False]
  - route: qt5 qt6
    rule: absent
    key: QRadioTunerControl
    severity: error
    message: QRadioTunerControl is absent in Qt 6.
  - route: pyside2 pyside6
    rule: behaviour
    key: QTransform::QTransform
    subject: keywords:optional(float, float, float, float, float, float, float, float, float)
    severity: warning
    message: "Arguments passed by keyword: QTransform(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, h33=9.0) gives QTransform(1.0, 2.0, 4.0, 5.0, 7.0, 8.0) in PySide2 and raises TypeError in PySide6."
    source: ["QTransform(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, h33=9.0)", gives]
    target: ["QTransform(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, h33=9.0)", raises TypeError]
  - route: qt5 qt6
    rule: absent
    key: QMediaServiceSupportedFormatsInterface
    severity: error
    message: QMediaServiceSupportedFormatsInterface is absent in Qt 6.
  - route: pyqt6 pyside6
    rule: binding-only
    key: QTabBar::__len__
    severity: warning
    message: QTabBar::__len__ is absent in PySide6.
    source: ["has(QtWidgets.QTabBar, '__len__')", gives True]
    target: ["has(QtWidgets.QTabBar, '__len__')", gives False]
  - route: qt6 pyqt6
    rule: absent
    key: QDomNodeList::cbegin
    severity: error
    message: QDomNodeList::cbegin is absent in PyQt6.
    target: ["has(QtXml.QDomNodeList, 'cbegin')", gives False]
  - route: pyside2 pyside6
    rule: absent
    key: QRemoteObjectReplica::setProperties
    severity: error
    message: QRemoteObjectReplica::setProperties is absent in PySide6.
    source: ["has(QtRemoteObjects.QRemoteObjectReplica, 'setProperties')", gives True]
    target: ["has(QtRemoteObjects.QRemoteObjectReplica, 'setProperties')", gives False]
  - route: pyside6 pyqt6
    rule: enum-scoping
    key: QAudioFormat::SampleFormat
    severity: error
    message: The values of QAudioFormat::SampleFormat are reached only through the enum's name in PyQt6.
    source: [QtMultimedia.QAudioFormat.Float, gives]
    target: [QtMultimedia.QAudioFormat.Float, raises AttributeError]
  - route: qt6 pyside6
    rule: absent
    key: QTest::qWaitFor
    severity: error
    message: QTest::qWaitFor is absent in PySide6.
    source: [using QTest::qWaitFor, compiles]
    target: ["has(QtTest.QTest, 'qWaitFor')", gives False]
  - route: pyside6 pyqt6
    rule: absent
    key: Q3DGraphsWidgetItem::unsetDefaultDragHandler
    severity: error
    message: Q3DGraphsWidgetItem::unsetDefaultDragHandler is absent in PyQt6.
    source: ["has(QtGraphsWidgets.Q3DGraphsWidgetItem, 'unsetDefaultDragHandler')", gives True]
  - route: pyqt5 pyside6
    rule: behaviour
    key: QLocale::NumberOption
    subject: enum-as-int
    severity: warning
    message: "An enum value converted to an integer: int(QLocale.NumberOption.IncludeTrailingZeroesAfterDot) gives 16 in PyQt5 and raises TypeError in PySide6."
    source: [int(QLocale.NumberOption.IncludeTrailingZeroesAfterDot), gives 16$]
    target: [int(QLocale.NumberOption.IncludeTrailingZeroesAfterDot), raises TypeError]
  - route: pyside6 pyqt6
    rule: behaviour
    key: QDate::isLeapYear
    subject: float-for-int:(int)
    severity: warning
    message: "A float passed for an integer: QDate.isLeapYear(1.5) gives False in PySide6 and raises TypeError in PyQt6."
    source: [QDate.isLeapYear(1.5), gives False$]
    target: [QDate.isLeapYear(1.5), raises TypeError]
  - route: pyqt5 pyside6
    rule: absent
    key: QImageEncoderSettings
    severity: error
    message: QImageEncoderSettings is absent in PySide6.
    source: [QtMultimedia.QImageEncoderSettings, gives]
    target: [QImageEncoderSettings, raises (Name|Attribute)Error]
  - route: pyside6 pyqt6
    rule: behaviour
    key: QTextFormat::setObjectType
    subject: float-for-int:(int)
    severity: warning
    message: "A float passed for an integer: value = QTextFormat(); value.setObjectType(1.5); value gives <QTextFormat> in PySide6 and raises TypeError in PyQt6."
    source: [value = QTextFormat(); value.setObjectType(1.5); value, gives]
    target: [value = QTextFormat(); value.setObjectType(1.5), raises TypeError]
  - route: pyqt5 pyqt6
    rule: absent
    key: QMediaPlayer::bufferStatus
    severity: error
    message: QMediaPlayer::bufferStatus is absent in PyQt6.
    source: ["has(QtMultimedia.QMediaPlayer, 'bufferStatus')", gives True]
    target: ["has(QtMultimedia.QMediaPlayer, 'bufferStatus')", gives False]
  - route: pyside6 pyqt6
    rule: absent
    key: QQuickGraphicsDevice::fromDeviceAndContext
    severity: error
    message: QQuickGraphicsDevice::fromDeviceAndContext is absent in PyQt6.
    target: ["has(QtQuick.QQuickGraphicsDevice, 'fromDeviceAndContext')", gives False]
  - route: qt6 pyside6
    rule: absent
    key: QQuaternion::operator QVariant
    severity: error
    message: QQuaternion::operator QVariant is absent in PySide6.
  - route: qt6 pyqt6
    rule: absent
    key: QByteArray::Base64Options
    severity: error
    message: QByteArray::Base64Options is absent in PyQt6.
    source: ["struct S : QByteArray { using QByteArray::Base64Options; }", compiles]
    target: ["has(QtCore.QByteArray, 'Base64Options')", gives False]
  - route: pyqt5 pyqt6
    rule: absent
    key: Qt3DAnimation::QAbstractClipAnimator::sceneChangeEvent
    severity: error
    message: Qt3DAnimation::QAbstractClipAnimator::sceneChangeEvent is absent in PyQt6.
    source: ["has(Qt3DAnimation.QAbstractClipAnimator, 'sceneChangeEvent')", gives True]
  - route: pyside6 pyqt6
    rule: absent
    key: QPlace
    severity: error
    message: "QPlace is absent in PyQt6: PyQt6 has no QtLocation."
    source: [QtLocation.QPlace, gives]
    target: [QPlace, raises (Name|Attribute)Error]
  - route: qt5 qt6
    rule: absent
    key: qCopyBackward
    severity: error
    message: qCopyBackward is absent in Qt 6.
    source: [using ::qCopyBackward, compiles]
    target: [using ::qCopyBackward, "error: .*(not been declared|no members matching|is not a member)"]
  - route: pyqt5 pyside2
    rule: absent
    key: QDeadlineTimer::operator+
    severity: error
    message: QDeadlineTimer::operator+ is absent in PySide2.
    source: ["has(QtCore.QDeadlineTimer, '__add__')", gives True]
    target: ["has(QtCore.QDeadlineTimer, '__add__')", gives False]
  - route: pyqt5 pyqt6
    rule: behaviour
    key: Qt::BGMode
    subject: enum-equals-int
    severity: warning
    message: "An enum value compared with an integer: Qt.BGMode.OpaqueMode == 1 gives True in PyQt5 and gives False in PyQt6."
    source: [Qt.BGMode.OpaqueMode == 1, gives True$]
    target: [Qt.BGMode.OpaqueMode == 1, gives False$]
  - route: pyqt5 pyqt6
    rule: behaviour
    key: QStyleOptionTabWidgetFrame::StyleOptionType
    subject: enum-equals-int
    severity: warning
    message: "An enum value compared with an integer: QStyleOptionTabWidgetFrame.StyleOptionType.Type == 11 gives True in PyQt5 and gives False in PyQt6."
    source: [QStyleOptionTabWidgetFrame.StyleOptionType.Type == 11, gives True$]
    target: [QStyleOptionTabWidgetFrame.StyleOptionType.Type == 11, gives False$]
  - route: pyqt5 pyside6
    rule: behaviour
    key: QStyleHintReturn::StyleOptionType
    subject: enum-equals-int
    severity: warning
    message: "An enum value compared with an integer: QStyleHintReturn.StyleOptionType.Type == 61440 gives True in PyQt5 and gives False in PySide6."
    source: [QStyleHintReturn.StyleOptionType.Type == 61440, gives True$]
    target: [QStyleHintReturn.StyleOptionType.Type == 61440, gives False$]
  - route: pyqt5 pyside6
    rule: behaviour
    key: QTableWidgetSelectionRange::qHash
    subject: hashing
    severity: warning
    message: "Hashing of equal values: a = QTableWidgetSelectionRange(); b = QTableWidgetSelectionRange(); hash(a) == hash(b) gives False in PyQt5 and raises TypeError in PySide6."
    source: [a = QTableWidgetSelectionRange(); b = QTableWidgetSelectionRange(); hash(a) == hash(b), gives False$]
    target: [a = QTableWidgetSelectionRange(); b = QTableWidgetSelectionRange(); hash(a) == hash(b), raises TypeError]
  - route: pyside6 pyqt6
    rule: enum-scoping
    key: QStyleOptionViewItem::StyleOptionType
    severity: error
    message: The values of QStyleOptionViewItem::StyleOptionType are reached only through the enum's name in PyQt6.
    source: [QtWidgets.QStyleOptionViewItem.Type, gives]
    target: [QtWidgets.QStyleOptionViewItem.Type, raises AttributeError]
  - route: pyside2 pyside6
    rule: behaviour
    key: QScroller::ScrollerGestureType
    subject: enum-as-int
    severity: warning
    message: "An enum value converted to an integer: int(QScroller.ScrollerGestureType.LeftMouseButtonGesture) gives 1 in PySide2 and raises TypeError in PySide6."
    source: [int(QScroller.ScrollerGestureType.LeftMouseButtonGesture), gives 1$]
    target: [int(QScroller.ScrollerGestureType.LeftMouseButtonGesture), raises TypeError]
  - route: pyside6 pyqt6
    rule: absent
    key: QSGMaterial::MultiView4
    severity: error
    message: QSGMaterial::MultiView4 is absent in PyQt6.
    source: ["has(QtQuick.QSGMaterial, 'MultiView4')", gives True]
    target: ["has(QtQuick.QSGMaterial, 'MultiView4')", gives False]
  - route: qt5 qt6
    rule: absent
    key: QBluetoothDeviceDiscoveryAgent::inquiryType
    severity: error
    message: QBluetoothDeviceDiscoveryAgent::inquiryType is absent in Qt 6.
  - route: pyside6 pyqt6
    rule: enum-scoping
    key: QNetworkAddressEntry::DnsEligibilityStatus
    severity: error
    message: The values of QNetworkAddressEntry::DnsEligibilityStatus are reached only through the enum's name in PyQt6.
    source: [QtNetwork.QNetworkAddressEntry.DnsEligibilityUnknown, gives]
    target: [QtNetwork.QNetworkAddressEntry.DnsEligibilityUnknown, raises AttributeError]
  - route: pyqt5 pyqt6
    rule: absent
    key: QMediaMetaData::GPSProcessingMethod
    severity: error
    message: QMediaMetaData::GPSProcessingMethod is absent in PyQt6.
    source: ["has(QtMultimedia.QMediaMetaData, 'GPSProcessingMethod')", gives True]
    target: ["has(QtMultimedia.QMediaMetaData, 'GPSProcessingMethod')", gives False]
  - route: pyside2 pyside6
    rule: absent
    key: QAudioOutput::format
    severity: error
    message: QAudioOutput::format is absent in PySide6.
    source: ["has(QtMultimedia.QAudioOutput, 'format')", gives True]
    target: ["has(QtMultimedia.QAudioOutput, 'format')", gives False]
  - route: pyqt5 pyside6
    rule: behaviour
    key: QStyleOptionComplex::StyleOptionType
    subject: enum-as-int
    severity: warning
    message: "An enum value converted to an integer: int(QStyleOptionComplex.StyleOptionType.Type) gives 983040 in PyQt5 and raises TypeError in PySide6."
    source: [int(QStyleOptionComplex.StyleOptionType.Type), gives 983040$]
    target: [int(QStyleOptionComplex.StyleOptionType.Type), raises TypeError]
  - route: pyside6 pyqt6
    rule: absent
    key: QHelpEngineCore::filterAttributeSets
    severity: error
    message: QHelpEngineCore::filterAttributeSets is absent in PyQt6.
    source: ["has(QtHelp.QHelpEngineCore, 'filterAttributeSets')", gives True]
    target: ["has(QtHelp.QHelpEngineCore, 'filterAttributeSets')", gives False]
  - route: qt6 pyside6
    rule: absent
    key: QSharedPointer
    severity: error
    message: QSharedPointer is absent in PySide6.
    source: [using ::QSharedPointer, compiles]
    target: [QSharedPointer, raises (Name|Attribute)Error]
  - route: pyqt5 pyqt6
    rule: absent
    key: QImageEncoderControl
    severity: error
    message: QImageEncoderControl is absent in PyQt6.
    source: [QtMultimedia.QImageEncoderControl, gives]
    target: [QImageEncoderControl, raises (Name|Attribute)Error]
  - route: pyqt5 pyside6
    rule: behaviour
    key: QTextOption::Flag
    subject: enum-as-int
    severity: warning
    message: "An enum value converted to an integer: int(QTextOption.Flag.AddSpaceForLineAndParagraphSeparators) gives 4 in PyQt5 and raises TypeError in PySide6."
    source: [int(QTextOption.Flag.AddSpaceForLineAndParagraphSeparators), gives 4$]
    target: [int(QTextOption.Flag.AddSpaceForLineAndParagraphSeparators), raises TypeError]
  - route: pyqt5 pyside6
    rule: absent
    key: QTextDecoder
    severity: error
    message: "QTextDecoder is absent in PySide6: PySide6 has no QtCore5Compat."
    source: [QtCore.QTextDecoder, gives]
    target: [QTextDecoder, raises (Name|Attribute)Error]
  - route: pyside2 pyside6
    rule: absent
    key: QTreeWidget::setFirstItemColumnSpanned
    severity: error
    message: QTreeWidget::setFirstItemColumnSpanned is absent in PySide6.
    source: ["has(QtWidgets.QTreeWidget, 'setFirstItemColumnSpanned')", gives True]
    target: ["has(QtWidgets.QTreeWidget, 'setFirstItemColumnSpanned')", gives False]
  - route: pyside2 pyside6
    rule: deprecated
    key: QTabletEvent::x
    severity: warning
    message: QTabletEvent::x is deprecated in PySide6.
    target:
      [
        "w = __import__('warnings'); w.simplefilter('error'); d = QPointingDevice(); e = QTabletEvent(QEvent.Type.TabletMove, d, QPointF(), QPointF(), 0.5, 0.0, 0.0, 0.0, 0.0, 0.0, Qt.KeyboardModifier.NoModifier, Qt.MouseButton.NoButton, Qt.MouseButton.NoButton); e.x()",
        raises DeprecationWarning,
      ]
  - route: pyside6 pyqt6
    rule: behaviour
    key: QGraphicsLinearLayout::setGeometry
    subject: int-geometry:(QRectF)
    severity: warning
    message: "Integer geometry passed for floating-point geometry: value = QGraphicsLinearLayout(); value.setGeometry(QRect(1, 2, 10, 20)); value gives <QGraphicsLinearLayout> in PySide6 and raises TypeError in PyQt6."
    source: ["value = QGraphicsLinearLayout(); value.setGeometry(QRect(1, 2, 10, 20)); value", gives]
    target: ["value = QGraphicsLinearLayout(); value.setGeometry(QRect(1, 2, 10, 20))", raises TypeError]
  - route: pyqt5 pyside6
    rule: moved-module
    key: QLegend
    severity: error
    message: QLegend is in QtCharts in PySide6, not in QtChart.
    source: [QtChart.QLegend, gives]
    target: ["(QtCharts.QLegend, hasattr(locals().get('QtChart'), 'QLegend'))[1]", gives False]
  - route: pyside6 pyqt6
    rule: behaviour
    key: QDate::addYears
    subject: float-for-int:(int)
    severity: warning
    message: "A float passed for an integer: value = QDate(2020, 2, 29); value.addYears(1.5) gives QDate(2021, 2, 28) in PySide6 and raises TypeError in PyQt6."
    source: ["value = QDate(2020, 2, 29); value.addYears(1.5)", gives]
    target: ["value = QDate(2020, 2, 29); value.addYears(1.5)", raises TypeError]
  - route: pyside6 pyqt6
    rule: enum-scoping
    key: QWebEngineSettings::FontFamily
    severity: error
    message: The values of QWebEngineSettings::FontFamily are reached only through the enum's name in PyQt6.
    source: [QtWebEngineCore.QWebEngineSettings.CursiveFont, gives]
    target: [QtWebEngineCore.QWebEngineSettings.CursiveFont, raises AttributeError]
  - route: pyqt5 pyside6
    rule: behaviour
    key: QCompleter::CompletionMode
    subject: enum-equals-int
    severity: warning
    message: "An enum value compared with an integer: QCompleter.CompletionMode.InlineCompletion == 2 gives True in PyQt5 and gives False in PySide6."
    source: [QCompleter.CompletionMode.InlineCompletion == 2, gives True$]
    target: [QCompleter.CompletionMode.InlineCompletion == 2, gives False$]
  - route: pyqt5 pyside2
    rule: binding-only
    key: QCategoryAxis::__len__
    severity: warning
    message: QCategoryAxis::__len__ is absent in PySide2.
    source: ["has(QtChart.QCategoryAxis, '__len__')", gives True]
    target: ["has(QtCharts.QtCharts.QCategoryAxis, '__len__')", gives False]
  - route: pyqt5 pyside6
    rule: behaviour
    key: QAction::ActionEvent
    subject: enum-truth
    severity: warning
    message: "Truth of an enum value that is zero: bool(QAction.ActionEvent.Trigger) gives False in PyQt5 and gives True in PySide6."
    source: [bool(QAction.ActionEvent.Trigger), gives False$]
    target: [bool(QAction.ActionEvent.Trigger), gives True$]
  - route: pyside2 pyside6
    rule: absent
    key: QComboBox::setAutoCompletionCaseSensitivity
    severity: error
    message: QComboBox::setAutoCompletionCaseSensitivity is absent in PySide6.
    source: ["has(QtWidgets.QComboBox, 'setAutoCompletionCaseSensitivity')", gives True]
    target: ["has(QtWidgets.QComboBox, 'setAutoCompletionCaseSensitivity')", gives False]
  - route: pyside6 pyqt6
    rule: enum-scoping
    key: QSqlQuery::BatchExecutionMode
    severity: error
    message: The values of QSqlQuery::BatchExecutionMode are reached only through the enum's name in PyQt6.
    source: [QtSql.QSqlQuery.ValuesAsColumns, gives]
    target: [QtSql.QSqlQuery.ValuesAsColumns, raises AttributeError]
  - route: pyside6 pyqt6
    rule: absent
    key: QDesignerFormWindowInterface::registerTool
    severity: error
    message: QDesignerFormWindowInterface::registerTool is absent in PyQt6.
    source: ["has(QtDesigner.QDesignerFormWindowInterface, 'registerTool')", gives True]
    target: ["has(QtDesigner.QDesignerFormWindowInterface, 'registerTool')", gives False]
  - route: pyqt5 pyqt6
    rule: enum-scoping
    key: QNetworkRequest::LoadControl
    severity: error
    message: The values of QNetworkRequest::LoadControl are reached only through the enum's name in PyQt6.
    source: [QtNetwork.QNetworkRequest.Automatic, gives]
    target: [QtNetwork.QNetworkRequest.Automatic, raises AttributeError]
  - route: pyside6 pyqt6
    rule: enum-scoping
    key: Qt3DRender::QComputeCommand::RunType
    severity: error
    message: The values of Qt3DRender::QComputeCommand::RunType are reached only through the enum's name in PyQt6.
    source: [Qt3DRender.Qt3DRender.QComputeCommand.Continuous, gives]
  - route: pyqt5 pyside6
    rule: behaviour
    key: QGraphicsItem::GraphicsItemChange
    subject: enum-truth
    severity: warning
    message: "Truth of an enum value that is zero: bool(QGraphicsItem.GraphicsItemChange.ItemPositionChange) gives False in PyQt5 and gives True in PySide6."
    source: [bool(QGraphicsItem.GraphicsItemChange.ItemPositionChange), gives False$]
    target: [bool(QGraphicsItem.GraphicsItemChange.ItemPositionChange), gives True$]
  - route: pyqt5 pyqt6
    rule: behaviour
    key: Qt::Corner
    subject: enum-equals-int
    severity: warning
    message: "An enum value compared with an integer: Qt.Corner.BottomLeftCorner == 2 gives True in PyQt5 and gives False in PyQt6."
    source: [Qt.Corner.BottomLeftCorner == 2, gives True$]
    target: [Qt.Corner.BottomLeftCorner == 2, gives False$]
  - route: qt6 pyqt6
    rule: absent
    key: QByteArrayView
    severity: error
    message: QByteArrayView is absent in PyQt6.
    source: [using ::QByteArrayView, compiles]
    target: [QByteArrayView, raises (Name|Attribute)Error]
  - route: pyside6 pyqt6
    rule: absent
    key: QMessageBox::Options
    severity: error
    message: QMessageBox::Options is absent in PyQt6.
    source: ["has(QtWidgets.QMessageBox, 'Options')", gives True]
    target: ["has(QtWidgets.QMessageBox, 'Options')", gives False]
  - route: pyside6 pyqt6
    rule: absent
    key: QStyleHints::setStartDragTime
    severity: error
    message: QStyleHints::setStartDragTime is absent in PyQt6.
    source: ["has(QtGui.QStyleHints, 'setStartDragTime')", gives True]
    target: ["has(QtGui.QStyleHints, 'setStartDragTime')", gives False]
  - route: pyqt5 pyqt6
    rule: enum-scoping
    key: QWebEnginePage::JavaScriptConsoleMessageLevel
    severity: error
    message: The values of QWebEnginePage::JavaScriptConsoleMessageLevel are reached only through the enum's name in PyQt6.
    source: [QtWebEngineWidgets.QWebEnginePage.ErrorMessageLevel, gives]
    target: [QtWebEngineCore.QWebEnginePage.ErrorMessageLevel, raises AttributeError]
  - route: pyside2 pyside6
    rule: absent
    key: QGeoPositionInfoSource::updateTimeout
    severity: error
    message: QGeoPositionInfoSource::updateTimeout is absent in PySide6.
    source: ["has(QtPositioning.QGeoPositionInfoSource, 'updateTimeout')", gives True]
    target: ["has(QtPositioning.QGeoPositionInfoSource, 'updateTimeout')", gives False]
  - route: pyqt6 pyside6
    rule: absent
    key: QMatrix4x2::copyDataTo
    severity: error
    message: QMatrix4x2::copyDataTo is absent in PySide6.
    source: ["has(QtGui.QMatrix4x2, 'copyDataTo')", gives True]
    target: ["has(QtGui.QMatrix4x2, 'copyDataTo')", gives False]
  - route: pyside6 pyqt6
    rule: binding-only
    key: VolatileBool
    severity: error
    message: VolatileBool is absent in PyQt6.
    source: [QtQml.VolatileBool, gives]
    target: [VolatileBool, raises (Name|Attribute)Error]
  - route: qt5 qt6
    rule: absent
    key: QCamera::FrameRateRange
    severity: error
    message: QCamera::FrameRateRange is absent in Qt 6.
  - route: pyside6 pyqt6
    rule: binding-only
    key: QOpenGLFunctions_4_1_Core::glProgramUniformMatrix3x4dv
    severity: error
    message: QOpenGLFunctions_4_1_Core::glProgramUniformMatrix3x4dv is absent in PyQt6.
    source: ["has(QtOpenGL.QOpenGLFunctions_4_1_Core, 'glProgramUniformMatrix3x4dv')", gives True]
    target: ["has(QtOpenGL.QOpenGLFunctions_4_1_Core, 'glProgramUniformMatrix3x4dv')", gives False]
  - route: pyqt5 pyside6
    rule: behaviour
    key: Qt::WindowState
    subject: enum-equals-int
    severity: warning
    message: "An enum value compared with an integer: Qt.WindowState.WindowActive == 8 gives True in PyQt5 and gives False in PySide6."
    source: [Qt.WindowState.WindowActive == 8, gives True$]
    target: [Qt.WindowState.WindowActive == 8, gives False$]
  - route: pyside6 pyqt6
    rule: absent
    key: QOpenGLFunctions_2_1::glGetConvolutionFilter
    severity: error
    message: QOpenGLFunctions_2_1::glGetConvolutionFilter is absent in PyQt6.
    source: ["has(QtOpenGL.QOpenGLFunctions_2_1, 'glGetConvolutionFilter')", gives True]
    target: ["has(QtOpenGL.QOpenGLFunctions_2_1, 'glGetConvolutionFilter')", gives False]
