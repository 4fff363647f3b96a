import { relative, resolve, sep } from 'node:path';
import { createReport, type ReportOptions, type Survey } from '../report/report.ts';
import type { ColumnId } from '../schema/columns.ts';
import type { Report } from '../schema/report.ts';
import { repositoryOf } from '../store/repository.ts';
import { checkProject, type Route } from './core.ts';
import { corePath, openProject } from './disk.ts';
import { withSlashes } from './files.ts';
import { fixedText } from './fix/text.ts';
import { bundledRoute, openRoute } from './route.ts';

export { bundledRoute, openRoute };

export interface CheckOptions {
  /** The binding that the code is written for. */
  from: ColumnId;
  to: readonly ColumnId[];
  /** Told of each file that cannot be read, or only in part. */
  onWarning?: (message: string) => void;
}

/** The same with any sources: columns, releases such as `pyside6@6.5`, snapshots, stubs or wheels. */
export interface CheckSourcesOptions extends Omit<CheckOptions, 'from' | 'to'> {
  from: string;
  to: readonly string[];
}

export type CodeOptions = (CheckOptions | (Pick<CheckOptions, 'onWarning'> & { route: Route })) & {
  /** By path, texts that stand in for the files. */
  texts?: ReadonlyMap<string, string>;
  /** Only these files are judged, though all are read. */
  only?: readonly string[];
};

/** Reads the Python code and the forms in some files and folders, and finds what each target would change. */
export function checkCode(paths: readonly string[], options: CodeOptions): Survey {
  const route = 'route' in options ? options.route : bundledRoute(options.from, options.to);
  const project = openProject(paths, options.texts);
  const { skipped, ...survey } = checkProject(project, route, {
    nameOf: (path) => withSlashes(relative('.', path)),
    only: options.only?.map(corePath),
    onWarning: options.onWarning,
  });
  const isInside = (file: string): boolean =>
    paths.some((path) => `${resolve(file)}${sep}`.startsWith(resolve(path) + sep));
  return {
    ...survey,
    workingFolder: withSlashes(relative(repositoryOf(process.cwd()) ?? '.', '.')) || undefined,
    covers: ({ file, target }) =>
      file !== undefined && isInside(file) && !skipped.includes(file) && route.to.some(({ id }) => id === target),
  };
}

const bundledRoutes = new Map<string, Route>();

/** A text with its fixes made. `unsafe` adds those that may change what it does. */
export function fixText(
  text: string,
  { from, to, unsafe }: { from: ColumnId; to: ColumnId; unsafe?: boolean },
): string {
  const route = bundledRoutes.get(`${from} ${to}`) ?? bundledRoute(from, [to]);
  bundledRoutes.set(`${from} ${to}`, route);
  return fixedText(text, route, unsafe).text;
}

/** The same as a report, with filters and a baseline applied. */
export function check(paths: readonly string[], options: CheckOptions & ReportOptions): Report {
  return createReport(checkCode(paths, options), options);
}

/** `check` for any sources. It is asynchronous because some must first be read. */
export async function checkSources(
  paths: readonly string[],
  options: CheckSourcesOptions & ReportOptions,
): Promise<Report> {
  const route = await openRoute(options.from, options.to);
  return createReport(checkCode(paths, { route, onWarning: options.onWarning }), options);
}
