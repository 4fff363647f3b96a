import type { SearchAnswer, SearchRequest } from './protocol.ts';

let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

function exchange(request: SearchRequest): Promise<SearchAnswer> {
  worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const current = worker;
  return new Promise((resolve) => {
    current.onmessage = ({ data }: MessageEvent<SearchAnswer>): void => resolve(data);
    current.onerror = (): void => {
      // Its script did not load. The next keystroke tries again.
      worker = undefined;
      resolve(null);
    };
    current.postMessage(request);
  });
}

/** Asks the worker, which starts on first use. A request that is no longer wanted by its turn is skipped. */
export function ask(request: Omit<SearchRequest, 'indexUrl'>, isWanted: () => boolean): Promise<SearchAnswer> {
  const indexUrl = new URL(`${document.documentElement.dataset.base}search-index.json`, location.href).href;
  const answer = queue.then(() => (isWanted() ? exchange({ ...request, indexUrl }) : null));
  queue = answer;
  return answer;
}
