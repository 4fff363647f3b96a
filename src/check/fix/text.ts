import type { Survey } from '../../report/report.ts';
import type { Finding } from '../../schema/report.ts';
import { checkText, type Route } from '../core.ts';
import { fixInPasses } from './passes.ts';

/** One text with its fixes made, and the findings that are left in it. */
export function fixedText(
  text: string,
  route: Route,
  unsafe = false,
): { text: string; left: Survey; fixedKeys: string[] } {
  const fixedKeys: string[] = [];
  const wants = ({ key }: Finding): boolean => fixedKeys.push(key) > 0;
  const { files, result } = fixInPasses((texts) => checkText([...texts.values()][0] ?? text, route), { unsafe, wants });
  return { text: [...files.values()][0]?.after ?? text, left: result, fixedKeys };
}
