import type { Language } from '../../schema/columns.ts';
import type { Mention } from './mention.ts';

const INCLUDE = /#\s*include\s*[<"](?:\w+\/)?(\w+)(?:\.h)?[>"]/g;
const PYTHON_IMPORT = /\bfrom\s+([\w.]+)\s+import\s+\(?([\w\s,]+)/g;
const NOT_CODE = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\/.*|(?<=^|\s)#\s.*/g;
const TOKEN = /[A-Za-z_]\w*|\d[\w.]*|::|->|\S/g;

const KEYWORDS = new Set(
  `if elif else for while switch return new delete def fn let mut auto const void in not and or is with as import from use
  class struct lambda assert await yield sizeof super True False None print len int str float bool range list`.split(
    /\s+/,
  ),
);
/** What is reached through these is the language's own library. */
const FOREIGN = new Set('sys os re math time json np logging logger subprocess std System Math'.split(' '));
/** In `button.clicked.connect(…)` the reader asks about the signal. */
const SIGNAL_VERBS = new Set(['connect', 'disconnect', 'emit']);

/** Names joined by `.`, `::` or `->`. */
interface Chain {
  links: { name: string; isCalled: boolean }[];
  /** How many brackets it stands in. */
  depth: number;
}

function chainsIn(code: string): Chain[] {
  const chains: Chain[] = [];
  const outer: (Chain | undefined)[] = [];
  let current: Chain | undefined;
  let isJoined = false;
  for (const [token] of code.replace(/(?<=\w)<[\w\s:*&,]*>(?=::|\()/g, '').matchAll(TOKEN)) {
    if (/^[A-Za-z_]/.test(token)) {
      if (!current || !isJoined) chains.push({ links: [], depth: outer.length });
      if (!current || !isJoined) current = chains.at(-1);
      current?.links.push({ name: token, isCalled: false });
    } else if (token === '(' || token === '[') {
      const last = current?.links.at(-1);
      if (last && token === '(') last.isCalled = true;
      outer.push(current);
      current = undefined;
    } else if (token === ')' || token === ']') current = outer.pop();
    else if (!/^(?:\.|::|->)$/.test(token)) current = undefined;
    isJoined = /^(?:\.|::|->)$/.test(token);
  }
  return chains;
}

const isCapitalised = (name: string): boolean => /^[A-Z]/.test(name);

/** Last link first. A link that is neither called, capitalised nor last is one of the user's attributes. */
function mentionsOf({ links: all }: Chain): Mention[] {
  const links = all.length > 1 && SIGNAL_VERBS.has(all.at(-1)?.name ?? '') ? all.slice(0, -1) : all;
  if (FOREIGN.has(links[0]?.name ?? '')) return [];
  const mentions = links.flatMap(({ name, isCalled }, position): Mention[] => {
    const before = links.slice(0, position);
    const previous = before.at(-1);
    const isLast = position === links.length - 1;
    if (!previous) return !KEYWORDS.has(name) && (isCalled || /^(?:[A-Z]|q[A-Z])/.test(name)) ? [{ name }] : [];
    if (!isCalled && !isLast && !isCapitalised(name)) return [];
    if (!isCapitalised(previous.name)) return [{ name, receiver: previous.name }];
    const path = before.slice(before.findLastIndex((link) => !isCapitalised(link.name)) + 1);
    return [{ name, owner: path.map((link) => link.name).join('.') }];
  });
  return mentions.reverse();
}

/** The call that a line makes comes before the types that it declares, and both before its arguments. */
function rankOf({ links, depth }: Chain): number {
  const last = links.at(-1)?.name ?? '';
  if (SIGNAL_VERBS.has(last) && (links.length === 1 || isCapitalised(links.at(-2)?.name ?? ''))) return 100;
  return 2 * depth + (links.some(({ isCalled }) => isCalled) ? 0 : 1);
}

/** The names in a line of code in any language, the one that it is about first. */
export function mentionsInCode(code: string): Mention[] {
  const included = [...code.matchAll(INCLUDE)].map(([, name = '']) => ({ name }));
  const imported = [...code.matchAll(PYTHON_IMPORT)].flatMap(([, owner, names = '']) =>
    names.split(',').map((name) => ({ owner, name: name.trim().split(/\s/)[0] ?? '' })),
  );
  const chains = chainsIn(code.replace(INCLUDE, '').replace(NOT_CODE, '""'));
  return [...included, ...imported, ...chains.sort((a, b) => rankOf(a) - rankOf(b)).flatMap(mentionsOf)];
}

const MARKS: [mark: RegExp, language: Language][] = [
  [/\b(?:let|use|fn|unsafe)\s.*::/, 'rust'],
  [/^\s*import [\w.*]+;/m, 'java'],
  [/\bself\b|^\s*(?:def|from|import)\s|^\s*@\w|:\s*$/m, 'python'],
  [/::|->|#\s*include/, 'cpp'],
];

export function languageOfCode(code: string): Language | undefined {
  return MARKS.find(([mark]) => mark.test(code))?.[1];
}
