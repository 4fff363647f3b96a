import { pythonCommand, RELEASES, unpackStubs } from '../corpus/report/tools.ts';
import { CLI, costOf, type Figure, inScratch } from './figure.ts';

const PAIRS = [
  ['pyqt5', 'pyside6'],
  ['qt5', 'qt6'],
  ['jambi6', 'rust'],
];

async function bundledFigure(): Promise<Figure> {
  const seconds: number[] = [];
  for (const pair of PAIRS) seconds.push((await costOf([...CLI, 'diff', ...pair])).wallSeconds);
  const detail = PAIRS.map((pair, index) => `${pair.join(' to ')} ${seconds[index]!.toFixed(2)} s`).join(', ');
  return { name: '`diff` of two bundled columns', value: Math.max(...seconds), unit: 's', atMost: 3, detail };
}

async function griffeFigure(folder: string): Promise<Figure> {
  const stubs = RELEASES.map((version) => unpackStubs(version, folder));
  const ours = await costOf([...CLI, 'diff', ...stubs]);
  const griffe = await costOf(pythonCommand('griffe_removals.py', ...stubs));
  return {
    name: `\`diff\` of the stubs of PySide6 ${RELEASES.join(' and ')}`,
    value: ours.wallSeconds / griffe.wallSeconds,
    unit: "of griffe's wall time",
    atMost: 0.5,
    detail: `${ours.wallSeconds.toFixed(1)} s against ${griffe.wallSeconds.toFixed(1)} s`,
  };
}

export async function measure(): Promise<Figure[]> {
  return [await inScratch(griffeFigure), await bundledFigure()];
}
