import { evaluate } from './evaluate.ts';

// The answer goes through a port, which the code that runs here cannot reach, not even by its prototype.
addEventListener('message', ({ data: code, ports: [port] }: MessageEvent<string>) => {
  const send = port?.postMessage.bind(port);
  send?.('started');
  send?.(evaluate(code));
});
