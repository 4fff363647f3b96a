import { createHash } from 'node:crypto';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { RULES } from '../../model/rules/index.ts';
import type { Finding, Report, Severity } from '../../schema/report.ts';
import { packageVersion } from '../../store/version.ts';
import { unique } from '../../util/collections.ts';
import { identityOf } from '../identity.ts';
import { describeEntry, remarksOf, withAdvice } from '../wording.ts';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note' };

/** In a SARIF message, braces mark placeholders and `[text](target)` is a link. */
function plainMessage(text: string): { text: string } {
  const unlinked = text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
  return { text: unlinked.replace(/[{}]/g, '$&$&') };
}

function artifactOf(file: string): object {
  if (isAbsolute(file)) return { uri: pathToFileURL(file).href };
  const segments = file.replace(/\p{Cs}/gu, '\ufffd').split('/');
  return { uri: segments.map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
}

function locationOf({ key, file, line, column }: Finding): object {
  const region = line === undefined ? undefined : { startLine: line, startColumn: column };
  return {
    physicalLocation: file === undefined ? undefined : { artifactLocation: artifactOf(file), region },
    logicalLocations: [{ fullyQualifiedName: key }],
  };
}

function describeRule(id: string): object {
  const { title = id, reason = title } = RULES.find((rule) => rule.id === id) ?? {};
  return { id, shortDescription: { text: title }, fullDescription: { text: reason }, help: { text: reason } };
}

function resultsOf(findings: readonly Finding[], ruleIds: readonly string[]): object[] {
  const occurrences = new Map<string, number>();
  return findings.map((finding) => {
    const { rule, severity, subject, evidence, cause, target } = finding;
    const hash = createHash('sha256').update(identityOf(finding)).digest('hex').slice(0, 32);
    occurrences.set(hash, (occurrences.get(hash) ?? 0) + 1);
    return {
      ruleId: rule,
      ruleIndex: ruleIds.indexOf(rule),
      level: LEVELS[severity],
      message: plainMessage(withAdvice(finding)),
      locations: [locationOf(finding)],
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
  const run = {
    tool: { driver: { name: 'qt-rosetta', version: packageVersion(), rules: ruleIds.map(describeRule) } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    columnKind: 'utf16CodeUnits',
    results: resultsOf(report.findings, ruleIds),
  };
  return { $schema: SCHEMA, version: '2.1.0', runs: [run] };
}
