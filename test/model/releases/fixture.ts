import { wholeOf } from '../../../src/model/assemble.ts';
import { changesBetween } from '../../../src/model/changes.ts';
import { withReleases } from '../../../src/model/releases/columns.ts';
import { withDates } from '../../../src/model/releases/dates.ts';
import { parseRelease } from '../../../src/model/releases/source-name.ts';
import { cpp, modelOf, python } from '../api.ts';

export const HISTORY = {
  releases: ['6.6', '6.7', '6.8', '6.9'].map((release) => ({
    release,
    version: `${release}.3`,
    qtVersion: `${release}.3`,
  })),
  names: {
    'QtCore.QKite.soar': ['--++', 'method'],
    'QtCore.QKite.dive': ['-+++', 'method'],
    'QtCore.QKite.flap': ['+--+', 'method'],
    'QtCore.QKite.tow': ['++--', 'method'],
    'QtCore.QKite.raise_': ['+---', 'method'],
    'QtCore.QKite.Wind.Gale': ['---+', 'enum-value'],
    'QtCore.QBoxKite.dive': ['++++', 'method'],
    'QtCore.QReel': ['-+++', 'class'],
    'QtCore.QSpool': ['++--', 'class'],
    'QtCore.QSpool.wind': ['++--', 'method'],
    'QtGraphs.QKite': ['-+--', 'class'],
  },
  steady: [],
  behaviours: [
    {
      key: 'QKite::span',
      subject: 'span',
      title: 'The span',
      expression: 'QKite().span()',
      results: ['1', '1', '2', '2'],
    },
  ],
};

const STUBS = `
class QKite:
    class Wind(enum.Enum):
        Calm = 0
        Gale = 1
${['span', 'soar', 'dive', 'flap', 'lift'].map((name) => `    def ${name}(self) -> None: ...`).join('\n')}
class QBoxKite(QKite):
    def fold(self) -> None: ...
class QReel:
    def turn(self) -> None: ...`;

export function alignmentOf({ columns, classes }) {
  return {
    columns,
    classKeys: classes.map(({ key }) => key),
    entry: (key) => classes.find((each) => each.key === key),
  };
}

export function datedModel() {
  const model = modelOf(
    cpp('qt6', {
      QKite: [
        'enum Wind { Calm, Gale }',
        'void span()',
        ['void soar()', { since: '6.8' }],
        'void dive()',
        'void flap()',
        'void lift()',
        'void raise()',
      ],
      QBoxKite: { bases: ['QKite'], members: ['void fold()', 'void soar()', 'void dive()'] },
      QReel: ['void turn()'],
    }),
    python('pyside6', STUBS),
  );
  const alignment = alignmentOf(model);
  return wholeOf(withDates(alignment, model.columns[1], HISTORY, alignment.entry));
}

export function withColumns(...sources: string[]) {
  const model = datedModel();
  const excerpt = (key) => model.classes.find((entry) => entry.key === key);
  const readable = { columns: model.columns, classKeys: model.classes.map(({ key }) => key), excerpt };
  const names = sources.flatMap((source) => parseRelease(source) ?? []);
  return withReleases(readable, names, (binding) => (binding === 'pyside6' ? HISTORY : undefined)).whole();
}

export function findings(from: string, to: string) {
  const { columns, classes } = withColumns(from, to);
  const [a, b] = [from, to].map((id) => columns.find((column) => column.id === id));
  return classes.flatMap((entry) => [undefined, ...entry.members].flatMap((row) => changesBetween(entry, row, a, b)));
}
