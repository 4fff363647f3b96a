import { type PortingTraits, portingTraits } from '../../bindings/python/porting.ts';
import { changesBetween } from '../../model/changes.ts';
import type { ClassEntry, Difference } from '../../schema/model.ts';
import type { Finding } from '../../schema/report.ts';
import type { Fix } from '../fix/fix.ts';
import type { Api, QtSymbol } from '../infer/api.ts';
import type { Inference } from '../infer/inference.ts';
import type { Import, Range } from '../python/syntax.ts';

/** A finding before it has a file and a line. */
export interface Problem extends Omit<Finding, 'fix'> {
  at: number;
  /** By default, the end of the word or the operator at `at`. */
  end?: number | undefined;
  /** What the target raises there, so that code that expects it is not called broken. */
  raises?: 'ImportError' | 'AttributeError' | 'TypeError' | 'KeyError' | undefined;
  fix?: Fix | undefined;
  /** Imports that can go once every use of them is fixed. That is then a better fix than `fix`. */
  retires?: Import[] | undefined;
  /** Code whose own findings would give the wrong advice, and so give way to this one. */
  supersedes?: Range | undefined;
}

/** A difference of the model, and what it means on the way from the source to the target. */
export interface Change {
  difference: Difference;
  finding: Omit<Finding, 'fix'>;
  before: string;
  after: string;
}

/** The way from one column to another. */
export class Port {
  readonly source: Api;
  readonly traits: Record<'source' | 'target', PortingTraits>;
  /** The keys of used symbols of which the target's data says nothing. */
  readonly unknown = new Set<string>();
  /** By function, the shapes of the calls that gave no finding. */
  readonly soundCalls = new Map<QtSymbol, string[]>();
  private readonly changes = new Map<object, Change[]>();

  constructor(
    readonly inference: Inference,
    readonly target: Api,
  ) {
    this.source = inference.source;
    this.traits = { source: portingTraits(this.source.column), target: portingTraits(target.column) };
  }

  changesOf({ entry, row }: QtSymbol): Change[] {
    const subject = row ?? entry;
    const known = this.changes.get(subject);
    if (known) return known;
    const [from, to] = [this.source.column, this.target.column];
    const changes = subject.differences.flatMap((difference): Change[] => {
      const only = { differences: [difference] };
      const [finding] = changesBetween(row ? entry : { ...entry, ...only }, row && { ...row, ...only }, from, to);
      const valueIn = (id: string): string =>
        difference.groups.find(({ columns }) => columns.includes(id))?.value ?? '';
      const [before, after] = [valueIn(from.id), valueIn(to.id)];
      // Without a verdict of its own, a difference gives the remark on spelling that every row may have.
      const isOwn = finding && (finding.rule !== 'renamed' || difference.rule === 'renamed');
      return isOwn ? [{ difference, finding, before, after }] : [];
    });
    this.changes.set(subject, changes);
    return changes;
  }

  /** An error about a symbol, with the evidence and the cause that the model has for it. */
  error(symbol: QtSymbol, problem: Omit<Problem, 'key' | 'severity'>): Problem {
    const { entry, row } = symbol;
    const shared = this.changesOf(symbol).find(({ finding }) => finding.rule === problem.rule)?.finding;
    const evidence = shared?.evidence ?? 'documented';
    return {
      key: (row ?? entry).key,
      severity: 'error',
      evidence,
      cause: shared?.cause,
      module: entry.module,
      ...problem,
    };
  }

  /** Whether the target has a class at all. If not, that is the finding, and its members give none. */
  keeps(entry: ClassEntry): boolean {
    return entry.columns[this.target.column.id]?.status !== 'absent';
  }
}
