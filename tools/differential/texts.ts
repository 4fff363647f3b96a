// Text arguments, by what a member is about. The first of each list is the ordinary one.

const PLAIN = ['abc', '', ' a b ', 'é', 'Straße', '日本語', '😀', 'a\nb', 'A&b', '<b>a</b>', '12', 'a,b', 'a\tb'];
const NUMBERS = ['12', '-12', '+12', ' 12 ', '0x1F', '010', '0b11', '1.5', '1,5', '1,234', '1.234,5', '12,34', '1e3', '1E+3', '1e400', '1e-400', 'inf', '-nan', '', '-0', '.5', '5.', '١٢', '−12', '1 234', '4294967296', '9223372036854775808'];
const DATE_FORMATS = ['yyyy-MM-dd', 'dd.MM.yy', 'd/M/yyyy', 'ddd MMM d yyyy', 'dddd', 'MMMM', 'yyy', 'yyyyMMdd', "d 'of' M", ''];
const TIME_FORMATS = ['hh:mm:ss', 'h:m', 'z', 'zz', 'zzz', 'hh:mm:ss.z', 'h:mm AP', 'h:mm ap', 'h:mm Ap', 'h:mm aP', 'HH A', 't', 'tt', 'ttt', 'tttt', "''", ''];
const DATES = ['2020-02-29', '29.02.20', '1/2/2020', 'Sat Feb 29 2020', '20200229', '2020/02/29', '2020-2-9', '2020-02-30', '0000-01-01', '-0001-01-01', '29 Feb 2020', ' 2020-02-29', '2020-02-29x', ''];
const TIMES = ['12:30:45', '1:2', '12:30', '24:00:00', '23:59:60', '12:30:45.5', '12:30:45,25', '12:30.5', '12', '1:05 PM', '1:05 pm', '12:30:45Z', '4', ''];
const STAMPS = ['2020-02-29T12:30:45', '2020-02-29T12:30:45Z', '2020-02-29 12:30:45+01:00', '2020-02-29T12:30:45+0130', '2020-02-29T24:00:00', '2020-02-29T12', '2020-02-29T', 'Sat, 29 Feb 2020 12:30:45 +0100', 'Sat, 29 Feb 2020 12:30:45 GMT', 'Sat Feb 29 12:30:45 2020', 'Sat Feb 29 12:30:45 2020 GMT+0100', 'Sat Feb 29 2020 12:30:45', ...DATES];
const URLS = ['http://a.invalid/b?c=d#e', '', 'a.invalid', 'HTTP://A.invalid:80/a/../b/./c/', 'http://u:p@a.invalid/a b', 'http://straße.invalid/é', 'http://a.invalid/%7e%2F%zz?a=b+c&d', 'http://[::1]:8/', 'a/b//c', '//a/b', '../a', 'mailto:a@b.invalid', 'a:b', 'c:\\a', 'xn--strae-oqa.invalid', 'a=1&a=2&b', '?', '😀.invalid', 'a_b.invalid', 'http://0x7f.1/'];
const PATHS = ['a/b.txt', '', '.', '..', 'a/../../b', 'a//b/', './a', '/..', '//a/b', 'a\\b', '.hidden', 'a.tar.gz', 'a.', 'c:/a', ':/a', '*.txt', 'é/日本'];
const JSON_TEXTS = ['{"a":1}', '[9007199254740993]', '[1e400]', '[1.0,-0.0,1e21,1e-7]', '[18446744073709551615]', '{"b":1,"a":2,"a":3}', '["\\ud800"]', '["\\u00e9\\/"]', '[1,]', '1', '"a"', '', '[01]', '[1.]', '{"é":1,"z":2,"A":3}', '["\\x"]'];
const HTML = ['<b>a</b>', '', 'a*b', '<h1>a</h1><p>b</p>', '<ul><li>a<ol><li>b</li></ol></li></ul>', '<table><tr><td>a</td><td>b</td></tr></table>', '<a href="b">a</a>', '<pre>a\n b</pre>', 'a<br>b<hr>c', 'a&nbsp;&amp;&euro;', '<span style="font-weight:600">a</span>', '<u>a</u><s>b</s><sub>c</sub>', '<code>a</code>', '<blockquote>a</blockquote>', '<font color="#80ff0000">a</font>'];
const MARKDOWN = ['**a**', '', '# a\nb', '_a_ *b*', '- a\n  - b', '3. a\n4. b', '- [x] a', '|a|b|\n|-|-|\n|1|2|', '```c\na\n```', '> a', '[a](b "c")', 'a\\*b', '~~a~~', '---\na: b\n---\nc', 'a  \nb', '<b>a</b>', '`a`'];
const XML = ['<a b="1">c</a>', '', '<a b="1" c="2" d="3"/>', '<?xml version="1.0"?><a> </a>', '<a xmlns:n="u"><n:b/></a>', '<a><![CDATA[<]]><!--c--></a>', '<a>&e;</a>', '<a>', '<a/><b/>', '<!DOCTYPE a><a>é&#10;&gt;</a>', '<?xml version="1.1"?><a/>'];
const PATTERNS = ['a+', '', '*.txt', 'a?c', '[!a]b', '[a', '(?<n>a)(b)?', '\\w+', 'a/*', '^$', 'é', 'a\\*', '(', 'a-b c'];
const COLOURS = ['red', '', '#123', '#80112233', '#111222333', '#11112222333f', 'transparent', 'Light Blue', 'rebeccapurple', '#12', ' red', 'rgb(1,2,3)'];
const LOCALES = ['de_DE', 'en_US', 'C', '', 'fr', 'de-CH', 'zh_TW', 'no', 'iw', 'sr_Latn', 'en_150', 'pt', 'xx', 'en_US.UTF-8', 'und_DE'];
const KEYS = ['Ctrl+A', '', 'ctrl+shift+a', 'Ctrl++', 'Ctrl+A, B', 'Meta+F35', 'Ctrl', 'Ctrl+ A', 'Num+1', 'ß', 'Page Up', 'A; B', '&File', 'Ctrl+,', 'Foo'];
const ADDRESSES = ['192.0.2.1', '', '::1', '::ffff:192.0.2.1', '192.0.2', '192.0.2.010', 'fe80::1%1', '192.0.2.0/24', '192.0/255.255.0.0', '0.0.0.0', '2001:DB8:0:0:1:0:0:1', ' 192.0.2.1', '1'];
const ZONES = ['Europe/Berlin', 'UTC', 'UTC+01:00', 'UTC+1', 'UTC-00:00', 'UTC+05:17', 'Asia/Calcutta', 'GMT', 'CET', 'W. Europe Standard Time', 'Nowhere', ''];
const COOKIES = ['a=b', '', 'a=b; SameSite=Lax', 'a="b c"; Secure; HttpOnly', 'a=b; Domain=A.invalid; Path=/c', 'a=b; Expires=Sat, 29 Feb 2020 12:30:45 GMT', 'a=b\nc=d', 'a', '=b', 'a=b, c=d'];
const UUIDS = ['{67c8770b-44f1-410a-ab9a-f9b5446f13ee}', '67c8770b-44f1-410a-ab9a-f9b5446f13ee', '67c8770b44f1410aab9af9b5446f13ee', '{67c8770b-44f1-410a-ab9a-f9b5446f13ee', '', 'a'];
const FONTS = ['Serif', '', 'Serif, Sans', 'Serif [Foundry]', '"A B"', 'Serif,12,-1,5,75,1,0,0,0,0', 'Serif,12,-1,5,700,0,0,0,0,0,0,0,0,0,0,1', 'Serif,12'];
const BYTES = ['abc', '', ' a  b ', 'YWJj', 'YW=Jj!', '616', '%41%zz+', 'é', 'É', 'a\0b', 'Content-Type', 'a,b'];

/** Tried in order against `Class::member(parameter)`. */
const TOPICS: [RegExp, string[]][] = [
  [/^QDate::.*\(format|^QLocale::toDate\(format|^QDateEdit.*\(format/, DATE_FORMATS],
  [/^QTime::.*\(format|^QLocale::toTime\(format/, TIME_FORMATS],
  [/^Q(?:DateTime|Locale|Calendar).*\(format/, [...DATE_FORMATS, ...TIME_FORMATS]],
  [/^QDateTime::from|toDateTime\(/, STAMPS],
  [/^QDate::from|toDate\(/, DATES],
  [/^QTime::from|toTime\(/, TIMES],
  [/^QLocale::to(?:U?(?:Int|Short|Long)|Double|Float)|Validator::(?:validate|fixup)|valueFromText/, NUMBERS],
  [/^QLocale::(?:QLocale|codeTo)/, LOCALES],
  [/^QTimeZone::/, ZONES],
  [/^QVersionNumber/, ['1.2.3', '1.2.0', '1.2-rc1', '', 'v1', '1..2', '01.2', ' 1', '4294967296']],
  [/^QUuid::(?:QUuid|fromString)/, UUIDS],
  [/^QHostAddress/, ADDRESSES],
  [/Cookie::parse/, COOKIES],
  [/^QKeySequence/, KEYS],
  [/^QColor::/, COLOURS],
  [/^QFont::|[fF]amily/, FONTS],
  [/Json/, JSON_TEXTS],
  [/Markdown/, MARKDOWN],
  [/Html/, HTML],
  [/setContent|^QXmlStreamReader::(?:QXml|addData)/, XML],
  [/^QDir|^QFileInfo|LocalFile|setPath/, PATHS],
  [/pattern|[wW]ildcard|RegularExpression::(?:QReg|escape|anchored)|setFilterReg/i, PATTERNS],
  [/^QUrl/, URLS],
  [/InputMask/, ['999', '>AAA;_', '000.000;0', 'HH:hh', '', '\\A9', '#B']],
];

export function textsFor(place: string, isBytes: boolean): readonly string[] {
  return TOPICS.find(([topic]) => topic.test(place))?.[1] ?? (isBytes ? BYTES : PLAIN);
}

export const CORPORA = { PLAIN, NUMBERS, URLS, PATHS, JSON_TEXTS, HTML, MARKDOWN, XML, ADDRESSES, KEYS, COOKIES };
