import { setImmediate } from 'node:timers/promises';
import { byText } from '../../util/order.ts';
import { checklistFrom, type Overview, overviewOf } from '../view/overview.ts';
import { type ChecklistItem, type Fixer, mayBeMet } from '../view/porting/checklist.ts';
import type { Site } from '../view/site.ts';
import type { ClassJob, RenderedClass } from './class-worker.ts';
import { classRenderer } from './classes.ts';

/** The classes that programs use go first, so that the checklists are made while the threads see to the others. */
export async function readClasses(
  site: Site,
  job: ClassJob,
  fix: Fixer | undefined,
): Promise<{ classes: RenderedClass[]; overview: Overview }> {
  const renderer = classRenderer(site, job);
  const render = (met: boolean): Promise<RenderedClass[]> =>
    renderer.render(site.classes.flatMap((entry) => (mayBeMet(entry) === met ? entry.key : [])));
  const withChecklists = async (): Promise<[RenderedClass[], ChecklistItem[][]]> => {
    const used = await render(true);
    const digests = used.map(({ digest }) => digest);
    const checklists = [];
    for (const route of site.routes) {
      checklists.push(checklistFrom(site, route, digests, fix));
      await setImmediate();
    }
    return [used, checklists];
  };
  try {
    const [[used, checklists], others] = await Promise.all([withChecklists(), render(false)]);
    const classes = [...used, ...others].sort((a, b) => byText(a.digest.key, b.digest.key));
    return {
      classes,
      overview: overviewOf(
        site,
        classes.map(({ digest }) => digest),
        checklists,
      ),
    };
  } finally {
    await renderer.close();
  }
}
