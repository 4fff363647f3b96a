import { join } from 'node:path';
import { load } from 'cheerio';
import { list } from 'tar';
import { DOCS } from '../scrape/docs.ts';

export interface Block {
  page: string;
  text: string;
}

/** The blocks that Qt 6.9's class pages of Core, Gui and Widgets mark as C++, read in place. */
export function docBlocks(): Block[] {
  const pages: [string, Buffer[]][] = [];
  list({
    file: join(DOCS, 'docsets/qt-6.9.tar.gz'),
    sync: true,
    filter: (path) => path.endsWith('.html') && !path.endsWith('-members.html'),
    onReadEntry: (entry) => {
      const chunks: Buffer[] = [];
      pages.push([entry.path, chunks]);
      entry.on('data', (chunk) => chunks.push(chunk));
    },
  });
  return pages
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([page, chunks]) =>
      [
        ...Buffer.concat(chunks)
          .toString()
          .matchAll(/<pre class="cpp(?: prettyprint)?"[^>]*>[\s\S]*?<\/pre>/g),
      ].map(([pre]) => ({
        page,
        text: load(pre)('pre').text(),
      })),
    );
}
