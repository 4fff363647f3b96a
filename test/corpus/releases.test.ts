// Holds `since` and `until` against the releases themselves. It shares no code with tools/releases.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { openModel } from '../../src/open/index.ts';
import { packagePath } from '../../src/store/package.ts';
import { recordFigure } from '../../tools/figures/record.ts';

/** .ci/install-corpus installs the first two. `npm run releases` leaves the others. */
const RELEASES = (process.env.QT_ROSETTA_RELEASES ?? 'pyside6@6.5 pyqt6@6.7').split(' ');

const TRY = `
import importlib, json, os, sys
def exists(module, name):
    try:
        found = importlib.import_module(sys.argv[1] + "." + module)
    except ModuleNotFoundError:
        return False
    for part in name.split("."):
        # A field of PyQt's can be read only on an instance, though its class lists it.
        if not hasattr(found, part) and part not in dir(found):
            return False
        found = getattr(found, part, None)
    return True
print(json.dumps([exists(*each) for each in json.load(sys.stdin)]), flush=True)
os._exit(0)
`;

const minor = (release) => Number(release.split('.')[1]);
const claims = ({ since = '6.0', until = '6.99', gaps = [] }, release) =>
  minor(since) <= minor(release) && minor(release) <= minor(until) && !gaps.includes(release);

/** Python gives every class its special methods, and what only an instance has cannot be asked of a class. */
function canBeAsked(cell) {
  const onLinux = cell.platforms?.includes('Linux') ?? true;
  return onLinux && cell.module && !cell.reason?.includes('instances only');
}

it.each(RELEASES)(
  'says of each name whether %s has it',
  async (source) => {
    const [binding, release] = source.split('@');
    const model = await openModel([source]);
    const [column] = model.columnsOf[0];
    const folder = packagePath('.cache/releases', `${binding}-${column.version}`);
    expect(existsSync(folder), `${folder} is installed`).toBe(true);

    const things = [];
    for (const key of model.classKeys) {
      const entry = model.excerpt(key, { columns: [column.id] });
      // The newest release spells what it has, and the old one what has since gone.
      const spelling = (item) =>
        [item.columns[binding], item.columns[column.id]].find((cell) => cell?.status === 'present');
      const owner = spelling(entry);
      if (!owner || !canBeAsked(owner) || (owner.reason && !owner.since && owner.evidence !== 'measured')) continue;
      const note = (item, module, names) => {
        const dated =
          item.columns[binding]?.status === 'present' || item.columns[binding]?.until
            ? item.columns[binding]
            : item.columns[column.id];
        things.push({
          key: item.key,
          module,
          names,
          dated: claims(dated, release),
          shown: item.columns[column.id]?.status === 'present',
        });
      };
      const className = entry.kind === 'module' ? '' : owner.names[0];
      if (className) note(entry, owner.module, [className]);
      for (const row of entry.members) {
        const cell = spelling(row);
        const names = cell?.names.filter((name) => !name.startsWith('__')) ?? [];
        const holder = cell?.owner === cell?.module ? '' : (cell?.owner ?? (row.key === row.name ? '' : className));
        if (names.length > 0 && row.kind !== 'property' && row.kind !== 'constructor' && canBeAsked(cell))
          note(
            row,
            cell.module,
            names.map((name) => (holder ? `${holder}.${name}` : name)),
          );
      }
    }
    const python = binding === 'pyside6' && minor(release) < 4 ? process.env.QT_ROSETTA_OLD_PYTHON : 'python3';
    const ask = (some) => {
      const input = JSON.stringify(some.flatMap(({ module, names }) => names.map((name) => [module, name])));
      const options = { input, env: { PATH: process.env.PATH, PYTHONPATH: folder }, maxBuffer: 1 << 26, stdio: 'pipe' };
      const answers = JSON.parse(
        execFileSync(python, ['-B', '-c', TRY, column.label.split(' ')[0]], options).toString(),
      );
      let position = 0;
      for (const thing of some) thing.exists = thing.names.map(() => answers[position++]).includes(true);
    };
    ask(things);
    // PySide6 6.7 makes `QtAudio` only once `QAudio` has been used, so that importing it fails. A fresh process decides.
    ask(things.filter(({ exists, dated }) => exists && !dated));

    const wrong = things.filter(({ exists, dated, shown }) => exists !== dated || exists !== shown);
    const lacking = things.filter(({ exists }) => !exists).length;
    recordFigure({ Release: column.label, Names: things.length, 'Not in it': lacking, Wrong: wrong.length });
    expect(wrong.map(({ key, names, exists }) => `${key} ${names[0]} ${exists ? 'exists' : 'does not exist'}`)).toEqual(
      [],
    );
    expect(things.length).toBeGreaterThan(25_000);
    expect(lacking).toBeGreaterThan(100);
  },
  300_000,
);
