import { spawnSync } from 'node:child_process';
import { programs } from '../corpus/translate/programs.ts';
import { CLI, type Figure, median } from './figure.ts';

const ROUNDS = 9;
const LINES = 30;

// Extra certificates double the time that Node takes to start, which would flatter the ratio.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export async function measure(): Promise<Figure[]> {
  const widgets = programs().filter(({ name, definitions }) => name.startsWith('objects') && !definitions);
  const input = widgets
    .flatMap(({ statements }) => statements.trim().split('\n'))
    .slice(0, LINES)
    .join('\n');
  const millisecondsOf = ([program, ...args]: string[]) => {
    const start = performance.now();
    const { status, stderr } = spawnSync(program!, args, { env, input });
    if (status !== 0) throw new Error(`${args.join(' ')} exited with ${status}: ${stderr}`);
    return performance.now() - start;
  };
  const commands = [
    [process.execPath, '-e', '0'],
    [...CLI, 'translate', '-', '--from', 'qt6', '--to', 'pyside6'],
  ];
  const rounds = Array.from({ length: ROUNDS }, () => commands.map(millisecondsOf));
  const [bare, ours] = commands.map((_, index) => median(rounds.map((round) => round[index]!)));
  const detail = `${ours!.toFixed(0)} ms against ${bare!.toFixed(0)} ms`;
  return [
    { name: `\`translate\` of ${LINES} lines`, value: ours! / bare!, unit: 'times `node -e 0`', atMost: 10, detail },
  ];
}
