import { describe, expect, test } from 'vitest';
import { openBundledModel } from '../../../src/model/bundled.ts';
import { PYTHON_COLUMNS } from '../../../tools/probe/runtimes.ts';
import { typeShown } from '../../../tools/probe/sweeps/getters.ts';
import { type Answers, findDifferences } from '../../../tools/probe/sweeps/judge.ts';
import { planTrials } from '../../../tools/probe/sweeps/record.ts';
import { likeControl, type Trial } from '../../../tools/probe/sweeps/trial.ts';

describe('the plan', () => {
  const keys = ['Qt', 'QSize', 'QRect', 'QRectF', 'QTransform', 'QFile', 'QProcess', 'QImage', 'QObject', 'QTimer'];
  keys.push('QHostAddress', 'QHostInfo', 'QNetworkRequest', 'QPrinter', 'QDBusConnection');
  const trials = planTrials({ classes: keys.flatMap((key) => openBundledModel().entry(key) ?? []) });
  const snippets = (key: string, pattern: string) =>
    trials.filter((trial) => trial.key === key && trial.pattern === pattern).map((trial) => trial.snippet('pyqt6'));

  test.each([
    ['QSize::__bool__', 'truthiness', 'bool(QSize(0, 0))'],
    ['QSize::setWidth', 'float-for-int', 'value = QSize(3, 4); value.setWidth(1.5); value'],
    ['QSize::QSize', 'keywords', 'QSize(w=1, h=2)'],
    ['QSize::operator+', 'int-geometry', 'QSize(3, 4) + QSizeF(3.5, 4)'],
    ['QRectF::united', 'int-geometry', 'value = QRectF(1.5, 2, 10, 20); value.united(QRect(1, 2, 10, 20))'],
    ['QRect::right', 'getter-value', 'value = QRect(1, 2, 10, 20); value.right()'],
    ['QHostAddress::isNull', 'getter-value', 'value = QHostAddress(); value.isNull()'],
    ['Qt::CheckState', 'enum-truth', 'bool(Qt.CheckState.Unchecked)'],
  ])('tries %s for %s', (key, pattern, snippet) => expect(snippets(key, pattern)).toContain(snippet));

  test('passes no integer geometry where an overload takes it', () => {
    expect(snippets('QTransform::mapRect', 'int-geometry')).toEqual([]);
  });

  test('constructs nothing that reaches files or processes, and no QObject', () => {
    const code = trials.flatMap((trial) => PYTHON_COLUMNS.map((column) => trial.snippet(column))).join('\n');
    expect(code).not.toMatch(
      /\b(?:QFile|QProcess|QTimer|QHostInfo|QPrinter|QDBusConnection)\(|\.(?:save|load|sslConfiguration)\(/,
    );
  });
});

describe('the judge', () => {
  const trial: Trial = {
    key: 'QA::f',
    pattern: 'keywords',
    snippet: () => 'tried',
    control: () => 'plain',
    verdict: likeControl,
  };

  /** Each column's answer is `tried|plain`. */
  function judge(trials: Trial[], ...results: string[]) {
    const answers: Answers = new Map();
    for (const [index, text] of results.entries()) {
      answers.set(
        PYTHON_COLUMNS[index]!,
        new Map(text.split('|').map((result, at) => [['tried', 'plain'][at]!, result])),
      );
    }
    return findDifferences(trials, answers, {}).map(({ outcomes }) => outcomes.map(({ group }) => group));
  }

  test('tells taken, silently ignored and refused apart', () => {
    expect(judge([trial], '1|1', '0|1', 'raises TypeError|1')).toEqual([['taken', 'taken otherwise', 'raises']]);
  });

  test('does not blame the trial for what its control shows too', () => {
    expect(judge([trial], '1|1', '2|2', 'raises TypeError|raises TypeError')).toEqual([]);
  });

  test('sees no difference in the class of an exception', () => {
    expect(judge([trial], 'raises TypeError|1', 'raises AttributeError|1')).toEqual([]);
  });

  test('reports overloads that split the columns alike once', () => {
    expect(
      judge(
        ['all(int)', 'all(float)'].map((variant) => ({ ...trial, variant })),
        '1|1',
        'crashes|1',
      ),
    ).toEqual([['taken', 'crashes']]);
  });
});

test.each([
  ['-3', 'int'],
  ['1e-05', 'float'],
  ["b'a'", 'bytes'],
  ['None', 'None'],
  ['<voidptr>', 'voidptr'],
  ['Weight.Bold', 'Weight'],
])('%s is of type %s', (result, type) => expect(typeShown(result)).toBe(type));
