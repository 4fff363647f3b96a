import type { ApiClass, ApiMember } from '../../src/schema/snapshot.ts';
import { foldedWords, meaningfulParagraphs } from '../../src/util/prose.ts';
import { examplesIn } from './examples.ts';
import { tagsOf } from './tags.ts';

/** FNV-1a, cut to five characters: digests are compared only among the overloads of one member. */
function digestOf(paragraph: string): string {
  const end = paragraph.search(/\.(?: |$)/);
  const text = foldedWords(end < 0 ? paragraph : paragraph.slice(0, end)).join(' ');
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 7).toString(36);
}

function factsOf(doc: string): Partial<ApiMember> {
  const paragraphs = [...meaningfulParagraphs(doc)];
  const facts: Partial<ApiMember> = {};
  if (paragraphs[0] === undefined) return facts;
  facts.digest = digestOf(paragraphs[0]);
  const tags = tagsOf(paragraphs.join('\n'));
  if (tags.length > 0) facts.tags = tags;
  const examples = examplesIn(doc);
  if (examples.length > 0) facts.examples = examples;
  return facts;
}

/** The overloads that share a description come one after another, however many and however long. */
let last = { doc: '', facts: {} };

/** A copy with the facts that its description states. Only functions and properties have behaviour to state. */
export function deriveFacts<T extends ApiMember | ApiClass>(item: T): T {
  if (!item.doc || 'members' in item || !(item.params || item.kind === 'property')) return item;
  if (item.doc !== last.doc) last = { doc: item.doc, facts: factsOf(item.doc) };
  return { ...item, ...last.facts };
}
