import { readPage } from '../../../scraper/read-page.ts';
import type { ApiClass, ApiMember } from '../../../src/schema/snapshot.ts';
import { foldedWords, meaningfulParagraphs } from '../../../src/util/prose.ts';

export function classIn(path: string, text: string): ApiClass | undefined {
  const result = readPage({ path, location: path, label: path, bytes: Buffer.from(text) }, true);
  return result.outcome === 'read' && !result.facts.supplement ? result.facts.classes[0] : undefined;
}

function keyOf({ name, kind, params }: ApiMember) {
  return `${kind} ${name}${params ? `(${params.map(({ type, name }) => (type ?? name)?.replaceAll(' ', ''))})` : ''}`;
}

const lettersOf = (text: string) =>
  foldedWords(text)
    .join('')
    .replace(/[^a-z]/g, '');

/** Whether a description has a sentence that is not in the member's own and is in another's. */
function isMisplaced(member: ApiMember, own: ApiMember[], all: string) {
  const allowed = own.map(({ doc }) => lettersOf(doc ?? '')).join('|');
  return [...meaningfulParagraphs(member.doc ?? '')]
    .map(lettersOf)
    .some((text) => text.length > 30 && !allowed.includes(text) && all.includes(text));
}

/** Counts, over many pages, how the reading of a saved page differs from that of its HTML. */
export class Agreement {
  pages = 0;
  members = 0;
  described = 0;
  readonly wrongClass: string[] = [];
  readonly missing: string[] = [];
  readonly invented: string[] = [];
  readonly misplaced: string[] = [];
  /** Pages that lack a name and are not marked partial. */
  readonly falselyWhole: string[] = [];

  add(truth: ApiClass, saved: ApiClass | undefined) {
    this.pages++;
    if (saved?.name !== truth.name) return void this.wrongClass.push(`${truth.name} as ${saved?.name}`);
    // Only the markup names these.
    const expected = truth.members.filter((member) => !member.qualifiers?.includes('undocumented'));
    const found = new Set(saved.members.map(keyOf));
    const names = new Set(saved.members.map(({ name }) => name));
    const all = truth.members.map(({ doc }) => lettersOf(doc ?? '')).join('|');
    const label = (member: ApiMember) => `${truth.name}: ${keyOf(member)}`;
    this.members += expected.length;
    this.missing.push(...expected.filter((member) => !found.has(keyOf(member))).map(label));
    const lost = expected.find(({ name }) => !names.has(name));
    if (lost && !saved.partial) this.falselyWhole.push(label(lost));
    for (const member of saved.members) {
      const namesakes = truth.members.filter(({ name }) => name === member.name);
      const twins = namesakes.filter((other) => keyOf(other) === keyOf(member));
      if (namesakes.length === 0) this.invented.push(label(member));
      if (member.doc) this.described++;
      if (member.params && twins.length > 0 && isMisplaced(member, twins, all)) this.misplaced.push(label(member));
    }
  }
}
