import { absent, added, bindingOnly } from './absent.ts';
import { baseMissing } from './base-missing.ts';
import { behaviour, docDefect, documentedBehaviour } from './behaviour.ts';
import { counterpart } from './counterpart.ts';
import { defaultValue } from './default-value.ts';
import { deprecated } from './deprecated.ts';
import { enumScoping } from './enum-scoping.ts';
import { keywordName } from './keyword-name.ts';
import { movedModule } from './moved-module.ts';
import { overloadMissing } from './overload-missing.ts';
import { parameterMissing } from './parameter-missing.ts';
import { parameterType } from './parameter-type.ts';
import { renamed } from './renamed.ts';
import { resultShape, resultType } from './result.ts';
import type { Rule } from './rule.ts';
import { tried } from './tried.ts';
import { unchecked } from './unchecked.ts';

export const RULES: readonly Rule[] = [
  absent,
  bindingOnly,
  added,
  movedModule,
  baseMissing,
  renamed,
  counterpart,
  enumScoping,
  ...[overloadMissing, parameterMissing, parameterType, keywordName, defaultValue, resultShape, resultType].map(tried),
  deprecated,
  behaviour,
  documentedBehaviour,
  docDefect,
  unchecked,
];
