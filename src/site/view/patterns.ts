export { patternTitle } from '../../model/rules/patterns.ts';
