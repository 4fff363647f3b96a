// Imported rather than read, so that it also works in a browser. The tests validate it, so that no command pays for that.
import qt6 from '../../../content/replacements/qt6.json' with { type: 'json' };

interface Replacement {
  old: string[];
  overload?: string[];
  successor?: string;
  remark?: string;
  advice?: string;
}

type Adviser = (key: string, overload?: readonly string[]) => string | undefined;

function sentenceOf({ successor, remark, advice }: Replacement): string {
  const rest = remark ? `${remark.startsWith(',') ? '' : ' '}${remark}` : '';
  return advice ?? `Use ${successor}${rest}`;
}

function adviserFrom(replacements: readonly Replacement[]): Adviser {
  const idOf = (key: string, overload: readonly string[] = []): string => [key, ...overload].join(' ');
  const byId = new Map(replacements.flatMap((each) => each.old.map((key) => [idOf(key, each.overload), each])));
  return (key, overload) => {
    const replacement = byId.get(idOf(key, overload));
    return replacement && sentenceOf(replacement);
  };
}

/** What to use in Qt 6 for a key, or for one overload of it, as a sentence without a full stop. */
export const adviceInQt6: Adviser = adviserFrom(qt6);
