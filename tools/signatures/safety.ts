import { lastName } from '../../src/util/names.ts';
import { sampleOf } from '../probe/samples.ts';

/** Add-ons whose classes only hold data, but for those that load, render or play something. */
const QUIET_MODULE =
  /^Qt(?:Charts?|Graphs|DataVisualization|StateMachine|Core5Compat|Xml|3D(?:Core|Render|Extras|Animation|Input))$/;
const LOUD_CLASS = /Load|Window|Engine|Device|Aspect|Mesh$|Texture|Source|Shader|Graph$|^Q3D|Widget|Capture|Capabil/;
const ESSENTIAL_MODULE = /^Qt(?:Core|Gui|Widgets)$/;

/** Whatever its class, a function so named may reach files, processes or a network, or wait for ever. */
const LOUD_MEMBER =
  /^(?:exec|start|open|load|save|print|run|wait|quit|exit|kill|listen|bind|lookup|connectTo|system|q(?:Fatal|Install|Add|Remove|put|unset|Register|Unregister))|^(?:from|set|add|to|remove)(?:Path|File|Source|Url|Application\w*Font)/;

/** Of the classes that no sweep constructs, those that only read the fonts, as every Qt program does. */
const HARMLESS = new Set(['QFontDatabase', 'QScreen']);

/** Whether a trial may make an instance of a class, or call on it. A module stands for its free functions. */
export function isSafeClass(key: string, module: string): boolean {
  if (key === module || key === 'Qt') return ESSENTIAL_MODULE.test(module);
  if (QUIET_MODULE.test(module)) return !LOUD_CLASS.test(lastName(key));
  return HARMLESS.has(key) || sampleOf(key.split('::')[0] ?? key, module) !== undefined;
}

export function isSafeMember(name: string): boolean {
  return !LOUD_MEMBER.test(name);
}
