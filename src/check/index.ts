import { relative, resolve, sep } from 'node:path';
import { openBundledModel } from '../model/bundled.ts';
import { createReport, type ReportOptions, type Survey } from '../report/report.ts';
import { type ColumnId, isColumnId } from '../schema/columns.ts';
import { UserError } from '../schema/errors.ts';
import type { Column } from '../schema/model.ts';
import type { Finding, Report } from '../schema/report.ts';
import { repositoryOf } from '../store/repository.ts';
import { unique } from '../util/collections.ts';
import { findPythonFiles, withSlashes } from './files.ts';
import { Api } from './infer/api.ts';
import { Catalogue } from './infer/catalogue.ts';
import { Inference } from './infer/inference.ts';
import { Port } from './judge/port.ts';
import { judgeScript } from './judge/script.ts';
import { usesIn } from './judge/uses.ts';
import { Project, TOO_DEEP } from './project.ts';
import type { Script } from './python/script.ts';
import { Tally } from './tally.ts';

export interface CheckOptions {
  /** The binding that the code is written for. */
  from: ColumnId;
  to: readonly ColumnId[];
  /** Told of each file that cannot be read, or only in part. */
  onWarning?: (message: string) => void;
}

function pythonColumn(id: ColumnId): Column {
  const python = openBundledModel().columns.filter(({ language }) => language === 'python');
  const column = python.find((each) => each.id === id);
  if (column) return column;
  throw new UserError(
    `check reads Python, and ${id} is not a Python binding. Use ${python.map((each) => each.id).join(', ')}.`,
  );
}

function portsFor({ from, to }: CheckOptions, project: Project): Port[] {
  const columns = unique([from, ...to]).map(pythonColumn);
  const catalogue = new Catalogue(openBundledModel(), columns);
  const apis = columns.map((column) => new Api(column, catalogue)) as [Api, ...Api[]];
  const inference = new Inference(apis, project);
  return apis.filter(({ column }) => to.includes(column.binding)).map((target) => new Port(inference, target));
}

/** A wrong `--from` would find nothing, and so pass. */
function refuseOtherBinding(tally: Tally, ports: readonly Port[]): void {
  const names = unique(ports.flatMap(({ source, target }) => [source.packageName, target.packageName]));
  if (tally.packages.size === 0 || tally.counts.uses > 0 || names.some((name) => tally.packages.has(name))) return;
  const found = [...tally.packages].sort();
  const column = found.map((name) => name.toLowerCase().replace(/^pyside$/, 'pyside1')).find(isColumnId);
  const hint = column ? `Did you mean --from ${column}?` : 'check does not look through such a layer.';
  throw new UserError(`Nothing to check: the code imports ${found.join(' and ')}, not ${names[0]}. ${hint}`);
}

function findingsIn(script: Script, file: string, ports: readonly Port[], tally: Tally): Finding[] {
  const uses = usesIn(script.sites);
  for (const use of uses) if (ports[0]) tally.add(ports[0].inference, use);
  return ports.flatMap((port) =>
    judgeScript(port, uses).flatMap(({ at, raises: _raises, ...finding }) => {
      const place = script.placeOf(at);
      if (!script.isIgnored(place.line, finding.rule))
        return [{ ...finding, target: port.target.column.id, file, ...place }];
      tally.counts.ignored++;
      return [];
    }),
  );
}

/** Reads the Python code in some files and folders, without running it, and finds what each target would change. */
export function checkCode(paths: readonly string[], options: CheckOptions): Survey {
  const project = new Project(paths);
  const ports = portsFor(options, project);
  if (!ports[0]) throw new UserError('Nothing to check: no target was given.');
  const tally = new Tally();
  const skip = (file: string, problem: string): [] => {
    tally.skipped.push(file);
    options.onWarning?.(`${file} was not checked: ${problem}.`);
    return [];
  };

  const findings = findPythonFiles(paths).flatMap((path) => {
    const file = withSlashes(relative('.', path));
    const script = project.read(path);
    if ('problem' in script) return skip(file, script.problem);
    if (script.brokenAt !== undefined) {
      tally.broken.push(file);
      options.onWarning?.(`${file}:${script.brokenAt} has a syntax error; uses near it may have been missed.`);
    }
    try {
      const found = findingsIn(script, file, ports, tally);
      tally.counts.files++;
      tally.counts.lines += script.lineCount;
      return found;
    } catch (error) {
      if (error instanceof RangeError) return skip(file, TOO_DEEP);
      throw error;
    }
  });
  if (tally.counts.files === 0)
    throw new UserError(`Nothing to check: no Python file in ${paths.join(', ')} can be read.`);
  refuseOtherBinding(tally, ports);

  const isInside = (file: string): boolean =>
    paths.some((path) => `${resolve(file)}${sep}`.startsWith(resolve(path) + sep));
  return {
    command: 'check',
    from: ports[0].source.column,
    to: ports.map(({ target }) => target.column),
    workingFolder: withSlashes(relative(repositoryOf(process.cwd()) ?? '.', '.')) || undefined,
    findings,
    ...tally.summary(ports),
    covers: ({ file, target }) =>
      file !== undefined && isInside(file) && !tally.skipped.includes(file) && options.to.some((id) => id === target),
  };
}

/** The same as a report, with filters and a baseline applied. */
export function check(paths: readonly string[], options: CheckOptions & ReportOptions): Report {
  return createReport(checkCode(paths, options), options);
}
