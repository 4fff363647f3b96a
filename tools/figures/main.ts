// Measures the topics that are named, and writes docs/accuracy.md.
import { parseArgs } from 'node:util';
import { messageOf, UserError } from '../../src/schema/errors.ts';
import { writeFileAtomic } from '../../src/store/atomic.ts';
import { packagePath } from '../../src/store/package.ts';
import { accuracyPage } from './page.ts';
import { measure, readTopics } from './topics.ts';

function main(): void {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { all: { type: 'boolean' } } });
  const topics = readTopics();
  const ids = topics.map(({ id }) => id);
  const unknown = positionals.find((id) => !ids.includes(id));
  if (unknown) throw new UserError(`${unknown} is not a topic. The topics are ${ids.join(', ')}.`);
  for (const topic of topics) if (values.all || positionals.includes(topic.id)) measure(topic);
  writeFileAtomic(packagePath('docs/accuracy.md'), accuracyPage(readTopics()));
}

try {
  main();
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
}
