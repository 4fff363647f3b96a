// Checks and fixes a piece of code in memory.
import { apisOf, checkText, type Route } from '../../src/check/core.ts';
import { fixedText } from '../../src/check/fix/text.ts';
import { bundledRoute } from '../../src/check/index.ts';
import { createReport } from '../../src/report/report.ts';

const routes = new Map<string, Route>();

export function routeOf(from, to): Route {
  routes.set(`${from} ${to}`, routes.get(`${from} ${to}`) ?? bundledRoute(from, [to]));
  return routes.get(`${from} ${to}`)!;
}

/** Code without an import of Qt gets star imports, which the results leave out. */
export function onRoute(from, to, isAboutPackage = false) {
  const packages = () => apisOf(routeOf(from, to)).map(({ packageName }) => packageName);
  const prelude = (code: string, name = packages()[0]) =>
    /(?:import|from) (?:Py|qtpy)/.test(code)
      ? ''
      : ['QtCore', 'QtGui', 'QtWidgets'].map((module) => `from ${name}.${module} import *\n`).join('');
  const findings = (code: string) => createReport(checkText(prelude(code) + code, routeOf(from, to))).findings;
  return {
    findings,
    found: (code: string) =>
      findings(code)
        .filter(({ key, subject }) => isAboutPackage || subject || key !== packages()[0])
        .map(({ severity, rule, key }) => `${severity} ${rule} ${key}`)
        .join('; '),
    fixed: (code: string, unsafe = false) =>
      fixedText(prelude(code) + code, routeOf(from, to), unsafe).text.replace(prelude(code, packages().at(-1)), ''),
    /** The code with the package's new name, and no other change. */
    unchanged: (code: string) =>
      isAboutPackage ? code : code.replace(new RegExp(`(?<=import |from )${packages()[0]}`, 'g'), packages().at(-1)!),
  };
}
