import { printable } from '../src/util/printable.ts';

export interface TerminalReporter {
  onProgress(pages: number): void;
  onWarning(message: string): void;
  /** Takes the progress line away. */
  clear(): void;
}

/** Progress and warnings on standard error: one line that is redrawn on a terminal, and a few plain lines in a log. */
export function terminalReporter(stream: NodeJS.WriteStream = process.stderr): TerminalReporter {
  const interval = stream.isTTY ? 100 : 2000;
  let shownAt = performance.now();
  let isShowing = false;
  const clear = (): void => {
    if (isShowing) stream.write('\r\u001b[K');
    isShowing = false;
  };
  return {
    clear,
    onProgress(pages: number): void {
      if (performance.now() - shownAt < interval) return;
      shownAt = performance.now();
      clear();
      isShowing = stream.isTTY === true;
      stream.write(`Reading: ${pages.toLocaleString('en-US')} pages so far${isShowing ? '' : '\n'}`);
    },
    onWarning(message: string): void {
      clear();
      stream.write(`warning: ${printable(message)}\n`);
    },
  };
}
