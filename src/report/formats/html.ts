import { RULES } from '../../model/rules/index.ts';
import type { Finding, Report } from '../../schema/report.ts';
import { SEVERITIES } from '../../schema/report-terms.ts';
import { counted } from '../../util/counted.ts';
import { type Content, Html, html, render, withCode } from '../../util/html.ts';
import { printable } from '../../util/printable.ts';
import {
  type Entry,
  entriesFor,
  examplesOf,
  FIRST_STEPS_TITLE,
  firstSteps,
  foldedTitle,
  stepText,
} from '../entries.ts';
import {
  countedFindings,
  describeEntry,
  groupFindings,
  qualifiersOf,
  type RuleTally,
  remarksOf,
  tallyByRule,
  titleOf,
  verdictOf,
} from '../wording.ts';
import { filterStyles, STYLES } from './html-styles.ts';

/** A checkbox that shows and hides the findings of one CSS class. Artifact viewers often block scripts. */
function filter(name: string, label: Content, checked = true): Html {
  return html`<label><input type="checkbox" id="${name}"${checked && ' checked'}> ${label}</label>`;
}

function tallyRow(tally: RuleTally, index: number): Html {
  const reason = RULES.find(({ id }) => id === tally.rule)?.reason;
  const counts = SEVERITIES.map((severity) => html`<td class="count">${tally[severity] > 0 && tally[severity]}</td>`);
  return html`<tr><th scope="row">${filter(`r${index}`, html`<code>${tally.rule}</code>`)}</th>${counts}<td class="reason">${reason}</td></tr>\n`;
}

function overview(report: Report, tallies: readonly RuleTally[]): Html {
  const isAllInfo = report.findings.every(({ severity }) => severity === 'info');
  const severities = SEVERITIES.map((severity) => {
    const count = report.findings.filter((finding) => finding.severity === severity).length;
    return count > 0 && filter(severity, countedFindings(count, severity), severity !== 'info' || isAllInfo);
  });
  return html`<fieldset><legend>Show</legend>${severities}</fieldset>
<table><thead><tr><th>Rule</th><th class="count">Errors</th><th class="count">Warnings</th><th class="count">Info</th><th class="reason">Meaning</th></tr></thead>
<tbody>${tallies.map(tallyRow)}</tbody></table>`;
}

function adviceOf({ advice }: Finding): Content {
  return advice && html`<p class="advice">${withCode(advice)}</p>`;
}

/** The classes by which the checkboxes show and hide it. */
function item({ severity, rule }: Finding, tallies: readonly RuleTally[], content: Html): Html {
  return html`<li class="${severity} r${tallies.findIndex((tally) => tally.rule === rule)}"><b>${severity}</b>
<div>${content}</div></li>`;
}

function findingText(finding: Finding, report: Report): Html {
  const { rule, key, message, line } = finding;
  const about = [line !== undefined && `line ${line}`, rule, ...qualifiersOf(finding, report)].filter(Boolean);
  return html`<code>${key}</code> <small>${about.join(' · ')}</small><p>${withCode(message)}</p>${adviceOf(finding)}`;
}

function foldedText(places: Entry): Html {
  const [first] = places;
  // A place repeats only the advice that is its own.
  const lines = places.map(
    (place) =>
      html`<p><code>${place.key}</code> ${withCode(place.message)}</p>${place.advice !== first.advice && adviceOf(place)}`,
  );
  return html`<strong>${withCode(foldedTitle(places))}</strong> <small>${first.rule}</small>
${examplesOf(places).map(({ message }) => html`<p>${withCode(message)}</p>`)}${adviceOf(first)}
<details><summary>Every place</summary>${lines}</details>`;
}

function section(heading: Content, items: readonly Html[]): Content {
  return items.length > 0 && html`<section><h2>${heading}</h2>\n<ul>${items}</ul></section>\n`;
}

/** What recurs comes first. Then `diff` has the most used classes first, and `check` its files in order. */
function sections(report: Report, tallies: readonly RuleTally[]): Content[] {
  const entries = entriesFor(report.findings);
  const folded = entries.filter((entry) => entry.length > 1).map((entry) => item(entry[0], tallies, foldedText(entry)));
  const single = report.command === 'check' ? report.findings : entries.filter((entry) => entry.length === 1).flat();
  const groups = [...groupFindings(single)].map(([name, findings]) =>
    section(
      html`${name} <small>${findings[0]?.file === undefined && findings[0]?.module}</small>`,
      findings.map((finding) => item(finding, tallies, findingText(finding, report))),
    ),
  );
  return [section('Changes that recur', folded), ...groups];
}

function firstStepList(steps: readonly Entry[]): Html {
  const items = steps.map((entry) => html`<li><p>${withCode(stepText(entry))}</p>${adviceOf(entry[0])}</li>`);
  return html`<h2 id="first">${FIRST_STEPS_TITLE}</h2><ol>${items}</ol>`;
}

function body(report: Report, tallies: readonly RuleTally[]): Html {
  const stale = report.baseline?.stale ?? [];
  const steps = firstSteps(report.findings);
  return html`<p class="kicker">qt-rosetta ${report.command}</p><h1>${titleOf(report)}</h1>
<p class="verdict"><b class="${report.failed ? 'failed' : 'passed'}">${report.failed ? 'Failed' : 'Passed'}</b> ${verdictOf(report)}</p>
<p class="remarks">${remarksOf(report).join(' ')}</p>${steps.length > 0 && html`<p><a href="#first">What to do first</a></p>`}
${tallies.length > 0 && overview(report, tallies)}
${
  stale.length > 0 &&
  html`<details><summary>${counted(stale.length, 'stale baseline entry', 'stale baseline entries')}</summary>
<ul>${stale.map((entry) => html`<li><code>${describeEntry(entry)}</code></li>`)}</ul></details>`
}
${sections(report, tallies)}${steps.length > 0 && firstStepList(steps)}`;
}

/** One file, with no script and no request. */
export function renderHtml(report: Report): string {
  const tallies = tallyByRule(report.findings);
  const pairs = tallies.flatMap((tally, index) =>
    SEVERITIES.filter((severity) => tally[severity] > 0).map((severity) => [severity, `r${index}`] as const),
  );
  const styles = new Html(STYLES + filterStyles(pairs));
  const page = html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${titleOf(report)} · Qt Rosetta</title><style>${styles}</style></head>
<body><main>${body(report, tallies)}</main></body></html>\n`;
  return render(page).split('\n').map(printable).join('\n');
}
