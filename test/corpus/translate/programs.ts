import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Program {
  name: string;
  /** Its classes and functions. */
  definitions: string;
  statements: string;
}

const FOLDER = join(import.meta.dirname, 'fixtures');

/** `show(x)` prints one value on a line. The fixtures would be hard to read with it written out. */
function withPrinting(text: string): string {
  return text.replace(
    /\bshow\(((?:R"\(.*?\)"|"(?:\\.|[^"\\])*"|[^;"])+)\);/g,
    (_, value) => `qDebug().noquote() << (${value});`,
  );
}

/** A program starts at `//// its name`, and its definitions end at `//-- run`. */
export function programs(): Program[] {
  return readdirSync(FOLDER)
    .sort()
    .flatMap((file) => {
      const [, ...parts] = readFileSync(join(FOLDER, file), 'utf8').split(/^\/\/\/\/ (.*)\n/m);
      return parts.flatMap((name, index) => {
        if (index % 2) return [];
        const [statements = '', definitions = ''] = withPrinting(parts[index + 1]!)
          .split('//-- run\n')
          .reverse();
        return { name: `${file}: ${name}`, definitions, statements };
      });
    });
}

/** Languages print `true` and `2.0` in their own ways, and C++ prints six digits. */
export function isSameOutput(expected: string, actual: string | undefined): boolean {
  const linesOf = (text: string) =>
    text
      .trimEnd()
      .split('\n')
      .map((line) =>
        /^-?[\d.]+(?:e[-+]?\d+)?$/i.test(line) && !/^0\d/.test(line)
          ? Number(line).toPrecision(6)
          : line.replace(/^(?:True|False)$/, (word) => word.toLowerCase()),
      );
  return actual !== undefined && linesOf(expected).join('\n') === linesOf(actual).join('\n');
}
