import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { registerBuild } from '../../../src/cli/commands/build.ts';
import { UserError } from '../../../src/schema/errors.ts';
import { buildSite } from '../../../src/site/build/index.ts';
import { publish } from '../../../src/site/build/output.ts';
import { serveSite } from '../../../src/site/build/serve.ts';

let scratch: string;
let out: string;

beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), 'qt-rosetta-test-'));
  out = join(scratch, 'out');
});
afterEach(() => rmSync(scratch, { recursive: true, force: true }));

function write(folder: string, files: Record<string, string>) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

const publishFiles = (files: Record<string, string>) => publish(write(mkdtempSync(join(scratch, 'dist')), files), out);
const read = (path: string) => readFileSync(join(out, path), 'utf8');

function build(...args: string[]) {
  const program = new Command().exitOverride().configureOutput({ writeErr: () => {} });
  registerBuild(program);
  return program.parseAsync(['build', '--out', out, ...args], { from: 'user' });
}

describe('build refuses', () => {
  it('a non-empty folder that it did not create', async () => {
    write(out, { 'index.html': 'mine' });
    await expect(build()).rejects.toThrow(`Will not build into ${out}`);
    expect(readdirSync(out)).toEqual(['index.html']);
  });

  it('a file', async () => {
    writeFileSync(out, 'mine');
    await expect(build()).rejects.toThrow('it is a file');
  });

  it('a missing source, by name, and leaves the earlier site', async () => {
    await publishFiles({ 'index.html': 'earlier' });
    const missing = join(scratch, 'nowhere');
    await expect(build(missing)).rejects.toSatisfy(
      (error: Error) => error instanceof UserError && error.message.includes(missing),
    );
    expect(read('index.html')).toBe('earlier');
  });

  it.each([
    ['--base', '/a/../b'],
    ['--base', 'https://example.org/a'],
    ['--base', '/"><script>'],
    ['--origin', 'example.org'],
    ['--origin', 'https://example.org/docs'],
    ['--port', '70000'],
  ])('%s %s', async (option, value) => {
    await expect(build(option, value)).rejects.toMatchObject({ code: 'commander.invalidArgument' });
  });
});

describe('a new build', () => {
  it('drops the pages of the earlier one, and keeps what someone added, build after build', async () => {
    await publishFiles({ 'index.html': 'one', 'class/QOld/index.html': 'old' });
    write(out, { CNAME: 'example.org', '.git/HEAD': 'ref', 'class/notes.txt': 'mine' });
    await publishFiles({ 'index.html': 'two' });
    await publishFiles({ 'index.html': 'three' });
    expect(['index.html', 'CNAME', '.git/HEAD', 'class/notes.txt'].map(read)).toEqual([
      'three',
      'example.org',
      'ref',
      'mine',
    ]);
    expect(readdirSync(join(out, 'class'))).toEqual(['notes.txt']);
  });

  it('leaves the earlier one whole if rendering fails', async () => {
    await publishFiles({ 'index.html': 'earlier' });
    // No page can name the language of this column.
    const broken = {
      columns: [{ id: 'x', binding: 'qt6', version: '1' } as never],
      classes: [],
      notes: [],
      sources: [],
      derived: () => ({}) as never,
    };
    await expect(buildSite(broken, { out, base: '/', site: 'https://example.org' })).rejects.toThrow(
      'could not be rendered',
    );
    expect(read('index.html')).toBe('earlier');
  });
});

it('the server keeps to its base path and its folder', async () => {
  write(scratch, {
    'secret.txt': 'secret',
    'out/index.html': 'home',
    'out/404.html': 'lost',
    'out/A.B/index.html': 'nested',
  });
  const { url, server } = await serveSite(out, '/docs/', 0);
  const get = (path: string) =>
    fetch(new URL(path, url)).then(async (response) => `${response.status} ${await response.text()}`);
  const answers = await Promise.all(['/', '/docs/A.B/', '/index.html', '/docs/..%2fsecret.txt', '/docs/%'].map(get));
  await expect(serveSite(out, '/', Number(new URL(url).port))).rejects.toThrow('it is in use');
  server.close();
  expect(answers).toEqual(['200 home', '200 nested', '404 lost', '404 lost', '404 lost']);
});
