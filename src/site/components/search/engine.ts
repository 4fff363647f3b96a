import { INDEX_COMPLETE, type SearchReply, type SearchRequest } from './protocol.ts';

let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

function exchange(request: SearchRequest): Promise<SearchReply> {
  worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const current = worker;
  return new Promise((resolve) => {
    current.onmessage = ({ data }: MessageEvent<SearchReply | typeof INDEX_COMPLETE>): void => {
      if (data === INDEX_COMPLETE) document.dispatchEvent(new Event(INDEX_COMPLETE));
      else resolve(data);
    };
    current.onerror = (): void => {
      // Its script did not load. The next keystroke tries again.
      worker = undefined;
      resolve(null);
    };
    current.postMessage(request);
  });
}

/** Asks the worker, which starts on first use. A request that is no longer wanted by its turn is skipped. */
export function ask(request: Omit<SearchRequest, 'root'>, isWanted: () => boolean): Promise<SearchReply> {
  const root = new URL(document.documentElement.dataset.base ?? '/', location.href).href;
  const answer = queue.then(() => (isWanted() ? exchange({ ...request, root }) : null));
  queue = answer;
  return answer;
}
