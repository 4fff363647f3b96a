import type { Language } from '../../schema/columns.ts';
import { lastName } from '../../util/names.ts';
import { mentionsInCode } from './code.ts';
import type { Failure, Mention, Paste } from './mention.ts';

/** Each pattern has the group `name` or `symbol`, and `owner` if the message tells it. All quotes have become `'`. */
const MESSAGES: [language: Language, failure: Failure, ...patterns: RegExp[]][] = [
  [
    'python',
    'missing',
    /'(?<owner>[\w.]+)' (?:object )?has no attribute '(?<name>\w+)/,
    /has no attribute '(?<name>\w+)/,
    /cannot import name '?(?<name>\w+)'?(?: from '(?<owner>[\w.]+))?/,
    /No module named '?(?:(?<owner>[\w.]+)\.)?(?<name>\w+)/,
    /name '(?<name>\w+)' is not defined/,
    /AttributeError: (?<name>\w+)\s*$/,
  ],
  [
    'python',
    'arguments',
    /'(?<owner>[\w.]+)\.(?<name>\w+)' called with wrong argument/,
    /\b(?:(?<owner>[\w.]+)\.)?(?<name>\w+)\([^\n]{0,300}?\): (?:argument|not enough|too many|first argument|'\w+' is not a valid)/,
    /\b(?<owner>[\w.]+)\.(?<name>\w+)\(\):? (?:takes|unsupported keyword)/,
    /unsupported operand type\(s\) for (?<symbol>[^\s:]+): '(?<owner>[\w.]+)' and '(?<other>[\w.]+)/,
    /'(?<symbol>[<>]=?)' not supported between instances of '(?<owner>[\w.]+)' and '(?<other>[\w.]+)/,
    /TypeError: [^\n]{0,200}, not '(?:(?<owner>[\w.]+)\.)?(?<name>\w+)'/,
    /TypeError: '(?:(?<owner>[\w.]+)\.)?(?<name>\w+)' object (?:cannot|is not)/,
  ],
  ['python', 'deprecated', /DeprecationWarning: Function: '(?<owner>[\w.]+)\.(?<name>\w+)\(/],
  [
    'rust',
    'missing',
    /no [a-z ]{1,40} named '(?<name>\w+)' found for [a-z ]{1,20}'(?<owner>[^']+)/,
    /(?:method|item) '(?<name>\w+)' not found in '(?<owner>[^']+)/,
    /unresolved import '(?<owner>[\w:]+)::(?<name>\w+)/,
    /cannot find [a-z, ]{1,40} '(?<name>\w+)' in|undeclared type '(?<other>\w+)/,
  ],
  [
    'java',
    'missing',
    /symbol:\s+\w+ (?<name>\w+)[^\n]{0,200}?\s+location:\s+(?:variable \w+ of type|\w+) (?<owner>[\w.]+)/,
    /symbol:\s+\w+ (?<name>\w+)/,
  ],
  [
    'java',
    'arguments',
    /no suitable (?:method|constructor) found for (?<name>\w+)/,
    /(?:method|constructor) (?<name>\w+) in (?:class|interface) (?<owner>[\w.]+) cannot be applied/,
  ],
  [
    'cpp',
    'missing',
    /'(?<owner>[^']{1,200})'(?: \{aka [^}]{1,200}\})? has no member named '(?<name>\w+)/,
    /no (?:member|type) named '(?<name>\w+)' in (?:namespace )?'(?<owner>[^']+)/,
    /'(?<name>\w+)':? is not a member of '(?<owner>[^']+)/,
    // MSVC's messages are translated, but its codes are not.
    /C2039: '(?<name>\w+)'[^']{1,80}'(?<owner>[^']+)/,
    /C(?:1083|2061|2065|3861):[^']{0,80}'(?:\w+\/)?(?<name>\w+)/,
    /'(?:\w+\/)?(?<name>\w+)(?:\.h)?' (?:was not declared|has not been declared|does not name a type|file not found)/,
    /(?:undeclared identifier|unknown type name|no template named) '(?<name>\w+)/,
    /\b(?<name>\w+)(?:\.h)?: No such file or directory/,
  ],
  [
    'cpp',
    'arguments',
    /no matching (?:member )?(?:function for call to|constructor for initialization of) '(?:(?<owner>[\w:<>]+)::)?(?<name>\w+)/,
    /C(?:2660|2661|2664|2665): '[^'(]{0,100}?\b(?<owner>[\w:]+)::(?<name>\w+)[(']/,
  ],
  [
    'cpp',
    'deprecated',
    /'[^'(]{0,100}?\b(?:(?<owner>[\w:]+)::)?(?<name>\w+)(?:\([^']{0,200})?' is deprecated/,
    /C4996: '(?:(?<owner>[\w:]+)::)?(?<name>\w+)/,
  ],
];

const SOME_ERROR = /\b(?:\w+Error|error|warning)(?:\[E\d+\]| C\d+)?:|Traceback \(/;
const TRACEBACK = /Traceback \(|\b\w+Error:/;
const PLACES = /File '[^']*', line \d+(?:, in [\w<>]+)?|\S*\.(?:cpp|cc|cxx|h|hpp|java|rs|py)\b\S*/g;
const SUGGESTIONS = /[;.] did you mean[^?]*\?/gi;

/** The class in a type as a compiler prints it: `const class QString`, `QList<int>`, `&CppBox<QTimer>`. */
function classIn(type: string): string | undefined {
  const unwrapped = type.replace(/\b(?:CppBox|QBox|QPtr|Ptr|Ref)</g, '').replace(/\b(?:const|class|struct|mut) /g, '');
  return /[\w:.]+/.exec(unwrapped)?.[0].replaceAll('::', '.');
}

function subjectsOf({ name, symbol, owner, other }: Record<string, string | undefined>): Mention[] {
  if (!symbol) return [{ name: name ?? other ?? '', owner: owner && classIn(owner) }];
  const operands = [owner ?? '', other ?? ''];
  return [
    ...operands.map((each) => ({ name: `operator${symbol}`, owner: each })),
    ...operands.map((each) => ({ name: lastName(each) })),
  ];
}

/** Reads an error of Python, GCC, Clang, MSVC, javac or rustc. Of one that is not listed, it reads the code. */
export function readError(pasted: string): Paste | undefined {
  // Python repeats the exception that matters last, where compilers put it first.
  const last = pasted.slice(Math.max(0, pasted.lastIndexOf('Traceback (')));
  const text = last.replace(/[‘’“”`"]/g, "'").replace(SUGGESTIONS, '');
  const found = MESSAGES.flatMap(([language, failure, ...patterns]) =>
    patterns.flatMap((pattern) => {
      const match = pattern.exec(text);
      return match?.groups ? { language, failure, groups: match.groups, at: match.index } : [];
    }),
  );
  const [first] = found.sort((a, b) => a.at - b.at);
  if (!first && !SOME_ERROR.test(text)) return undefined;
  // The innermost frame of a traceback is its last. Quoted names are read as code too.
  const lines = text.replace(PLACES, '').replaceAll("'", ' ').split('\n');
  const inCode = (TRACEBACK.test(text) ? lines.reverse() : lines).flatMap(mentionsInCode);
  if (!first) return { mentions: inCode, failure: 'arguments', language: TRACEBACK.test(text) ? 'python' : undefined };
  const subjects = subjectsOf(first.groups).map((subject) => {
    const written = inCode.find(({ name, owner, receiver }) => name === subject.name && (owner ?? receiver));
    return { ...subject, owner: subject.owner ?? written?.owner, receiver: written?.receiver };
  });
  return { mentions: subjects, language: first.language, failure: first.failure };
}
