// Runs in the temporary copy of the site. Plain JavaScript, as Node starts it directly.
import { rmSync } from 'node:fs';
import { build } from 'astro';

const root = process.cwd();
const parent = process.ppid;

/** The parent cannot tidy up once it is killed. */
function abandon() {
  rmSync(root, { recursive: true, force: true, maxRetries: 3 });
  process.exit(1);
}

for (const event of ['disconnect', 'SIGINT', 'SIGTERM']) process.on(event, abandon);

try {
  await build({ ...JSON.parse(process.argv[2]), root, logLevel: 'error' });
  process.exit(0);
} catch (error) {
  // A killed parent also cuts the briefing short, which may be noticed first.
  if (!process.connected || process.ppid !== parent) abandon();
  console.error(error?.syscall ? error.message : (error?.stack ?? error));
  process.exit(1);
}
