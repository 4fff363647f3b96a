import { SUCCESSORS } from './successor-table.ts';

/** What takes the place of a key. A signal's overload has its neutral types after it: `QComboBox::activated(string)`. */
interface Succession {
  old: string;
  successor: string;
  /** What else changes, as the rest of a sentence. */
  remark: string;
}

/** Reads the table's lines. */
export function successions(): Succession[] {
  return SUCCESSORS.trim()
    .split('\n')
    .flatMap((line) => {
      const [, classes = '', names = '', successor = '', remark = ''] =
        /^\s*(?:([\w ]+): )?(.+?) -> ([\w:]+)(.*)$/.exec(line) ?? [];
      return classes.split(' ').flatMap((owner) => {
        const keyOf = (name: string): string =>
          owner && !name.includes('::') ? `${owner}::${name}` : name.replace(/^::/, '');
        return names.split(' ').map((name) => ({ old: keyOf(name), successor: keyOf(successor), remark }));
      });
    });
}

let advice: Map<string, string> | undefined;

/** What to use in Qt 6 for something that it removed or deprecated, as a sentence without a full stop. */
export function successorOf(key: string): string | undefined {
  advice ??= new Map(successions().map(({ old, successor, remark }) => [old, `Use ${successor}${remark}`]));
  return advice.get(key);
}
