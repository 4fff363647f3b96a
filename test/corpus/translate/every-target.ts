// Measures the topic `translate-programs` of docs/accuracy.md. It needs `npm run probe -- setup`.
import { TRANSLATED_TO } from '../../../src/translate/core.ts';
import { compareOn } from './compare.ts';

for (const to of TRANSLATED_TO) {
  const { different } = await compareOn(to);
  for (const { name, expected, actual } of different)
    console.log(`  ${name}: ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`);
}
