/** The differences that recur across the API, by the `pattern` that the rules give them. */
const PATTERNS = new Map([
  ['enum-scoping', "Enum values need their enum's name"],
  ['qt3-support', "Qt 4's support for Qt 3 code is left out"],
  ['widgets-module', 'Widgets left QtGui for QtWidgets'],
  ['stl-iterators', 'STL-style iterators are left out'],
  ['flags-types', 'Flags have no type of their own beside their enum'],
  ['out-parameters', 'Out-parameters become results'],
  ['reserved-words', 'A name that is, or was, a keyword gains or loses an underscore'],
  ['platform-conversions', 'Conversions to and from the types of one operating system are left out'],
  ['protected-members', 'Protected members are left out'],
  ['compiled-out', 'What a default build of Qt 5 already lacks is gone'],
  ['hashing', '`qHash` is left out'],
  ['reference-accessors', 'Accessors that return a writable reference are left out'],
]);

export function patternTitle(pattern: string): string {
  return PATTERNS.get(pattern) ?? pattern.replaceAll('-', ' ').replace(/^\w/, (first) => first.toUpperCase());
}
