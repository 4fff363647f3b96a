import type { ClassEntry, Column, Difference, Evidence } from '../../../schema/model.ts';
import { unique } from '../../../util/collections.ts';
import { labelsOf, majorOf, type Serving } from './forms.ts';
import { TOPICS, type Topic } from './topics.ts';

const NOT_STATED = 'not stated';

interface Statement {
  column: Column;
  answer: string;
  evidence: Evidence;
}

/** A text that gives both answers, as for two different arguments, settles nothing. */
function answerOf({ members }: Serving, topic: Topic): string | undefined {
  const answers = new Set(members.flatMap(({ tags }) => tags?.flatMap((tag) => topic.answer(tag) ?? []) ?? []));
  return answers.size === 1 ? [...answers][0] : undefined;
}

function isDescribed({ members }: Serving): boolean {
  return members.some((member) => member.digest !== undefined);
}

/** A binding without descriptions is taken to do what the docs of the Qt beneath it say. */
function withInferred(stated: readonly Statement[], servings: readonly Serving[]): Statement[] {
  return servings.flatMap((serving): Statement[] => {
    const { column } = serving;
    const own = stated.find((statement) => statement.column === column);
    if (own || isDescribed(serving) || column.language === 'cpp') return own ? [own] : [];
    const cpp = stated.find((other) => other.column.language === 'cpp' && majorOf(other.column) === majorOf(column));
    return cpp ? [{ column, answer: cpp.answer, evidence: 'inferred' }] : [];
  });
}

/** The statements on a topic, if they differ. `stating` holds the columns that answer it for any overload. */
function statementsOn(topic: Topic, servings: readonly Serving[], stating: ReadonlySet<Column>): Statement[] {
  const stated = servings.flatMap((serving): Statement[] => {
    const answer = answerOf(serving, topic);
    return answer ? [{ column: serving.column, answer, evidence: 'documented' }] : [];
  });
  if (new Set(stated.map(({ answer }) => answer)).size > 1) return withInferred(stated, servings);
  const silent = servings.filter((serving) => isDescribed(serving) && !stating.has(serving.column));
  if (!topic.isCaveat || stated.length === 0 || silent.length === 0) return [];
  return [
    ...stated,
    ...silent.map(({ column }): Statement => ({ column, answer: NOT_STATED, evidence: 'documented' })),
  ];
}

function messageOf(topic: Topic, statements: readonly Statement[], answers: readonly string[]): string {
  const parts = answers.map((answer) => {
    const sources = statements.filter(
      (statement) => statement.answer === answer && statement.evidence === 'documented',
    );
    return `${answer} in the docs of ${labelsOf(sources.map(({ column }) => column))}`;
  });
  return `${topic.title}: ${parts.join('; ')}.`;
}

function differenceOf(topic: Topic, statements: readonly Statement[], answers: readonly string[]): Difference {
  const idsOf = (some: readonly Statement[]): string[] => some.map(({ column }) => column.id);
  const byVersion = statements.every((one) =>
    statements.every((other) => one.answer === other.answer || one.column.qtVersion !== other.column.qtVersion),
  );
  const difference: Difference = {
    rule: 'documented-behaviour',
    subject: topic.id,
    columns: idsOf(statements),
    groups: answers.map((value) => ({ columns: idsOf(statements.filter(({ answer }) => answer === value)), value })),
    evidence: 'documented',
    cause: byVersion ? 'qt-version' : 'binding',
    message: messageOf(topic, statements, answers),
  };
  // Only the texts are known to differ here, so it is no claim about behaviour.
  if (answers.includes(NOT_STATED)) return { ...difference, cause: 'docs', pattern: `documented-${topic.id}` };
  const observations = statements.map(({ column, answer, evidence }) => ({
    column: column.id,
    result: answer,
    evidence,
    version: column.version,
  }));
  return { ...difference, behaviour: { title: topic.title, observations } };
}

/** One difference for each topic on which the descriptions of an overload disagree. */
export function behaviourDifferences(overloads: readonly Serving[][], entry: ClassEntry): Difference[] {
  const tagged = overloads.flat().filter(({ members }) => members.some(({ tags }) => tags));
  return TOPICS.flatMap((topic) => {
    const stating = new Set(tagged.filter((serving) => answerOf(serving, topic)).map(({ column }) => column));
    if (stating.size === 0) return [];
    const statements = overloads
      .map((servings) => statementsOn(topic, servings, stating))
      .find(({ length }) => length > 0);
    const answers = unique(statements?.map(({ answer }) => answer) ?? []);
    return statements && topic.differ?.(answers, entry) !== false ? [differenceOf(topic, statements, answers)] : [];
  });
}
