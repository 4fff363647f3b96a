// The shared cases, read in place. A case's first line gives its route, and `# expect:` marks the line that matters.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkSources } from '../../../src/check/index.ts';
import { DOCS } from '../scrape/docs.ts';

const filesIn = (name: string) =>
  readdirSync(join(DOCS, 'cases', name)).map((file) => [file, join(DOCS, 'cases', name, file)]);

test.each(filesIn('check'))('%s gives what it expects', async (_, path) => {
  const lines = readFileSync(path!, 'utf8').split('\n');
  const [, from, to] = /from: (\S+) to: (\S+)/.exec(lines[0]!)!;
  const { findings } = await checkSources([path!], { from: from!, to: [to!] });
  const marked = lines.flatMap((text, index) => {
    const expected = /# expect: (\w+)/.exec(text)?.[1];
    // The package's own name is an error on every line that imports it, which would be too easy.
    const isTelling = ({ line, rule, key, severity }) =>
      line === index + 1 &&
      rule !== 'deprecated' &&
      !(severity === 'error' && /^\s*from /.test(text) && /^Py(?:Qt|Side)\d$/.test(key));
    return expected ? [{ expected, found: findings.filter(isTelling).map(({ severity }) => severity) }] : [];
  });
  expect(marked.length).toBeGreaterThan(0);
  for (const { expected, found } of marked) {
    if (expected === 'none') expect(found).toEqual([]);
    else expect(found.join()).toMatch(expected === 'error' ? /error/ : /error|warning/);
  }
});

test.each(filesIn('python-syntax'))('%s is read whole', async (_, path) => {
  const { counts, findings } = await checkSources([path!], { from: 'pyqt5', to: ['pyqt6'] });
  expect(counts).toMatchObject({ files: 1, brokenFiles: 0, skippedFiles: 0 });
  const calls = readFileSync(path!, 'utf8').match(/\.exec_\(/g) ?? [];
  expect(findings.filter(({ key }) => key.endsWith('::exec'))).toHaveLength(calls.length);
});
