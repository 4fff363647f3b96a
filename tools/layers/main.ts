// Runs each compatibility layer on each Python binding, and writes what it changes to content/layers.json.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LAYERS, type LayerOnBinding } from '../../src/bindings/python/layers.ts';
import { packagePath } from '../../src/store/package.ts';
import { PYTHON_COLUMNS, PYTHON_RUNTIMES, type PythonColumn, pythonExecutable } from '../probe/runtimes.ts';
import { run } from '../sources/packages.ts';

/** What measure.py prints. `offered` are the layer's names and `exported` the binding's, each with its module. */
interface Measured extends Pick<LayerOnBinding, 'refused' | 'modules' | 'members' | 'bareValuesIn'> {
  offered: string[];
  exported: string[];
}

const FOLDER = packagePath('.cache/layers');
/** Leaves out what a layer's modules import for their own use. */
const QT_NAME = /\.(?:[Qq][A-Z_]|Qt$|pyqt|Signal|Slot|Property|ClassInfo|SIGNAL|SLOT)\w*$/;

function measure(layer: string, column: PythonColumn): Measured {
  const binding = PYTHON_RUNTIMES[column].package;
  const env = { PYTHONPATH: FOLDER, QT_API: column, QT_PREFERRED_BINDING: binding, QT_QPA_PLATFORM: 'offscreen' };
  const args = ['-B', '-W', 'ignore', join(import.meta.dirname, 'measure.py'), layer, binding];
  return JSON.parse(execFileSync(pythonExecutable(column), args, { env, maxBuffer: 2 ** 26 }).toString());
}

function summarise({ offered, exported, ...rest }: Measured, anywhere: ReadonlySet<string>): LayerOnBinding {
  const [inLayer, inBinding] = [new Set(offered), new Set(exported)];
  const isHidden = (name: string): boolean => !inLayer.has(name) && rest.modules.includes(name.split('.')[0] ?? '');
  return {
    ...rest,
    added: offered.filter((name) => !inBinding.has(name) && QT_NAME.test(name)),
    hidden: exported.filter((name) => isHidden(name) && anywhere.has(name)),
  };
}

const wanted = LAYERS.map(({ label, version }) => `${label}==${version}`);
run(
  'python3',
  ['-m', 'pip', 'install', '--quiet', '--upgrade', '--no-deps', '--target', '.', 'packaging', ...wanted],
  FOLDER,
);
const layers = LAYERS.map(({ packageName }) => {
  const measured = PYTHON_COLUMNS.map((column) => [column, measure(packageName, column)] as const);
  const anywhere = new Set(measured.flatMap(([, { offered }]) => offered));
  return [packageName, Object.fromEntries(measured.map(([column, each]) => [column, summarise(each, anywhere)]))];
});
writeFileSync(packagePath('content/layers.json'), `${JSON.stringify(Object.fromEntries(layers), null, 1)}\n`);
