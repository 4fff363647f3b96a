// Lists an interface as lines, one fact each. The same code lists the release and the working tree.
import { fieldsOf } from './fields.ts';
import { APP, DIFF_CLASSES, fixture } from './recorded.ts';

const LOOKUPS = [
  ...['QRect::contains', 'QApplication.exec_', 'QPushButton.show', 'QDesktopWidget', 'QAction', 'QPoint::operator*'],
  ...['Qt.AlignLeft', 'QFontMetrics.width', 'qRound', 'QRect::normalized', 'QRect.contanis', 'contains_2_int'],
];

function namesOf(holder: object): string[] {
  const isRoot = !holder || holder === Object.prototype || holder === Function.prototype;
  return isRoot ? [] : [...Object.getOwnPropertyNames(holder), ...namesOf(Object.getPrototypeOf(holder))];
}

export function exportsOf(library, reference): string[] {
  const exported = (name: string, module: object) =>
    Object.entries(module).map(([key, value]) => `${name} ${key}: ${typeof value}`);
  const qt = reference.forQt('6.4');
  return [
    ...exported('export', library),
    ...exported('reference export', reference),
    ...exported('forQt', qt),
    ...Object.keys(qt.Qt).map((name) => `forQt Qt.${name}`),
    ...library.COLUMN_IDS.map((id) => `column ${id}`),
    ...reference.QT_VERSIONS.map((version) => `reference version ${version}`),
    ...reference.VALUE_CLASSES.map((name) => `reference class ${name}`),
  ];
}

/** The methods of the value classes that have a C++ counterpart, which `overloads` names. */
export function methodsOf(reference, isPublic: (owner: string, name: string) => boolean = () => true): string[] {
  const qt = reference.forQt('6.4');
  return reference.VALUE_CLASSES.flatMap((owner) =>
    [...namesOf(qt[owner]), ...namesOf(qt[owner].prototype)]
      .filter((name) => isPublic(owner, name))
      .map((name) => `method ${owner}.${name}`),
  );
}

/** From a command's help: its flags, how many values each takes, and its choices and default. */
export function flagsOf(command: string, help: string): string[] {
  const options = /^Options:\n((?: .*\n)+)/m.exec(help)![1]!.split(/^ {2}(?=-)/m);
  return options.filter(Boolean).flatMap((option) => {
    const text = option.replace(/\s+/g, ' ');
    const [, names, value] = /^((?:-[\w-]+,? )+)(<\S+>)?/.exec(text)!;
    const flags = names!.match(/[\w-]+/g)!;
    const takes = !value ? '' : value.endsWith('...>') ? ' <values>' : ' <value>';
    const choices = /choices: ((?:"[^"]*",? ?)+)/.exec(text)?.[1]?.match(/"[^"]*"/g) ?? [];
    const preset = /default: ("[^"]*")/.exec(text)?.[1];
    return [
      ...flags.map((flag) => `${command} ${flag}${takes}`),
      ...choices.map((choice) => `${command} ${flags.at(-1)} takes ${choice}`),
      ...(preset ? [`${command} ${flags.at(-1)} defaults to ${preset}`] : []),
    ];
  });
}

export async function jsonFieldsOf(library): Promise<string[]> {
  const stale = [{ rule: 'absent', key: 'QAction::gone', subject: 'x', target: 'pyqt6', file: `${APP}/window.py` }];
  const checked = library.check([APP], { from: 'pyqt5', to: ['pyqt6', 'pyside6'], baseline: stale });
  const diffed = await library.diff('pyqt5', 'pyqt6', { classes: DIFF_CLASSES, baseline: [] });
  const scraped = await library.scrape([fixture('stubs')], { binding: 'pyqt5', version: '5.15.0' });
  const rendered = (report, format: string) => [JSON.parse(library.renderReport(report, format))];
  return [
    ...fieldsOf('lookup', [...LOOKUPS.map((name) => library.lookup(name)), library.lookup('width', { limit: 1 })]),
    ...fieldsOf('check', rendered(checked, 'json')),
    ...fieldsOf('diff', rendered(diffed, 'json')),
    ...fieldsOf('check-sarif', rendered(checked, 'sarif')),
    ...fieldsOf('scrape', [scraped]),
    ...fieldsOf('compare', [library.compare(scraped.snapshots)]),
  ];
}
