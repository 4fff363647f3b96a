import modules from '../../../content/replacements/modules.json' with { type: 'json' };
import type { DroppedModule } from '../../schema/replacement.ts';

export const DROPPED_MODULES: readonly DroppedModule[] = modules;

export function droppedModule(name: string): DroppedModule | undefined {
  return DROPPED_MODULES.find(({ module }) => module === name);
}
