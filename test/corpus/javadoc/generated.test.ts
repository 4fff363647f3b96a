import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { type ScrapeResult, scrape } from '../../../scraper/scrape.ts';
import { jambi6 } from '../../../src/bindings/jambi6.ts';

const SOURCES = {
  QToy: 'public class QToy { protected QToy() {} }',
  QFlags: 'public class QFlags<T> { protected QFlags() {} }',
  QKite: `/** <p>A toy on a string.</p><p>Java wrapper for Qt class <code>QKite</code></p> */
public class QKite extends QToy implements Comparable<QKite> {
  public enum Shape { Delta, @Deprecated Box; public int value() { return 0; } }
  public static final class Shapes extends QFlags<Shape> {}
  public static class Role { public static final int Pilot = 1; }
  public final class Signal1<A> {}
  /** <p>See <code>QKite::<wbr>rose(int)</code></p> */
  public final Signal1<Integer> rose = null;
  /** Makes a kite. <h3>tie</h3><pre>a code sample</pre> */
  public QKite(int... tails) {}
  /**
   * Ties knots.
   * @param knots what to tie
   * @since 6.2
   */
  public <T extends Number> void tie(java.util.Map<String, ? extends T> knots, double[][] at) throws Exception {}
  @Deprecated(forRemoval = true) protected static boolean reel() { return true; }
  public int compareTo(QKite other) { return 0; }
}`,
};

const folder = mkdtempSync(join(tmpdir(), 'qt-rosetta-javadoc-'));
let result: ScrapeResult;
const kite = () => result.snapshots[0]!.classes.find(({ name }) => name === 'QKite')!;

beforeAll(async () => {
  mkdirSync(join(folder, 'src'));
  for (const [name, text] of Object.entries(SOURCES)) {
    writeFileSync(join(folder, 'src', `${name}.java`), `package io.qt.core;\n${text}\n`);
  }
  const files = Object.keys(SOURCES).map((name) => `src/${name}.java`);
  execFileSync('javadoc', ['-J-Duser.language=en', '-quiet', '-Xdoclint:none', '-d', 'docs', ...files], {
    cwd: folder,
  });
  result = await scrape([join(folder, 'docs')], { version: '6.0', prose: true });
});
afterAll(() => rmSync(folder, { recursive: true }));

it('reads the whole of what javadoc writes', () => {
  expect(result.summary).toMatchObject({ warnings: [] });
  expect(result.snapshots).toMatchObject([{ binding: 'jambi6', wholeModules: ['QtCore'] }]);
  expect(kite()).toMatchObject({ bases: ['QToy'], wraps: 'QKite', doc: 'A toy on a string.' });
  expect(kite().partial).toBeUndefined();
  expect(
    kite()
      .members.map((member) => jambi6.declare(member, kite()))
      .sort(),
  ).toEqual(
    [
      'QKite(int... tails)',
      'QKite.Signal1<Integer> rose',
      'void tie(Map<String, ? extends T> knots, double[][] at)',
      'protected static boolean reel()',
      'int compareTo(QKite other)',
      'enum Shape',
      'Shape.Delta',
      'Shape.Box',
      'class Shapes extends QFlags<Shape>',
      'enum Role',
      'Role.Pilot',
    ].sort(),
  );
});

it.each([
  ['rose', { kind: 'signal', wraps: 'QKite::rose(int)' }],
  ['tie', { since: '6.2', doc: 'Ties knots.' }],
  ['reel', { deprecated: true }],
  ['Box', { deprecated: true }],
])('reads what is said of %s', (name, facts) => {
  expect(kite().members.find((member) => member.name === name)).toMatchObject(facts);
});

it('links each member to an anchor that exists', () => {
  for (const member of kite().members) {
    const { pathname, hash } = new URL(jambi6.docUrl(kite(), member, '6.0')!);
    const page = readFileSync(join(folder, 'docs', pathname.replace('/6.0/qtjambi', '')), 'utf8');
    if (hash) expect(page.replace('&lt;init&gt;', '<init>')).toContain(`id="${decodeURIComponent(hash.slice(1))}"`);
  }
});
