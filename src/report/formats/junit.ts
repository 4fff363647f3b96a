import type { Finding, Report } from '../../schema/report.ts';
import { printable } from '../../util/printable.ts';
import { isAtLeast } from '../report.ts';
import { describeEntry, groupFindings, placeOf, remarksOf, titleOf, verdictOf, withAdvice } from '../wording.ts';

type Attributes = Record<string, string | number | undefined>;

interface TestCase {
  attributes: Attributes & { name: string };
  outcome?: 'failure' | 'skipped';
  child: string;
}

/** XML 1.0 cannot hold control characters, lone surrogates or the last two of the plane, even as references. */
function escapeXml(text: string): string {
  const printed = text.split('\n').map(printable).join('\n');
  return printed.replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd').replace(/[&<>"\n]/g, (each) => `&#${each.charCodeAt(0)};`);
}

function element(name: string, attributes: Attributes, markup = ''): string {
  const given = Object.entries(attributes).flatMap(([attribute, value]) =>
    value === undefined ? [] : ` ${attribute}="${escapeXml(String(value))}"`,
  );
  return `<${name}${given.join('')}>${markup}</${name}>`;
}

function totalsOf(cases: readonly TestCase[]): Attributes {
  const count = (wanted: TestCase['outcome']): number => cases.filter(({ outcome }) => outcome === wanted).length;
  return { tests: cases.length, failures: count('failure'), errors: 0, skipped: count('skipped') };
}

function findingCase(finding: Finding, { failOn }: Report): TestCase {
  const { rule, key, subject, target, severity, message, file, line } = finding;
  // A job that must not fail still wants its errors shown as failures.
  const outcome = isAtLeast(severity, failOn === 'never' ? 'error' : failOn) ? 'failure' : 'skipped';
  const place = placeOf(finding);
  const name = describeEntry({ rule, key, subject, target, file: place });
  const type = outcome === 'failure' ? severity : undefined;
  const child = element(outcome, { message, type }, escapeXml(`${place && `${place}: `}${withAdvice(finding)}`));
  return { attributes: { name, file, line }, outcome, child };
}

/** A passing case, since consumers take a file without any for a broken run. */
function summaryCases(report: Report): TestCase[] {
  const text = [verdictOf(report), ...remarksOf(report)].join('\n');
  const stale = (report.baseline?.stale ?? []).map(
    (entry): TestCase => ({
      attributes: { name: `stale ${describeEntry(entry)}` },
      outcome: 'skipped',
      child: element('skipped', { message: 'This baseline entry matches nothing any more.' }),
    }),
  );
  return [{ attributes: { name: titleOf(report) }, child: element('system-out', {}, escapeXml(text)) }, ...stale];
}

/** A suite per class or file, and a case per finding. */
export function renderJunit(report: Report): string {
  const name = `qt-rosetta ${report.command}`;
  const suites: [string, TestCase[]][] = [[name, summaryCases(report)]];
  for (const [group, findings] of groupFindings(report.findings)) {
    suites.push([group, findings.map((finding) => findingCase(finding, report))]);
  }
  const markup = suites.map(([suite, cases]) => {
    const lines = cases.map(({ attributes, child }) => element('testcase', { classname: suite, ...attributes }, child));
    return `  ${element('testsuite', { name: suite, ...totalsOf(cases) }, `\n    ${lines.join('\n    ')}\n  `)}\n`;
  });
  const totals = totalsOf(suites.flatMap(([, cases]) => cases));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('testsuites', { name, ...totals }, `\n${markup.join('')}`)}\n`;
}
