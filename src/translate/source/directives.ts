/** A line of the preprocessor, or a branch of it, that has something to translate or to report. */
export interface Directive {
  start: number;
  end: number;
  /** For `#define NAME value`. */
  constant?: { name: string; value: string };
  /** Why it cannot be translated. */
  reason?: string;
}

interface Branching {
  isActive: boolean;
  wasTaken: boolean;
  /** Where a branch began that is left out although some builds take it. */
  doubtfulFrom?: number | undefined;
}

const DIRECTIVE = /^[ \t]*#[ \t]*(\w*)((?:\\\n|.)*)/gm;
/** What a Qt with all its features defines. */
const DEFINED = /^(?:QT_\w+_LIB|__cplusplus)$/;
const UNDEFINED = /^(?:QT_NO_\w+|\w+_H(?:PP)?_*|Q_QDOC|Q_MOC_RUN|QT_KEYPAD_NAVIGATION)$/;

export function blanked(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

/** Whether a condition holds in a full Qt on any platform; undefined where that depends on the build. */
function holds(condition: string, isDefined: (name: string) => boolean | undefined): boolean | undefined {
  const any = (values: (boolean | undefined)[], decisive: boolean): boolean | undefined =>
    values.includes(decisive) ? decisive : values.includes(undefined) ? undefined : !decisive;
  const term = (text: string): boolean | undefined => {
    const [, not, rest = ''] = /^\s*(!?)\s*(.*?)\s*$/s.exec(text) ?? [];
    const name = /^defined\s*\(?\s*(\w+)\s*\)?$/.exec(rest)?.[1];
    const value = name
      ? isDefined(name)
      : /^(?:1|QT_CONFIG\(\w+\))$/.test(rest)
        ? true
        : rest === '0'
          ? false
          : undefined;
    return value === undefined || !not ? value : !value;
  };
  return any(
    condition.split('||').map((part) => any(part.split('&&').map(term), false)),
    true,
  );
}

/** Blanks the preprocessor's lines and the branches that are not taken. `masked` has no comments or strings. */
export function takeDirectives(masked: string, original: string): { blanks: [number, number][]; found: Directive[] } {
  const [blanks, found, open] = [[] as [number, number][], [] as Directive[], [] as Branching[]];
  const defined = new Set<string>();
  const isDefined = (name: string): boolean | undefined =>
    defined.has(name) || DEFINED.test(name) ? true : UNDEFINED.test(name) ? false : undefined;
  let previousEnd = 0;
  for (const { 0: line, 1: word = '', 2: rest = '', index: start } of masked.matchAll(DIRECTIVE)) {
    const end = start + line.length;
    const wasActive = open.every(({ isActive }) => isActive);
    blanks.push([wasActive ? start : previousEnd, end]);
    previousEnd = end;
    if (word.startsWith('if')) open.push({ isActive: false, wasTaken: !wasActive });
    const top = open.at(-1);
    if (top && /^(?:if|el|endif)/.test(word)) {
      if (top.doubtfulFrom !== undefined) {
        found.push({ start: top.doubtfulFrom, end: start, reason: 'this branch depends on the platform or the build' });
      }
      const condition = { ifdef: `defined ${rest}`, ifndef: `!defined ${rest}`, else: '1' }[word] ?? rest;
      const value = top.wasTaken || word === 'endif' ? false : holds(condition, isDefined);
      // Of a condition in doubt, the branch for the platforms that it does not name is kept.
      top.isActive = value ?? holds(condition, (name) => isDefined(name) ?? false) ?? false;
      top.wasTaken ||= top.isActive;
      top.doubtfulFrom = value === undefined && !top.isActive ? start : undefined;
      if (word === 'endif') open.pop();
    } else if (wasActive && word === 'define') {
      const [head = '', name = '', bracket] = /^\s*(\w+)(\(?)/.exec(rest) ?? [];
      const valueEnd = start + line.trimEnd().length;
      const value = original.slice(end - rest.length + head.length, valueEnd).trim();
      defined.add(name);
      if (bracket) found.push({ start, end, reason: 'a macro with parameters has no counterpart' });
      else if (value) found.push({ start, end, constant: { name, value } });
    } else if (wasActive && !/^(?:include|pragma|undef|endif|else)$/.test(word)) {
      found.push({ start, end, reason: 'it is not C++ that can be read' });
    }
  }
  if (open.some(({ isActive }) => !isActive)) {
    blanks.push([previousEnd, masked.length]);
    found.push({ start: previousEnd, end: masked.length, reason: 'this branch has no #endif' });
  }
  return { blanks, found };
}
