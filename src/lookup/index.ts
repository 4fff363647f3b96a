import { type BundledModel, openBundledModel } from '../model/bundled.ts';
import { UserError } from '../schema/errors.ts';
import type { Column } from '../schema/model.ts';
import { answerTo } from '../search/answer.ts';
import { isHit, type Result } from '../search/find.ts';
import type { Hit } from '../search/hit.ts';
import { packageColumnsOf } from '../search/query.ts';
import { type Question, readQuestion } from '../search/question.ts';
import { unique } from '../util/collections.ts';
import { type Focus, matchOf } from './match.ts';
import { Names } from './names.ts';
import type { LookupResult } from './result.ts';

export type { LookupCell, LookupMatch, LookupResult } from './result.ts';
export { renderLookup } from './text.ts';

type Model = Omit<BundledModel, 'files'>;

export interface LookupOptions {
  /** Show only the columns with these ids, and the differences that concern them. */
  to?: readonly string[] | undefined;
  /** How many matches to describe; the rest are only named. All by default. */
  limit?: number | undefined;
  /** What `openModel` gave for sources of your own. By default, the bundled columns. */
  model?: Model | undefined;
}

const SUGGESTIONS = 8;

const opened = new WeakMap<Model, Names>();

export function namesOf(model: Model = openBundledModel()): Names {
  const names = opened.get(model) ?? new Names(model);
  opened.set(model, names);
  return names;
}

function targetsOf(columns: readonly Column[], to: readonly string[], { named }: Question): readonly Column[] {
  const asked = unique(to).map((id) => {
    const column = columns.find((each) => each.id === id);
    if (column) return column;
    throw new UserError(`${id} is not a column. The columns are ${columns.map((each) => each.id).join(', ')}.`);
  });
  const spoken = columns.filter(({ binding }) => named.flat().includes(binding));
  return [asked, spoken].find(({ length }) => length > 0) ?? columns;
}

/**
 * Targets are compared with each other, with the C++ of their Qt, and with the column that the name comes from.
 * `PyQt5.QtCore.QDate` comes from PyQt5. With one target, a name without a package comes from every column that spells it
 * that way.
 */
function focusOn(targets: readonly Column[], columns: readonly Column[], question: Question, hit: Hit): Focus {
  const packaged = question.traced ? [question.traced] : question.names.flatMap(packageColumnsOf);
  const origins = packaged.length > 0 || targets.length > 1 ? packaged : hit.columns;
  const cpp = columns.filter(
    ({ language, qtVersion }) => language === 'cpp' && targets.some((target) => target.qtVersion[0] === qtVersion[0]),
  );
  return { shown: targets, compared: new Set([...origins, ...[...targets, ...cpp].map(({ id }) => id)]) };
}

function suggestionOf(result: Result): LookupResult['suggestions'][number] {
  if (isHit(result)) return { key: result.key, spelling: result.spelling, columns: result.columns };
  const { path, title, bindings } = result;
  return { key: path.replace(/\/$/, ''), spelling: title, columns: bindings, page: path };
}

/** Finds a class or member by any binding's spelling, or in an error message, a line of code or a docs URL. */
export function lookup(text: string, { to = [], limit, model = openBundledModel() }: LookupOptions = {}): LookupResult {
  if (text.trim() === '') throw new UserError('The name to look up is empty.');
  const { columns } = model;
  const question = readQuestion(text);
  const targets = targetsOf(columns, to, question);
  const names = namesOf(model);
  const found = names.exactHits(question);
  const [first] = found;
  const hits = first?.match === 'exact' ? found : [];
  // The other names in a paste are not what it is about.
  const described = hits.slice(0, question.names.length === 0 ? 1 : limit);
  const reader = { columns, only: to, preferred: [], entryOf: model.entry };
  return {
    answer: first && answerTo(question, first, reader),
    matches: described.flatMap((hit) => matchOf(hit, model, focusOn(targets, columns, question, hit)) ?? []),
    others: hits.slice(described.length).map(({ key }) => key),
    suggestions: hits.length > 0 ? [] : names.nearResults(question, SUGGESTIONS).map(suggestionOf),
    sources: columns.map(({ id, label, version }) => ({ id, label, version })),
  };
}

/** Works out all that `lookup` derives from the bundled model, so that the package can bring it along. */
export function warmLookup(): void {
  namesOf().warm();
}
