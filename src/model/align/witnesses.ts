import { BINDINGS } from '../../bindings/index.ts';
import type { ColumnId } from '../../schema/columns.ts';
import type { Origin } from '../../schema/model.ts';
import { unique } from '../../util/collections.ts';
import { isNewer } from '../../util/order.ts';

/** Something other than the C++ docs that has a key: Qt's headers, under a C++ column's id, or a binding. */
export interface Witness {
  binding: ColumnId;
  qtVersion: string;
  module?: string;
}

export function familyOf(binding: ColumnId): string {
  return binding.replace(/\d+$/, '');
}

function isHeader({ binding }: Witness): boolean {
  return BINDINGS[binding].language === 'cpp';
}

export interface Testimony {
  witnesses: readonly Witness[];
  /** Those of a member's class. */
  classWitnesses?: readonly Witness[];
  /** A naming rule says that it is the binding's own. */
  claimedAsOwn: boolean;
  /** A binding's docs name the C++ declaration behind it. */
  wrapsCpp: boolean;
  /** The version of the C++ docs that a binding is compared with. */
  docsVersion(binding: ColumnId): string;
}

/** Where a key that no C++ docs have comes from. */
export function originOutsideCpp(testimony: Testimony): Origin {
  const { witnesses, classWitnesses = [], claimedAsOwn, wrapsCpp, docsVersion } = testimony;
  if (witnesses.some(isHeader)) return 'undocumented';
  const headersWouldHaveIt = ({ binding, qtVersion }: Witness): boolean =>
    classWitnesses.some(
      (header) => header.binding === BINDINGS[binding].cppColumn && !isNewer(qtVersion, header.qtVersion),
    );
  if (!wrapsCpp && (claimedAsOwn || witnesses.some(headersWouldHaveIt))) return 'binding-only';

  const bindings = unique(witnesses.map(({ binding }) => binding));
  if (wrapsCpp || unique(bindings.map(familyOf)).length > 1) {
    const allNewer = witnesses.every(({ binding, qtVersion }) => isNewer(qtVersion, docsVersion(binding)));
    return allNewer ? 'newer' : 'undocumented';
  }
  // One project has carried it from one generation to the next, and no other has it.
  return bindings.length > 1 ? 'binding-only' : 'unexplained';
}

/** Why a C++ source's silence on a key proves nothing, if the headers or a binding contradict it. */
export function doubtAboutCpp(
  cppColumn: ColumnId,
  { origin, witnesses }: { origin: Origin; witnesses: readonly Witness[] },
  lacksModule: boolean,
): string | undefined {
  if (origin === 'binding-only') return undefined;
  const sameGeneration = witnesses.filter(({ binding }) => BINDINGS[binding].cppColumn === cppColumn);
  const header = sameGeneration.find(isHeader);
  if (header) return `undocumented, but the headers of Qt ${header.qtVersion} declare it`;
  const [witness] = sameGeneration;
  if (origin === 'newer') return witness && `newer than these docs: it is in bindings of Qt ${witness.qtVersion}`;
  if (witness) return `not in the C++ docs, but ${BINDINGS[witness.binding].label} has it`;
  return origin === 'cpp' || lacksModule ? undefined : 'the C++ docs of every version leave it out';
}
