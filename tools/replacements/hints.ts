import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'cheerio';
import { decodePage } from '../../scraper/input/decode.ts';
import { localEntries } from '../../scraper/input/files.ts';
import { LIMITS } from '../../scraper/input/limits.ts';
import { readPage } from '../../scraper/read-page.ts';
import { memberKey } from '../../src/schema/keys.ts';
import type { Replacement } from '../../src/schema/replacement.ts';
import { byText } from '../../src/util/order.ts';

/** Two names that one of Qt's sources pairs. Nothing else of its text is kept. */
export interface Hint {
  old: string;
  /** As the source writes it: with or without its class. */
  name: string;
  source: NonNullable<Replacement['source']>;
}

const NAME = String.raw`((?:\w+::)*\w+)(?:\([^()]*\))?`;
const INSTEAD = new RegExp(
  String.raw`\b(?:[Uu]se|[Cc]all|replaced by|superseded by) (?:the )?${NAME}(?: (?:signal|function|class))?(?: instead|[.,]?$|[.,] )`,
);
const RENAMED = new RegExp(
  String.raw`(?=Q\w)${NAME}(?: (?:class|function|method|property|signal))? (?:is|was|has been) (?:renamed to|replaced (?:by|with)) (?:the )?${NAME}`,
  'g',
);
const HEADER_MARK =
  /\bclass (?:Q_\w+ )?(Q\w+)(?! *;)\b[^;{]*\{|QT_DEPRECATED\w*_X\w*\((?:\d+, *\d+, *)?"([^"]*)"\)[^;({]*?(\w+) *\(/g;

/** The name in "Use … instead". */
export function nameToUse(text: string): string | undefined {
  return INSTEAD.exec(text.replace(/\s+/g, ' ').trim())?.[1];
}

export function hintsInHeader(header: string): Hint[] {
  let owner = '';
  return [...header.matchAll(HEADER_MARK)].flatMap(([, className, message = '', member = '']): Hint | [] => {
    owner = className ?? owner;
    const name = nameToUse(message);
    return name ? { old: memberKey(owner, member), name, source: 'headers' } : [];
  });
}

export function hintsInChanges(text: string): Hint[] {
  return [...text.replace(/\s+/g, ' ').matchAll(RENAMED)].map(([, old = '', name = '']) => ({
    old,
    name,
    source: 'changes',
  }));
}

export function hintsInHeaders(root: string): Hint[] {
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((file) => /^\w+\/\w+\.h$/.test(file));
  return files.sort(byText).flatMap((file) => hintsInHeader(readFileSync(join(root, file), 'utf8')));
}

/** From the pages of obsolete members, and the "Changes to" pages, of a doc set. */
export async function hintsInDocs(input: string): Promise<Hint[]> {
  const hints: Hint[] = [];
  const wants = (path: string): boolean => /(?:-obsolete|changes-qt6)\.html$/.test(path);
  for await (const entry of localEntries(input, { wants, limits: LIMITS })) {
    if (!entry.bytes || !wants(entry.path)) continue;
    if (entry.path.endsWith('changes-qt6.html')) {
      hints.push(...hintsInChanges(load(decodePage(entry.path, entry.bytes)).text()));
      continue;
    }
    const page = readPage(entry, true);
    for (const owner of page.outcome === 'read' ? page.facts.classes : []) {
      for (const member of owner.members) {
        const name = nameToUse(member.doc ?? '');
        if (name) hints.push({ old: memberKey(owner.name, member.name), name, source: 'docs' });
      }
    }
  }
  return hints;
}
