import { createHash } from 'node:crypto';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { RULES } from '../../model/rules/index.ts';
import type { Finding, Report, Severity } from '../../schema/report.ts';
import { SEVERITIES } from '../../schema/report-terms.ts';
import { packageVersion } from '../../store/version.ts';
import { unique } from '../../util/collections.ts';
import { counted } from '../../util/counted.ts';
import { identityOf } from '../identity.ts';
import { findingsFromRoot } from '../paths.ts';
import { describeEntry, remarksOf, withAdvice } from '../wording.ts';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
/** GitHub keeps this many results of a run, and rejects a run with over 25,000. */
const MOST_RESULTS = 5000;
const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note' };

/** In a SARIF message, braces mark placeholders and `[text](target)` is a link. */
function plainMessage(text: string): { text: string } {
  const unlinked = text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
  return { text: unlinked.replace(/[{}]/g, '$&$&') };
}

function artifactOf(file: string): object {
  if (isAbsolute(file)) return { uri: pathToFileURL(file).href };
  const segments = file.replace(/\p{Cs}/gu, '\ufffd').split('/');
  const isOutside = segments[0] === '..';
  return { uri: segments.map(encodeURIComponent).join('/'), uriBaseId: isOutside ? undefined : '%SRCROOT%' };
}

function locationOf({ key, file, line, column, endLine, endColumn }: Finding): object {
  const region = line === undefined ? undefined : { startLine: line, startColumn: column, endLine, endColumn };
  return {
    physicalLocation: file === undefined ? undefined : { artifactLocation: artifactOf(file), region },
    logicalLocations: [{ fullyQualifiedName: key }],
  };
}

function fixesOf({ fix, file, advice, message }: Finding): object[] | undefined {
  if (!fix || file === undefined) return undefined;
  const replacements = fix.edits.map(({ line, column, endLine, endColumn, text }) => ({
    deletedRegion: { startLine: line, startColumn: column, endLine, endColumn },
    insertedContent: { text },
  }));
  const artifactChanges = [{ artifactLocation: artifactOf(file), replacements }];
  return [{ description: plainMessage(advice ?? message), artifactChanges, properties: { safety: fix.safety } }];
}

function describeRule(id: string): object {
  const { title = id, reason = title } = RULES.find((rule) => rule.id === id) ?? {};
  return { id, shortDescription: { text: title }, fullDescription: { text: reason }, help: { text: reason } };
}

function worstOf(findings: readonly Finding[]): Set<Finding> {
  const worstFirst = SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
  return new Set(worstFirst.slice(0, MOST_RESULTS));
}

/** Says how many findings the SARIF log leaves out, if any. */
export function sarifCutOf({ findings }: Report): string | undefined {
  if (findings.length <= MOST_RESULTS) return undefined;
  const cut = counted(findings.length - MOST_RESULTS, 'finding');
  return `GitHub keeps ${counted(MOST_RESULTS, 'result')}, so the SARIF log holds the worst and leaves out ${cut}. --format json has them all.`;
}

function resultsOf(findings: readonly Finding[], ruleIds: readonly string[]): object[] {
  const kept = worstOf(findings);
  // Counts those that are cut too, so that a cut changes no fingerprint.
  const occurrences = new Map<string, number>();
  return findings.flatMap((finding) => {
    const { rule, severity, subject, evidence, cause, target } = finding;
    const hash = createHash('sha256').update(identityOf(finding)).digest('hex').slice(0, 32);
    occurrences.set(hash, (occurrences.get(hash) ?? 0) + 1);
    if (!kept.has(finding)) return [];
    return {
      ruleId: rule,
      ruleIndex: ruleIds.indexOf(rule),
      level: LEVELS[severity],
      message: plainMessage(withAdvice(finding)),
      locations: [locationOf(finding)],
      fixes: fixesOf(finding),
      partialFingerprints: { 'qtRosetta/v1': `${hash}:${occurrences.get(hash)}` },
      properties: { subject, evidence, cause, target },
    };
  });
}

export function sarifLog(report: Report): object {
  const ruleIds = unique(report.findings.map(({ rule }) => rule)).sort();
  const stale = (report.baseline?.stale ?? []).map((entry) => `Stale in the baseline: ${describeEntry(entry)}`);
  const notifications = [...remarksOf(report), ...stale].map((text) => ({
    level: 'note',
    message: plainMessage(text),
  }));
  const cut = sarifCutOf(report);
  if (cut) notifications.unshift({ level: 'warning', message: plainMessage(cut) });
  const run = {
    tool: { driver: { name: 'qt-rosetta', version: packageVersion(), rules: ruleIds.map(describeRule) } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    columnKind: 'utf16CodeUnits',
    results: resultsOf(findingsFromRoot(report), ruleIds),
  };
  return { $schema: SCHEMA, version: '2.1.0', runs: [run] };
}
