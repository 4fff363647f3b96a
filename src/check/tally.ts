import type { Survey } from '../report/report.ts';
import { counted } from '../util/counted.ts';
import { byText } from '../util/order.ts';
import type { Inference } from './infer/inference.ts';
import { QT_PACKAGE } from './infer/modules.ts';
import type { Port } from './subjects/port.ts';
import type { Use } from './subjects/uses.ts';

const MAX_LISTED = 8;

function listed(names: Iterable<string>): string {
  const sorted = [...names].sort(byText);
  const rest = sorted.length - MAX_LISTED;
  return sorted.slice(0, MAX_LISTED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** How much of the code was judged, and what could not be. */
export class Tally {
  readonly counts = { files: 0, forms: 0, lines: 0, uses: 0, unknownReceivers: 0, unreadUses: 0, ignored: 0 };
  /** The Qt packages that the code imports. */
  readonly packages = new Set<string>();
  readonly skipped: string[] = [];
  readonly broken: string[] = [];
  private readonly unreadModules = new Set<string>();

  add(inference: Inference, { expression, role }: Use): void {
    const root = expression.kind === 'import' && expression.level === 0 && expression.steps[0]?.name;
    if (root && QT_PACKAGE.test(root) && inference.modules.stepsOf(expression)[0]?.kind !== 'own-module')
      this.packages.add(root);
    if (expression.kind !== 'attribute' && expression.kind !== 'name' && expression.kind !== 'import') return;
    const value = inference.of(expression);
    const isQtName = expression.kind === 'name' && value.kind === 'class' && 'key' in value.of;
    if (value.reached || isQtName) this.counts.uses++;
    else if (value.kind === 'unread' && expression.kind !== 'name') {
      this.counts.unreadUses++;
      this.unreadModules.add(value.module);
    } else if (expression.kind === 'attribute' && role !== 'assigned' && value.kind === 'unknown') {
      const receiver = inference.of(expression.object);
      // Qt declares some results by a base class, so one that lacks the member is of a class that we do not know.
      const isVague = receiver.kind === 'instance' && 'key' in receiver.of;
      if (receiver.kind === 'unknown' || isVague) this.counts.unknownReceivers++;
    }
  }

  summary(ports: readonly Port[]): Pick<Survey, 'counts' | 'notes'> {
    const { files, forms, lines, uses, unknownReceivers, unreadUses, ignored } = this.counts;
    const own = new Set(ports.flatMap(({ source, target }) => [source.packageName, target.packageName]));
    const layer = ports[0]?.inference.modules.imported.layer;
    if (layer) own.add(layer.packageName);
    const others = [...this.packages].filter((name) => !own.has(name));
    const unknown = new Set(ports.flatMap((port) => [...port.unknown]));
    const notes = [
      `Checked ${counted(uses, 'use')} of Qt in ${counted(files, 'file')} (${counted(lines, 'line')})${forms > 0 ? `, and ${counted(forms, 'form')}` : ''}.`,
      this.packages.size === 0 && uses === 0 && files > 0 && 'None of the files imports a Qt binding.',
      layer && `Looked through ${layer.label}, and left out what ${layer.version} smooths over.`,
      unknownReceivers > 0 &&
        `Not judged: ${counted(unknownReceivers, 'attribute')} of an unknown receiver, whose class cannot be told.`,
      unreadUses > 0 &&
        `Not judged: ${counted(unreadUses, 'use')} of modules whose members are not in the data (${listed(this.unreadModules)}).`,
      ...ports.map(
        ({ target, unknown: keys }) =>
          keys.size > 0 && `Not judged: the data on ${target.column.label} does not cover ${listed(keys)}.`,
      ),
      others.length > 0 && `Not judged: what is imported from ${listed(others)}.`,
      this.broken.length > 0 && `Checked in part, because of a syntax error: ${listed(this.broken)}.`,
      this.skipped.length > 0 && `Not checked, because they cannot be read: ${listed(this.skipped)}.`,
      ignored > 0 && `Left out by ignore comments: ${counted(ignored, 'finding')}.`,
    ];
    return {
      counts: {
        ...this.counts,
        unknownSymbols: unknown.size,
        brokenFiles: this.broken.length,
        skippedFiles: this.skipped.length,
      },
      notes: notes.filter((note) => typeof note === 'string'),
    };
  }
}
