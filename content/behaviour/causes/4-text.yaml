# Model-labelled. The first cause that fits a finding takes it, in the order of the files.

- on: 'QByteArray::number'
  when: '\(-\d'
  title: 'A negative number in another base than 10 has a minus sign in Qt 6, and is two’s complement in Qt 5'
  likelihood: occasional
  advice: 'Mask the number to 64 unsigned bits first.'
  keep: 'QByteArray(format(-5 & 0xFFFFFFFFFFFFFFFF, "b").encode())'

- on: 'QByteArray::.*'
  when: 'is(?:Lower|Upper)\(\) →'
  title: 'Bytes without letters count as lower case and as upper case in Qt 6'
  likelihood: occasional
  advice: 'Test for letters yourself; in Python, use `islower()` of the bytes.'
  keep: 'bytes(QByteArray(b"616").data()).islower()'

- on: 'QByteArray::.*'
  when: 'to(?:Lower|Upper)\(\) → |CaseInsensitive'
  title: 'Case changes only ASCII bytes in Qt 6, and Latin-1 bytes too in Qt 5'
  likelihood: occasional
  advice: 'Decode the bytes as Latin-1, and change the case of the text.'

- on: 'QByteArray::compare'
  title: 'Comparing bytes of different lengths gives 1 or -1 in Qt 6, and the difference in Qt 5'
  likelihood: rare
  advice: 'Use only the sign.'

- on: 'QByteArray::to(?:Double|Float)'
  when: '1e400'
  title: 'A number that is too large reads as 0 in Qt 6, and as infinity in Qt 5'
  likelihood: rare
  advice: 'Test the flag that tells whether it worked.'

- on: 'QByteArray::.*'
  when: 'to(?:Double|Float)\(\) →'
  title: 'Bytes that are only spaces are no number in Qt 6, and 0 in Qt 5'
  likelihood: rare
  advice: 'Trim the bytes, and test for empty ones.'

- on: 'QByteArray::fromPercentEncoding'
  title: 'A percent sign without hex digits decodes to another byte in Qt 6'
  likelihood: rare
  advice: 'Validate the text first.'

- on: 'QByteArray::toPercentEncoding'
  title: 'The lists of bytes to encode or spare go past a null byte in Qt 6'
  likelihood: rare
  advice: 'Cut the lists at the null byte.'

- on: 'QByteArray::lastIndexOf'
  title: 'Searching empty bytes backwards for empty bytes gives 0 or -1'
  likelihood: rare
  advice: 'Test for empty bytes first.'

- on: 'QByteArray::.*'
  when: isNull
  title: 'Empty bytes are not null in PySide6'
  likelihood: occasional
  advice: 'Call `QByteArray::isEmpty()`.'

- on: 'QByteArray::.*'
  when: '"é"'
  title: 'Non-ASCII text passed for bytes is cut short in PySide'
  likelihood: occasional
  advice: 'Encode the text yourself.'

- on: 'QByteArray::replace'
  only: qt
  title: 'Replacing past the end does nothing in Qt 6, and pads with spaces in Qt 5'
  likelihood: rare
  advice: 'Pad with `QByteArray::leftJustified()` first.'

- on: 'QBitArray::(?:resize|truncate)'
  title: 'A negative size empties a bit array in Qt 6'
  likelihood: rare
  advice: 'Do not pass a negative size.'

- on: 'QLocale::QLocale'
  when: 'Language\.'
  dropped: 'Newer locale data has more languages'

- on: 'QLocale::(?:QLocale|bcp47Name)'
  when: POSIX
  title: 'The C locale’s BCP 47 name is “en-POSIX” in Qt 6, and “en” in Qt 5'
  likelihood: occasional
  advice: 'Test for `QLocale::C` before you use the name.'

- on: 'QLocale::(?:country|language|script)ToString'
  title: 'Languages, scripts and countries have CLDR’s names, with accents, in Qt 6'
  likelihood: occasional
  advice: 'Store codes, such as `QLocale::name()`, and not these names.'

- on: 'QLocale::.*(?:[dD]ay|[mM]onth)Name'
  when: Narrow
  title: 'The C locale has real narrow names for days and months in Qt 6'
  likelihood: rare
  advice: 'Ask for `QLocale::ShortFormat`.'

- on: 'QLocale::.*'
  when: 'u202f|tttt'
  title: 'English times have a narrow no-break space before AM, and the zone’s full name, in Qt 6'
  likelihood: common
  advice: 'Pass a format of your own.'
  keep: 'QLocale("en_US").toString(QTime(12, 30, 45), "h:mm:ss AP t")'

- on: 'QLocale::exponential'
  dropped: 'A written case shows it'

- on: 'QLocale::uiLanguages'
  title: 'The most specific interface language comes first in Qt 6, and last in Qt 5'
  likelihood: common
  advice: 'Try every entry, as `QTranslator::load()` does, and not the first alone.'

- on: 'QLocale::to(?:Double|Float)'
  when: 'ar_EG|sv_SE'
  title: 'Arabic and Swedish locales do not read “e” as an exponent in Qt 6'
  likelihood: rare
  advice: 'Fall back to `QLocale::c()`.'

- on: 'QLocale::.*'
  when: 'es_ES.*(?:1000|1\.234)'
  title: 'Spanish numbers of four digits have no group separator in Qt 6, and do not parse with one'
  likelihood: occasional
  advice: 'Take `QLocale::groupSeparator()` out of the text before you parse it.'

- on: 'QLocale::quoteString'
  title: 'Quotation marks follow newer locale data in Qt 6'
  likelihood: rare
  advice: 'Do not compare quoted text across versions.'

- on: 'QLocale::.*'
  when: 'ar_EG'
  title: 'Arabic signs and amounts carry direction marks in Qt 6'
  likelihood: rare
  advice: 'Treat a sign as text that may be longer than one character.'

- on: 'QLocale::toCurrencyString'
  when: 'hi_IN'
  title: 'Indian amounts are grouped in lakhs in Qt 6'
  likelihood: occasional
  advice: 'Format with another locale for groups of three.'

- on: 'QLocale::.*|QIntValidator::fixup'
  when: 'QLocale\(\)\.(?:numberOptions|formattedDataSize|toCurrencyString)|fixup'
  title: 'The default C locale omits group separators in Qt 6'
  likelihood: occasional
  advice: 'Set the options that you want with `QLocale::setNumberOptions()`.'

- on: 'QLocale::toCurrencyString'
  title: 'Bindings choose different overloads for an amount, so it has decimals in some'
  likelihood: occasional
  advice: 'Pass a float, a symbol and the number of decimals.'

- on: 'QLocale::to(?:Date)?Time'
  when: '"''''"'
  title: 'Empty text does not match a format of two quotes in Qt 6'
  likelihood: rare
  advice: 'Test for empty text first.'

- on: 'QFont::families'
  title: 'A font’s family is also the first of its families in Qt 6'
  likelihood: occasional
  advice: 'Call `QFont::family()`, which is the same in both.'

- on: 'QFont::setFamilies'
  title: 'Setting the families replaces the family in Qt 6'
  likelihood: occasional
  advice: 'Put the old family first in the list.'

- on: 'QFont::(?:toString|key|fromString)'
  title: 'A font’s text has more fields and the new weights in Qt 6, and Qt 5 cannot read it'
  likelihood: common
  advice: 'Keep fonts that Qt 5 must read under a setting of their own.'

- on: 'QFont::(?:weight|setWeight)|QTextEdit::fontWeight'
  dropped: 'A written case shows the change in weights'

- on: 'QJsonDocument::.*'
  when: '9007199254740993'
  title: 'JSON integers above 2^53 stay exact in Qt 6, and are rounded in Qt 5'
  likelihood: occasional
  advice: 'Convert to a double for the old value.'

- on: 'QKeySequence::.*'
  when: 'Ctrl\+ A'
  title: 'A space after the plus of a shortcut is accepted in Qt 6'
  likelihood: rare
  advice: 'Write shortcuts without spaces.'

- on: 'QKeySequence::keyBindings|QAction::setShortcuts'
  title: 'Standard shortcuts include keys such as Cut, New and Close in Qt 6'
  likelihood: occasional
  advice: 'Take the first binding alone.'

- on: 'QRegularExpression::wildcardToRegularExpression'
  title: 'A converted wildcard also matches newlines in Qt 6'
  likelihood: rare
  advice: 'Use the result as a pattern, and do not compare its text.'

- on: 'QRegularExpression::.*'
  when: ErrorOffset
  title: 'A pattern’s error is reported one character later in Qt 6'
  likelihood: rare
  advice: 'Treat the offset as approximate.'

- on: 'QSortFilterProxyModel::setFilter.*'
  title: 'A fixed or wildcard filter sets the proxy’s regular expression in Qt 6'
  likelihood: common
  advice: 'Read it from `QSortFilterProxyModel::filterRegularExpression()`, where it is escaped.'

- on: 'QText(?:Edit|Document)::.*'
  only: binding
  dropped: 'Debian builds Qt 5 with another Markdown parser and other fonts'

- on: 'QText(?:Edit|Document)::.*'
  when: '<(?:code|pre)>.*toMarkdown'
  title: 'Code in HTML is written as Markdown code in Qt 6'
  likelihood: occasional
  advice: 'Call `QTextDocument::toPlainText()` for the bare text.'

- on: 'QText(?:Edit|Document)::setMarkdown'
  when: '"---'
  title: 'Front matter in Markdown is taken out of the text in Qt 6'
  likelihood: occasional
  advice: 'Read it from `QTextDocument::metaInformation()`.'

- on: 'QText(?:Edit|Document)::setMarkdown'
  when: '```c'
  title: 'A fenced code block ends without an empty line in Qt 6'
  likelihood: rare
  advice: 'Trim the text before you compare it.'

- on: 'QText(?:Edit|Document)::.*'
  when: toMarkdown
  title: 'Markdown output escapes special characters in Qt 6'
  likelihood: common
  advice: 'Call `QTextDocument::toPlainText()` for text that was plain.'
  keep: 'obj = QTextDocument(); obj.setPlainText("a*b"); obj.toPlainText() + "\n\n"'

- on: 'QTextDocument::setMarkdown'
  when: revision
  dropped: 'A count of internal steps'

- on: 'QText\w+::toHtml'
  title: 'HTML output has a charset and more style rules in Qt 6'
  likelihood: occasional
  advice: 'Compare documents, not their HTML.'

- on: 'QTextEdit::textBackgroundColor'
  title: 'Text without a background reports transparent in Qt 6, and black in Qt 5'
  likelihood: occasional
  advice: 'Test the style of the current format’s background brush.'

- on: 'QTextFormat::setProperty'
  when: None
  title: 'Setting a format’s property to nothing leaves the format non-empty in Qt 6'
  likelihood: rare
  advice: 'Call `QTextFormat::clearProperty()`.'

- on: 'QTextOption::.*'
  when: Baseline
  title: 'A text option keeps baseline alignment in Qt 6, and drops it in Qt 5'
  likelihood: rare
  advice: 'Leave the flag out.'

- on: 'QTextTableFormat::.*'
  title: 'A text table has collapsed borders, padding 4 and no spacing by default in Qt 6'
  likelihood: common
  advice: 'Call `QTextTableFormat::setBorderCollapse()` with false, and set the padding to 0 and the spacing to 2.'
  keep: 'obj = QTextTableFormat(); obj.setCellSpacing(2); obj.cellSpacing()'

- on: 'QUrl::(?:adjusted|resolved|toString|toDisplayString|toEncoded|url)'
  when: '"\.\./a'
  title: 'Normalising a relative URL drops its leading dots in Qt 6'
  likelihood: occasional
  advice: 'Resolve against an absolute URL first.'

- on: 'QUrl::setUrl'
  when: '(?:query|fragment)\(\)'
  title: 'Setting a URL clears the old query and fragment in Qt 6'
  likelihood: rare
  advice: 'Make a new QUrl.'

- on: 'QUrl::.*|QNetworkProxyQuery::.*'
  when: 'errorString|QUrl\(''//''\)'
  title: 'A URL whose host was refused has no empty host left in Qt 6'
  likelihood: rare
  advice: 'Test `QUrl::isValid()`, and do not parse its text or its error.'

- on: 'QDomDocument::setContent'
  when: '&e;|version=\\"1.1'
  title: 'An undeclared entity, or XML 1.1, is an error in Qt 6'
  likelihood: occasional
  advice: 'Declare each entity, and write version 1.0.'

- on: 'QDomDocument::setContent'
  only: qt
  title: 'XML errors have other messages and positions in Qt 6'
  likelihood: occasional
  advice: 'Test the result, and do not parse the message.'

- on: 'QDomDocument::setContent'
  when: '"<a>".*toString'
  title: 'A document that fails to parse is left empty in PySide6, and keeps what was read elsewhere'
  likelihood: rare
  advice: 'Do not use the document after an error.'

- on: 'QXmlStreamReader::setEntityExpansionLimit'
  title: 'The limit on entity expansion is at least 1 in Qt 6'
  likelihood: rare
  advice: 'Pass a positive limit.'

- on: 'QXmlStreamReader::.*'
  only: binding
  dropped: 'Debian’s Qt 5.15.8 reads ahead otherwise than 5.15.19'

- on: 'QNetworkRequest::.*'
  when: 'rawHeaderList\(\) → .* \[\]$'
  title: 'A header with an invalid name is dropped in Qt 6'
  likelihood: rare
  advice: 'Use only the characters that HTTP allows in a name.'

- on: 'QNetworkRequest::.*'
  when: rawHeaderList
  title: 'Header names come back in lower case in Qt 6'
  likelihood: common
  advice: 'Compare header names without regard to case.'

- on: 'QHostAddress::setAddress'
  title: 'Setting a special address clears the scope in Qt 6'
  likelihood: rare
  advice: 'Set the scope again afterwards.'
