// A worker thread does not inherit the loader that runs TypeScript. The bundle has no need of this file.
import { register } from 'tsx/esm/api';

register();

export default (await import('./class-worker.ts')).default;
