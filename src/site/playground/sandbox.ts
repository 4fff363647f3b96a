/// <reference types="astro/client" />
import type { Outcome } from './outcome.ts';
import workerUrl from './run/worker.ts?worker&url';

const TIME_LIMIT_SECONDS = 3;
const START_LIMIT_SECONDS = 20;

// The sandbox attribute gives the frame an origin of its own, so it cannot reach the page or its storage. The policy,
// which a worker made from a blob inherits, refuses every request. The worker keeps a loop from freezing the page.
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";
const FRAME = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  new Worker(URL.createObjectURL(new Blob([data.script], { type: 'text/javascript' }))).postMessage(data.code, ports);
};
</script>`;

let script: string | undefined;

/** The frame may fetch nothing, so the page hands it the worker's code. */
async function workerScript(): Promise<string> {
  if (script) return script;
  const response = await fetch(workerUrl);
  if (!response.ok) throw new Error(`${workerUrl} answered ${response.status}`);
  script = `(() => { 'use strict';\n${await response.text()}\n})();`;
  return script;
}

/** Runs code in a frame and worker of its own, which are gone once it ends, overruns or is aborted. */
export async function runIsolated(code: string, signal: AbortSignal): Promise<Outcome> {
  const script = await workerScript().catch(() => undefined);
  if (!script) return { error: 'The playground could not be loaded. Check the connection, and run again.' };
  const frame = Object.assign(document.createElement('iframe'), { hidden: true, srcdoc: FRAME });
  frame.setAttribute('sandbox', 'allow-scripts');
  const { port1: answers, port2 } = new MessageChannel();
  let timer: number | undefined;
  try {
    return await new Promise<Outcome>((resolve) => {
      const allow = (seconds: number, error: string): void => {
        clearTimeout(timer);
        timer = window.setTimeout(() => resolve({ error }), seconds * 1000);
      };
      allow(START_LIMIT_SECONDS, 'This browser did not start the sandbox in which code runs.');
      answers.onmessage = ({ data }: MessageEvent<Outcome | 'started'>): void => {
        if (data !== 'started') resolve(data);
        else allow(TIME_LIMIT_SECONDS, `Stopped after ${TIME_LIMIT_SECONDS} seconds. Is there an endless loop?`);
      };
      const stop = (): void => resolve({ error: 'Stopped.' });
      if (signal.aborted) return stop();
      signal.addEventListener('abort', stop);
      frame.onload = (): void => frame.contentWindow?.postMessage({ script, code }, '*', [port2]);
      document.body.append(frame);
    });
  } finally {
    clearTimeout(timer);
    answers.close();
    frame.remove();
  }
}
