import { inLanguage } from '../code/index.ts';
import type { Finding } from '../schema/report.ts';
import type { Edit } from './fix/edits.ts';
import type { Fix } from './fix/fix.ts';
import { foldGenerated } from './fix/generated.ts';
import { lineEnd, lineStart } from './fix/lines.ts';
import { planEdits } from './fix/plan.ts';
import { withRetirements } from './fix/retire.ts';
import { throughLayers } from './layers.ts';
import type { Script } from './python/script.ts';
import { runRules } from './run-rules.ts';
import type { Port, Problem } from './subjects/port.ts';
import { Review } from './subjects/review.ts';
import { usesIn } from './subjects/uses.ts';
import type { Tally } from './tally.ts';

type PublishedFix = NonNullable<Finding['fix']>;

/** A generated or minified line is not worth showing whole. */
const LONGEST_SOURCE = 300;
const TOKEN = /[\p{L}\p{N}_]+|[-+*/%&|^<>=!~@]+|[^\r\n]?/uy;

const origins = new WeakMap<PublishedFix, { review: Review; fix: Fix }>();

/** What a finding's edits were made from, so that several fixes can be planned together. */
export function originOf(fix: PublishedFix): ReturnType<typeof origins.get> {
  return origins.get(fix);
}

function placed({ placeOf }: Script, { start, end }: Omit<Edit, 'text'>): Omit<PublishedFix['edits'][number], 'text'> {
  const last = placeOf(end);
  return { ...placeOf(start), endLine: last.line, endColumn: last.column };
}

function publish(review: Review, fix: Fix): PublishedFix {
  const edits = planEdits(review, [fix]).map((edit) => ({ ...placed(review.script, edit), text: edit.text }));
  const published = { safety: fix.safety, edits };
  origins.set(published, { review, fix });
  return published;
}

function findingOf(review: Review, file: string, problem: Problem): Finding {
  const { at, end, fix, advice, raises: _raises, retires: _retires, supersedes: _supersedes, ...finding } = problem;
  const { script, target } = review;
  const { text } = script;
  TOKEN.lastIndex = at;
  const line = text.slice(lineStart(text, at), lineEnd(text, at));
  const entryOf = (key: string): ReturnType<typeof target.catalogue.entry> => target.catalogue.entry(key);
  return {
    ...finding,
    advice: advice?.includes('::') ? inLanguage(advice, { column: target.column, entryOf }) : advice,
    target: target.column.id,
    file,
    ...placed(script, { start: at, end: end ?? at + (TOKEN.exec(text)?.[0].length ?? 0) }),
    source: line.length > LONGEST_SOURCE ? undefined : line,
    // The ranges of a file that does not parse cannot be trusted.
    fix: fix && script.brokenAt === undefined ? publish(review, fix) : undefined,
  };
}

export function findingsIn(script: Script, file: string, ports: readonly Port[], tally: Tally): Finding[] {
  const uses = usesIn(script.sites);
  for (const use of uses) if (ports[0]) tally.add(ports[0].inference, use);
  return ports.flatMap((port) => {
    const review = new Review(port, script, uses);
    const { kept, added } = throughLayers(port.inference, port.target, script, runRules(review));
    const all: Problem[] = [...kept, ...added];
    const problems = all.filter(({ at, rule }) => !script.isIgnored(script.placeOf(at).line, rule));
    tally.counts.ignored += all.length - problems.length;
    return (foldGenerated(review, problems) ?? withRetirements(review, problems)).map((each) =>
      findingOf(review, file, each),
    );
  });
}
