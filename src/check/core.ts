// `check` without the disk: texts and a model in, findings out. It runs in a browser too, after `provideWasm`.
import { bindingOfPackage } from '../bindings/python/traits.ts';
import type { Survey } from '../report/report.ts';
import { UserError } from '../schema/errors.ts';
import type { Finding } from '../schema/report.ts';
import { findingsIn } from './findings.ts';
import { judgeForm } from './forms/judge.ts';
import { Api } from './infer/api.ts';
import { Catalogue, type Route } from './infer/catalogue.ts';
import { Inference } from './infer/inference.ts';
import { attempt, isForm, Project } from './project.ts';
import { Port } from './subjects/port.ts';
import { Tally } from './tally.ts';

export { grammarFile, provideWasm, RUNTIME_FILE } from '../util/tree-sitter/parser.ts';
export type { CheckModel, Route } from './infer/catalogue.ts';
export { type Files, Project } from './project.ts';

export interface Settings {
  /** How findings name a file. */
  nameOf?(path: string): string;
  /** Only these of the project's files are judged. */
  only?: readonly string[] | undefined;
  /** Told of each file that cannot be read, or only in part. */
  onWarning?: ((message: string) => void) | undefined;
}

export interface Checked extends Survey {
  /** The files that were not read at all. */
  skipped: string[];
}

const apisByRoute = new WeakMap<Route, [Api, ...Api[]]>();

/** The source's, then each other column's. They remember what they unpack, for the next run on the same route. */
export function apisOf(route: Route): [Api, ...Api[]] {
  const known = apisByRoute.get(route);
  if (known) return known;
  const catalogue = new Catalogue(route);
  const columns = new Map([route.from, ...route.to].map((column) => [column.id, column]));
  apisByRoute.set(route, [...columns.values()].map((column) => new Api(column, catalogue)) as [Api, ...Api[]]);
  return apisOf(route);
}

/** A wrong `--from` would find nothing, and so pass. */
function refuseOtherBinding({ packages, counts }: Tally, apis: readonly Api[]): void {
  if (packages.size === 0 || counts.uses > 0 || apis.some(({ packageName }) => packages.has(packageName))) return;
  const found = [...packages].sort();
  const column = found.map(bindingOfPackage).find(Boolean);
  const hint = column ? `Did you mean --from ${column}?` : 'check does not look through such a layer.';
  throw new UserError(
    `Nothing to check: the code imports ${found.join(' and ')}, not ${apis[0]?.packageName}. ${hint}`,
  );
}

class Run {
  readonly tally = new Tally();

  constructor(
    private readonly project: Project,
    private readonly ports: readonly Port[],
    private readonly onWarning: Settings['onWarning'],
  ) {}

  /** Silence on a file that was not read would pass for a clean result. */
  private unchecked(file: string, subject: string, message: string, line = 1): Finding[] {
    const finding = { rule: 'unchecked', key: 'file', subject, severity: 'error', message } as const;
    return this.ports.map(({ target }) => ({
      ...finding,
      target: target.column.id,
      file,
      line,
      column: 1,
      endLine: line,
      endColumn: 1,
    }));
  }

  private skip(file: string, problem: string): Finding[] {
    this.tally.skipped.push(file);
    this.onWarning?.(`${file} was not checked: ${problem}.`);
    return this.unchecked(file, 'unread', `This file was not checked: ${problem}.`);
  }

  script(path: string, file: string): Finding[] {
    const script = this.project.read(path);
    if ('problem' in script) return this.skip(file, script.problem);
    const found = attempt(() => findingsIn(script, file, this.ports, this.tally));
    if ('problem' in found) return this.skip(file, found.problem);
    this.tally.counts.files++;
    this.tally.counts.lines += script.lineCount;
    const { brokenAt } = script;
    if (brokenAt === undefined) return found;
    this.tally.broken.push(file);
    this.onWarning?.(`${file}:${brokenAt} has a syntax error; uses near it may have been missed.`);
    if (script.isIgnored(brokenAt, 'unchecked')) return found;
    return [
      ...this.unchecked(file, 'syntax', 'This file has a syntax error here, so it was checked only in part.', brokenAt),
      ...found,
    ];
  }

  form(path: string, file: string): Finding[] {
    const form = this.project.form(path);
    if ('problem' in form) return this.skip(file, form.problem);
    if (form.objects.length > 0) this.tally.counts.forms++;
    return this.ports.flatMap(({ source, target }) =>
      judgeForm(form, source, target).map(({ start, end, ...finding }) => {
        const { line: endLine, column: endColumn } = form.placeOf(end);
        return { ...finding, target: target.column.id, file, ...form.placeOf(start), endLine, endColumn };
      }),
    );
  }
}

export function checkProject(
  project: Project,
  route: Route,
  { nameOf = (path) => path, only, onWarning }: Settings = {},
): Checked {
  if (route.to.length === 0) throw new UserError('Nothing to check: no target was given.');
  const apis = apisOf(route);
  const inference = new Inference(apis, project);
  const targets = apis.filter(({ column }) => route.to.some(({ id }) => id === column.id));
  const ports = targets.map((target) => new Port(inference, target));
  const run = new Run(project, ports, onWarning);
  const findings = (only ?? project.paths).flatMap((path) =>
    isForm(path) ? run.form(path, nameOf(path)) : run.script(path, nameOf(path)),
  );
  if (!only && !inference.modules.imported.layer) refuseOtherBinding(run.tally, apis);
  const { skipped } = run.tally;
  return {
    command: 'check',
    from: route.from,
    to: targets.map(({ column }) => column),
    findings,
    ...run.tally.summary(ports),
    skipped,
  };
}

/** Checks one text, as a file of that name: Python, or a form if the name ends in `.ui`. */
export function checkText(text: string, route: Route, name = 'code.py'): Survey {
  const path = `/${name}`;
  const project = new Project({ read: () => text, exists: (each) => each === path }, [path]);
  return checkProject(project, route, { nameOf: () => name });
}
