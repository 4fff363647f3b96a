import { expect, it } from 'vitest';
import { modulesOf } from '../../../src/site/view/modules.ts';
import { cpp, modelOf } from '../../model/api.ts';
import { siteOf } from './support.ts';

it('a column has a module, has its classes elsewhere, lacks it, or was not read for it', () => {
  const inModule = (module: string) => ({ module, members: [] });
  const model = modelOf(
    cpp('qt4', { QOld: inModule('QtOld') }),
    cpp('qt5', { QA: inModule('QtCore') }),
    cpp('qt6', { QA: inModule('QtCompat') }),
  );
  Object.assign(model.columns[0]!, { lacks: ['QtCompat'], unread: ['QtCore'] });
  const holdings = (name: string) =>
    modulesOf(siteOf(model))
      .find((each) => each.name === name)!
      .holdings.map(({ status, classes, otherModules }) => `${status} ${classes} ${otherModules}`.trim());
  expect(holdings('QtCompat')).toEqual(['absent 0', 'elsewhere 0 QtCore', 'present 1']);
  expect(holdings('QtCore')).toEqual(['unknown 0', 'present 1', 'elsewhere 0 QtCompat']);
});
