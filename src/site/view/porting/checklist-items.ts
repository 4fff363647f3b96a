import { BINDINGS } from '../../../bindings/index.ts';
import {
  type Code,
  droppedModule,
  importLines,
  inLanguage,
  readyCall,
  replacedCode,
  replacementFor,
  tryWrite,
} from '../../../code/index.ts';
import type { Route } from '../../../model/routes.ts';
import { patternTitle } from '../../../model/rules/patterns.ts';
import { mostUsed } from '../../../model/usage.ts';
import type { Column } from '../../../schema/model.ts';
import type { MemberKind } from '../../../schema/snapshot.ts';
import { lastName } from '../../../util/names.ts';
import { observationOf, titleOf } from '../behaviours.ts';
import { pasteable } from '../code.ts';
import { type Address, addressOf, keyOf, type Site } from '../site.ts';
import type { Change } from './changes.ts';
import type { ChecklistItem, Trial } from './checklist.ts';
import type { Run } from './survey.ts';

/** Between two languages everything is spelled anew, so one member of each kind shows how. */
const IDIOMS: [kind: MemberKind, title: string][] = [
  ['constructor', 'Make an object'],
  ['method', 'Call a method'],
  ['signal', 'Connect a signal'],
  ['enum-value', 'Name an enum value'],
];
/** How far down the most used keys an example is looked for. */
const EXAMPLES_AMONG = 300;

const LONGEST_EXPRESSION = 70;
export const NO_REPLACEMENT = 'No replacement is known.';

function classCode(site: Site, key: string, column: Column): Code | undefined {
  return tryWrite({ kind: 'name', key }, site.target(column));
}

function importOf(code: Code | undefined, column: Column): string | undefined {
  return code && (pasteable({ imports: code.imports, text: '' }, column) || undefined);
}

/** With the imports that the old code did not need. */
function newCode(after: Code, before: Code, column: Column): string {
  const imports = after.imports.filter(({ name }) => !before.imports.some((old) => old.name === name));
  return pasteable({ imports, text: after.text }, column);
}

function trialOf(site: Site, { entry }: Address, before: Code, expected: string, from: Column): Trial {
  const start = /^([a-z]\w*)\./.exec(before.text)?.[1];
  const owner =
    start && !before.imports.some(({ name }) => name === start) ? classCode(site, entry.key, from) : undefined;
  const imports = importLines([...before.imports, ...(owner?.imports ?? [])], from);
  return { imports, receiver: start && owner ? [start, owner.text] : undefined, code: before.text, expected };
}

/** A class that is imported under another name, or from another place. */
function importItem(site: Site, { from, to }: Route, at: Address, title: string): ChecklistItem | undefined {
  const [old, fresh] = [classCode(site, at.entry.key, from), classCode(site, at.entry.key, to)];
  const [before, after] = [importOf(old, from), importOf(fresh, to)];
  if (!old || !before || !after || before === after) return undefined;
  return { title, at, before, after, trial: trialOf(site, at, old, after, from) };
}

/** What changes on every line, and so is no finding: the package, or the language. */
export function openingItems(site: Site, route: Route, changes: readonly Change[]): ChecklistItem[] {
  const { from, to } = route;
  const changed = new Set(changes.flatMap((change) => (change.semantic ? [] : keyOf(change))));
  const keys = mostUsed()
    .filter((key) => !changed.has(key))
    .slice(0, EXAMPLES_AMONG);
  const entry = keys
    .map(site.head)
    .find((each) => each?.kind === 'class' && classCode(site, each.key, from) && classCode(site, each.key, to));
  const imports =
    entry &&
    importItem(
      site,
      route,
      addressOf({ entry }),
      from.language === to.language ? `Import from ${to.label}` : 'Import a class',
    );
  const idioms = (from.language === to.language ? [] : IDIOMS).flatMap(([kind, title]) => {
    for (const key of keys) {
      const place = site.place(kind === 'constructor' ? `${key}::${key}` : key);
      if (place?.row?.kind !== kind) continue;
      const [before, after] = [from, to].map((column) => readyCall(keyOf(place), site.target(column)));
      if (before && after) return { title, at: addressOf(place), before: before.text, after: pasteable(after, to) };
    }
    return [];
  });
  return [...(imports ? [imports] : []), ...idioms];
}

function behaviourItem(site: Site, { from, to }: Route, change: Change): ChecklistItem | undefined {
  const difference = change.semantic?.difference;
  const [before, after] = [from, to].map(({ id }) => difference && observationOf(difference, id)?.expression);
  // Between two languages a case is no code that anyone has, and its advice is for one of them.
  if (!difference || !before || !after || from.language !== to.language || before.length > LONGEST_EXPRESSION)
    return undefined;
  const advice = difference.behaviour?.advice;
  const note = advice && inLanguage(advice, site.target(to));
  return { title: titleOf(difference), at: change, before, after, results: [change.before, change.after], note };
}

/** The member is still there, under another name or in another scope. */
function respeltItem(site: Site, { from, to }: Route, change: Change): ChecklistItem | undefined {
  const [old, fresh] = [from, to].map((column) => readyCall(keyOf(change), site.target(column)));
  if (!old || !fresh) return undefined;
  const [names, kept] = [change.before.split(', '), change.after.split(', ')];
  const lost = change.rule === 'renamed' ? names.find((name) => !kept.includes(name)) : undefined;
  // Where the source has two spellings, its code may show the one that stays.
  const text = lost ? old.text.replace(/\w+/g, (word) => (names.includes(word) ? lost : word)) : old.text;
  const isNeeded = change.rule === 'renamed' ? lost !== undefined : change.impact === 'break';
  if (text === fresh.text || !isNeeded) return undefined;
  const title = lost ? `\`${lost}\` becomes \`${kept[0]}\`` : patternTitle(change.pattern ?? change.rule);
  const note = change.impact === 'later' && lost ? `Both still work in ${to.label}.` : undefined;
  const trial = trialOf(site, change, { ...old, text }, fresh.text, from);
  return { title, at: change, before: text, after: newCode(fresh, old, to), note, trial };
}

function lossItem(site: Site, { from, to }: Route, change: Change): ChecklistItem | undefined {
  const [key, source, target] = [keyOf(change), site.target(from), site.target(to)];
  const advice = replacementFor(key, target);
  const whole = change.row ? readyCall(key, source) : classCode(site, key, from);
  const old = (change.row?.kind !== 'signal' && advice?.code && replacedCode(key, source, target)) || whole;
  if (!old) return undefined;
  const name = (!advice && change.lostModule) || inLanguage(key, source);
  const state = change.rule === 'deprecated' ? 'deprecated' : from.language === to.language ? 'gone' : 'missing';
  const title = `\`${name}\` is ${state}`;
  if (advice?.code) {
    const trial = trialOf(site, change, old, advice.code.text, from);
    const note = advice.note && `${advice.note}.`;
    // Where one class takes the place of another, the imports say it all.
    const isSwap = !change.row && advice.code.imports.some((each) => each.name === advice.code?.text);
    const [before, after] = isSwap ? [importOf(old, from), importOf(advice.code, to)] : [];
    return {
      title,
      at: change,
      before: before ?? old.text,
      after: after ?? newCode(advice.code, old, to),
      note,
      trial,
    };
  }
  const words = advice?.text ?? droppedModule(change.lostModule ?? '')?.advice;
  const before = (!change.row && importOf(old, from)) || old.text;
  return { title, at: change, before, note: words ? `${words}.` : NO_REPLACEMENT };
}

/** A binding's own function, such as `uic.loadUi`. The difference's values are the code. */
function twinItem(site: Site, { from, to }: Route, change: Change): ChecklistItem {
  const { before, after } = change;
  const place = site.place(keyOf(change));
  const importIn = ({ id }: Column): string[] => /`(.+)`/.exec(place?.entry.columns[id]?.reason ?? '')?.slice(1) ?? [];
  const reason = place?.row?.columns[to.id]?.reason;
  const note = reason && `${reason.replace(/^\w/, (first) => first.toUpperCase())}.`;
  const name = `\`${before.replace(/[( ].*/, '')}\``;
  if (after === 'absent') return { title: `${name} is gone`, at: change, before, note: note ?? NO_REPLACEMENT };
  const trial = { imports: importIn(from), code: before, expected: after.replace(/^\w+\./, '') };
  return {
    title: `${name} is written otherwise`,
    at: change,
    before,
    after: [...importIn(to), after].join('\n'),
    note,
    trial,
  };
}

function movedItem(site: Site, route: Route, run: Run): ChecklistItem | undefined {
  const [first] = run;
  const names = run.slice(0, 2).map(({ entry }) => `\`${lastName(entry.key)}\``);
  const subject = run.length > 2 ? `${names.join(', ')} and others` : names.join(' and ');
  const title = `${subject} ${run.length > 1 ? 'move' : 'moves'} to ${first.after}`;
  // C++ finds a class by its own header, wherever it is.
  const linked = { title, at: first, before: first.before, after: first.after, note: 'Link to that module.' };
  return importItem(site, route, first, title) ?? (BINDINGS[route.to.binding].language === 'cpp' ? linked : undefined);
}

/** The first change of the run stands for it. Undefined where no code shows it. */
export function changeItem(site: Site, route: Route, run: Run): ChecklistItem | undefined {
  const [change] = run;
  const made = (): ChecklistItem | undefined => {
    if (change.semantic) return behaviourItem(site, route, change);
    if (change.rule === 'counterpart') return twinItem(site, route, change);
    if (change.rule === 'moved-module') return change.row ? undefined : movedItem(site, route, run);
    if (change.rule !== 'renamed' && change.rule !== 'enum-scoping') return lossItem(site, route, change);
    if (change.row) return respeltItem(site, route, change);
    return importItem(site, route, change, `\`${change.before}\` becomes \`${change.after}\``);
  };
  const item = made();
  return item && { ...item, at: addressOf(change), impact: change.impact };
}
