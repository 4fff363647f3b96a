# Model-labelled. The first cause that fits a finding takes it, in the order of the files.

- on: 'Q(?:Time|DateTime|Locale|Calendar)::\w*[tT]oString'
  when: '"zz"'
  title: 'The format “zz” means the same as “z” in Qt 6, and prints the fraction twice in Qt 5'
  likelihood: occasional
  advice: 'Write “zzz” for milliseconds, which is the same in both.'

- on: '.*'
  when: '"t{2,4}"'
  title: '“tt”, “ttt” and “tttt” are forms of the time zone in Qt 6, and repeat its abbreviation in Qt 5'
  likelihood: rare
  advice: 'Write a single “t” for the abbreviation.'

- on: '.*'
  when: '"h:mm (?:Ap|aP)"'
  title: '“Ap” and “aP” are the locale’s own AM or PM in Qt 6, and end in a letter in Qt 5'
  likelihood: rare
  advice: 'Write “AP” or “ap”.'

- on: '.*'
  when: '"-0001-01-01"'
  title: '“yyyy” reads a negative year in Qt 6'
  likelihood: rare
  advice: 'Test `QDate::year()` if you must refuse such dates.'

- on: '.*'
  when: '\+10000'
  title: 'A year after 9999 is written with a plus sign in Qt 6'
  likelihood: rare
  advice: 'Format `QDate::year()` yourself.'

- on: 'QDate(?:Time)?::.*'
  when: 'toString\(\) → .* (?:-001|00\d\d)'''
  title: 'The default text of a date pads the year to four characters in Qt 6'
  likelihood: rare
  advice: 'Pass a format.'

- on: 'QDateTime::.*'
  when: 'toString\(\) → .*UTC\+'
  title: 'The default text of a date-time ends in an offset in Qt 6, and in the zone’s abbreviation in Qt 5'
  likelihood: occasional
  advice: 'Pass a format that ends in “t”.'
  keep: 'QDateTime(QDate(2021, 7, 1), QTime(12, 0), QTimeZone(QByteArray(b"Europe/Berlin"))).toString("ddd MMM d hh:mm:ss yyyy t")'

- on: 'QDateTime::add.*'
  when: 'QDateTime\(\)\.'
  title: 'Adding to a null date-time leaves it invalid in Qt 6, and gives a date in 4714 BC in Qt 5'
  likelihood: rare
  advice: 'Test `QDateTime::isValid()` before you add.'

- on: 'QDateTime::addDays'
  title: 'Adding more days than a date-time can hold gives other nonsense in Qt 6'
  likelihood: rare
  advice: 'Keep the number of days in range.'

- on: 'Q(?:Date)?Time::fromString'
  when: '"(?:2020-02-29T)?12",'
  title: 'An ISO time may be just an hour in Qt 6'
  likelihood: occasional
  advice: 'Pass a format, such as “hh:mm”, to require minutes.'

- on: 'QDateTime::fromString'
  when: '2020 12:30:45", .*RFC'
  title: 'An RFC 2822 date may have its month first and its year before the time in Qt 6'
  likelihood: rare
  advice: 'Pass a format to accept one layout alone.'

- on: 'QDateTime::fromString'
  when: 'GMT(?:\+0100)?", .*RFC'
  title: 'An RFC 2822 date with “GMT”, as in HTTP, is invalid in Qt 6'
  likelihood: common
  advice: 'Replace “GMT” with “+0000” first.'
  keep: 'QDateTime.fromString("Sat, 29 Feb 2020 12:30:45 GMT".replace("GMT", "+0000"), Qt.DateFormat.RFC2822Date)'

- on: 'QTime::fromString'
  when: '45Z'
  title: 'A time that ends in “Z” is invalid in Qt 6'
  likelihood: occasional
  advice: 'Cut the “Z” off first.'
  keep: 'QTime.fromString("12:30:45Z".rstrip("Z"))'

- on: 'QDateTime::set(?:Date|Time)'
  when: 'QDate(?:Time)?\(\).*SinceEpoch'
  title: 'A date-time without a date is 0 seconds from the epoch in Qt 6'
  likelihood: rare
  advice: 'Test `QDateTime::isValid()` first.'

- on: 'QDateTime::setDate'
  when: '1582'
  title: 'Before a zone’s first rule, Qt 6 uses its local mean time'
  likelihood: rare
  advice: 'Give old dates a fixed offset.'

- on: 'QDateTime::setOffsetFromUtc'
  title: 'A null date-time reports no offset in Qt 6'
  likelihood: rare
  advice: 'Set the date and time first.'

- on: 'QDate::(?:start|end)OfDay'
  title: 'The start and end of a day treat a time spec without its offset or zone otherwise in Qt 6'
  likelihood: rare
  advice: 'Pass a QTimeZone.'

- on: 'QCalendar::daysInMonth'
  title: 'February without a year has 29 days in Qt 6, and 28 in Qt 5'
  likelihood: occasional
  advice: 'Pass a year.'
  keep: 'QCalendar().daysInMonth(2, 2021)'

- on: 'QDateEdit::QDateEdit'
  title: 'A date editor that is given an invalid date shows 2000 in Qt 6, and 1752 in Qt 5'
  likelihood: occasional
  advice: 'Set `QDateTimeEdit::minimumDate()` as the date yourself.'

- on: 'QDateTimeEdit::setDateTime'
  dropped: 'The entry of Qt’s own list shows it'

- on: 'QDateTimeEdit::setTimeSpec'
  title: 'A date-time editor ignores a time spec that needs an offset or a zone in Qt 6'
  likelihood: rare
  advice: 'Call `QDateTimeEdit::setTimeZone()`.'

- on: 'QDateTimeEdit::setMaximumDate'
  title: 'An editor whose maximum is before year 1 has acceptable input in Qt 6'
  likelihood: rare
  advice: 'Keep the range within the years 100 to 9999.'

- on: 'QDateTimeEdit::.*|QAbstractSpinBox::.*|QLocale::(?:date(?:Time)?Format|timeFormat|toTime)'
  when: 'QLocale\((?:"C")?\).*(?:Short|Narrow)|QDateTimeEdit\(\)'
  title: 'In the C locale, short dates have a numeric month and short times no seconds in Qt 6'
  likelihood: occasional
  advice: 'Set the format that you want.'
  keep: 'obj = QDateTimeEdit(); obj.setDisplayFormat("d MMM yyyy HH:mm:ss"); obj.text()'

- on: 'QTimeZone::(?:QTimeZone|abbreviation|comment)'
  title: 'A zone of whole hours is named “UTC+01:00” in Qt 6, and “UTC+01” in Qt 5'
  likelihood: occasional
  advice: 'Compare offsets, not names.'

- on: 'QTimeZone::ianaIdToWindowsId'
  title: 'The old name “Asia/Calcutta” has no Windows zone in Qt 6'
  likelihood: rare
  advice: 'Use the zone’s present name.'

- on: 'QTimeZone::isTimeZoneIdAvailable'
  title: 'More names, such as “GMT”, count as available zones in Qt 6'
  likelihood: rare
  advice: 'Build the zone, and test `QTimeZone::isValid()`.'

- on: 'QTimeZone::windowsIdToIanaIds'
  title: 'An unknown Windows zone gives a list of one empty name in Qt 6'
  likelihood: rare
  advice: 'Leave out empty names.'
