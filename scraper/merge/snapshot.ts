import type { ColumnId } from '../../src/schema/columns.ts';
import { SNAPSHOT_FORMAT } from '../../src/schema/format.ts';
import type { Snapshot } from '../../src/schema/snapshot.ts';
import { groupBy } from '../../src/util/collections.ts';
import { byText } from '../../src/util/order.ts';
import { pageKey } from '../input/links.ts';
import type { PackageFacts } from '../input/metadata.ts';
import type { IndexedClass } from '../input/qdoc-index.ts';
import type { ReadPage, UnreadPage } from '../read-page.ts';
import { covers } from './assign.ts';
import { mergeClasses } from './classes.ts';
import { type Coverage, coverageOf } from './coverage.ts';
import { settleClasses } from './identity.ts';
import { withoutRepeatedNonMembers } from './related.ts';

const QT_COMPANY = 'The Qt Company Ltd. and contributors, under the GNU Free Documentation License 1.3';
const RIVERBANK = 'Riverbank Computing Ltd. and The Qt Company Ltd., under the licence of that documentation';
const ATTRIBUTIONS: Record<string, string> = {
  qt: `Descriptions are from the Qt documentation, © ${QT_COMPANY}.`,
  pyside: `Descriptions are from the PySide documentation, © ${QT_COMPANY}.`,
  pyqt: `Descriptions are from the PyQt documentation, © ${RIVERBANK}.`,
  jambi: `Descriptions are from the Qt Jambi documentation, © its authors and ${QT_COMPANY}.`,
  qyoto: `Descriptions are from the Qyoto documentation, © its authors and ${QT_COMPANY}.`,
  rust: `Descriptions are from the documentation of the Qt crates, © their authors and ${QT_COMPANY}.`,
};

export interface SnapshotParts {
  binding: ColumnId;
  pages: readonly ReadPage[];
  others: readonly UnreadPage[];
  packages: readonly PackageFacts[];
  indexed?: readonly IndexedClass[];
  /** Overrules what the pages say. */
  version: string | undefined;
  keepProse: boolean;
}

export interface Assembled {
  snapshot: Snapshot;
  lost: Coverage['lost'];
  warnings: string[];
}

/** Joins the pages of one binding. */
export function assembleSnapshot(parts: SnapshotParts): Assembled {
  const { binding, others, packages, version, keepProse } = parts;
  const pages = settleClasses(parts.pages, parts.indexed ?? []);
  const understood = [...pages, ...others.filter((page) => page.outcome === 'no-api')];
  const merged = mergeClasses(pages, new Set(understood.map((page) => pageKey(page.location))));
  const { classes, wholeModules, unread, lost } = coverageOf(merged, pages, others);
  const ofBinding = packages.filter((facts) => facts.binding === binding);
  const main = ofBinding.filter((facts) => !facts.isAddOn);
  const ownPackages = main.length > 0 ? main : ofBinding;
  const versionOf = (page: ReadPage): string | undefined =>
    ownPackages.find((facts) => covers(facts, page))?.version ?? page.facts.version;
  // Pages saved as text come from anywhere, so the version of a few says nothing of the others.
  const undated = pages.filter((page) => page.reader === 'text' && !versionOf(page));
  const dated = undated.length * 2 >= pages.length ? [] : pages;
  const versions = byFrequency(dated.map(versionOf));
  const [qtVersion] = byFrequency(dated.map((page) => page.facts.qtVersion));
  const snapshot: Snapshot = {
    format: SNAPSHOT_FORMAT,
    binding,
    version: version ?? versions[0] ?? 'unknown',
    ...(qtVersion && { qtVersion }),
    ...(wholeModules.length > 0 && { wholeModules }),
    ...(unread.length > 0 && { unread }),
    classCount: classes.length,
    ...(keepProse && { attribution: ATTRIBUTIONS[binding.replace(/\d$/, '')] }),
    classes: withoutRepeatedNonMembers(classes),
  };
  return { snapshot, lost, warnings: version === undefined ? versionWarnings(binding, versions) : [] };
}

/** The commonest first, and of those the one that sorts last. */
function byFrequency(values: (string | undefined)[]): string[] {
  const stated = values.filter((value): value is string => Boolean(value));
  return [...groupBy(stated, (value) => value)]
    .sort(([a, as], [b, bs]) => bs.length - as.length || byText(b, a))
    .map(([value]) => value);
}

function versionWarnings(binding: ColumnId, versions: string[]): string[] {
  const releases = new Set(versions.map((version) => version.split('.').slice(0, 2).join('.')));
  if (releases.size <= 1) return [];
  return [
    `The ${binding} input mixes versions ${versions.join(', ')}, which are merged as ${versions[0]}. ` +
      'Scrape them apart, or pass --binding-version.',
  ];
}
