import { BINDINGS } from '../../bindings/index.ts';
import { languageOf } from '../../bindings/languages.ts';
import { messageOf, UserError } from '../../schema/errors.ts';
import { outerKey } from '../../schema/keys.ts';
import type { Column } from '../../schema/model.ts';
import { lastName } from '../../util/names.ts';
import { grammarFile, provideWasm, RUNTIME_FILE } from '../../util/tree-sitter/parser.ts';
import type { WasmBytes } from '../../util/tree-sitter/runtime.ts';
import { type Fetched, SiteFiles } from '../client/site-files.ts';
import {
  COLUMNS_FILE,
  type Holders,
  holdersFile,
  type Job,
  type Outcome,
  type Reply,
  shardOf,
  wasmFile,
} from './protocol.ts';

const wasm = new Map<string, WasmBytes>();
let files: SiteFiles | undefined;

provideWasm((name) => wasm.get(name) ?? new Uint8Array());

async function loadGrammar(site: SiteFiles, language: string): Promise<void> {
  const missing = [RUNTIME_FILE, grammarFile(language)].filter((name) => !wasm.has(name));
  await Promise.all(
    missing.map(async (name) => wasm.set(name, new Uint8Array(await (await site.fetch(wasmFile(name))).arrayBuffer()))),
  );
}

/** Every class in the code, and the members among `keys`. */
function linksOf(
  { entryOf, classKeys, urls }: Fetched,
  code: string,
  keys: readonly string[],
  to: string,
): Outcome['links'] {
  const words = new Set(code.match(/\w+/g));
  const classes = classKeys.filter((key) => words.has(key)).map((key): [string, string] => [key, urls.classPath(key)]);
  const members = keys.flatMap((key) => {
    const entry = entryOf(outerKey(key));
    const row = entry?.members.find((each) => each.key === key && each.kind !== 'constructor');
    return entry && row
      ? (row.columns[to]?.names ?? []).map((name): [string, string] => [
          lastName(name),
          urls.memberPath(entry.key, row),
        ])
      : [];
  });
  return [...members, ...classes];
}

async function translated(site: SiteFiles, { text, from, to }: Job): Promise<Outcome> {
  const { translateWith } = await import('../../translate/core.ts');
  return site.using((fetched) => {
    const { code, untranslated, notes, keys } = translateWith(fetched.entryOf, text, { from, to });
    const remarks = [
      ...untranslated.map((each) => ({ ...each, kind: 'Untranslated' })),
      ...notes.map((each) => ({ ...each, kind: 'Note' })),
    ];
    return { code, remarks, links: linksOf(fetched, code, keys, to) };
  });
}

async function ported(site: SiteFiles, job: Job): Promise<Outcome> {
  const [{ fixedText }, columns] = await Promise.all([
    import('../../check/browser.ts'),
    site.json<Column[]>(COLUMNS_FILE),
  ]);
  const [from, to] = [job.from, job.to].map((id) => columns.find((each) => each.id === id));
  if (!from || !to) throw new UserError('This site does not have that binding.');
  return site.using((fetched) => {
    const { classKeys, entryOf, file } = fetched;
    const classesWith = (name: string): string[] => {
      const holders = file<Holders>(holdersFile(shardOf(name)));
      return holders && Object.hasOwn(holders, name) ? (holders[name] ?? []) : [];
    };
    const { text, left, fixedKeys } = fixedText(job.text, {
      model: { columns, classKeys, excerpt: entryOf, classesWith },
      from,
      to: [to],
    });
    const findings = left.findings.filter(({ severity }) => severity !== 'info');
    const remarks = findings.map(({ line = 1, severity, message, advice }) => ({
      line,
      kind: severity === 'error' ? 'Error' : 'Warning',
      message: advice ? `${message} ${advice}.` : message,
    }));
    return {
      code: text,
      remarks,
      links: linksOf(fetched, text, [...fixedKeys, ...findings.map(({ key }) => key)], to.id),
    };
  });
}

async function reply(job: Job): Promise<Reply> {
  files ??= new SiteFiles(job.root);
  const binding = BINDINGS[job.from];
  await loadGrammar(files, binding.language);
  return languageOf(binding).isChecked ? ported(files, job) : translated(files, job);
}

self.addEventListener('message', async ({ data }: MessageEvent<Job>) => {
  self.postMessage(await reply(data).catch((error: unknown) => ({ error: messageOf(error) })));
});
