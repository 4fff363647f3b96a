import type { ApiMember } from '../../src/schema/snapshot.ts';

type Status = Pick<ApiMember, 'since' | 'deprecated'>;

const SUBJECT = String.raw`^Th(?:is|ese) (?!value|flag|documentation)\w+(?: \w+)?`;
const VERSION = String.raw`(?:Qt\w* )?(\d+\.\d+(?:\.\d+)?)`;
const SINCE = new RegExp(`${SUBJECT} (?:was|were) introduced (?:or modified )?in ${VERSION}`, 'm');
const DEPRECATED = new RegExp(`${SUBJECT} (?:is|are) (?:obsolete|deprecated)(?:\\.| (?:since|in) ${VERSION})`, 'm');
const SPHINX_SINCE = /^(?:New|Added) in version (\d+\.\d+(?:\.\d+)?)/m;
const SPHINX_DEPRECATED = /^Deprecated since version (\d+\.\d+(?:\.\d+)?)/m;
const COMPAT = /^This \w+ is part of the Qt 3 (?:support|compatibility) library/m;

/** Most descriptions hold none of these words, and are spared the patterns above. */
const CUES = /introduced|obsolete|deprecated| version |Qt 3 /;

/** The version notes that qdoc and Sphinx add to a description as paragraphs of their own. */
export function statusIn(prose: string): Status {
  const status: Status = {};
  if (!CUES.test(prose)) return status;
  const since = (prose.includes(' introduced ') ? SINCE : SPHINX_SINCE).exec(prose)?.[1];
  if (since) status.since = since;
  const deprecated = DEPRECATED.exec(prose) ?? COMPAT.exec(prose) ?? SPHINX_DEPRECATED.exec(prose);
  if (deprecated) status.deprecated = deprecated[1] ?? true;
  return status;
}

/** Fills in what `target` does not say, or says less exactly. */
export function addStatus(target: Status, { since, deprecated }: Status): void {
  if (since) target.since ??= since;
  if (deprecated && typeof target.deprecated !== 'string') target.deprecated = deprecated;
}
