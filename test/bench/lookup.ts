import { spawnSync } from 'node:child_process';
import { CLI, type Figure, median } from './figure.ts';

const ROUNDS = 15;
const NAMES = [
  'QRect::contains',
  'QApplication.exec_',
  'contains_2_int',
  'QPushButton.show',
  'Qt.AlignLeft',
  'QWidget',
];
const MISS = 'setWindowTitel';

// Extra certificates double the time that Node takes to start, which would flatter the ratio.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function millisecondsOf([program, ...args]: readonly string[], expectedStatus: number): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(program!, args, { env });
  if (status !== expectedStatus) throw new Error(`${args.join(' ')} exited with ${status}: ${stderr}`);
  return performance.now() - start;
}

export async function measure(): Promise<Figure[]> {
  // In turns, so that a slow spell of the machine falls on all alike.
  const rounds = Array.from({ length: ROUNDS }, () => [
    millisecondsOf([process.execPath, '-e', '0'], 0),
    millisecondsOf([...CLI, 'lookup', MISS], 1),
    ...NAMES.map((name) => millisecondsOf([...CLI, 'lookup', name], 0)),
  ]);
  const [bare, miss, ...hits] = rounds[0]!.map((_, index) => median(rounds.map((round) => round[index]!)));
  const figure = (name: string, milliseconds: number): Figure => ({
    name,
    value: milliseconds / bare!,
    unit: 'times `node -e 0`',
    atMost: 4,
    detail: `${milliseconds.toFixed(0)} ms against ${bare!.toFixed(0)} ms`,
  });
  return [
    figure(`\`lookup\`, the slowest of ${NAMES.length} names`, Math.max(...hits)),
    figure('`lookup` of a misspelled name, with near names', miss!),
  ];
}
