// Type-checks the .astro files of the project in the working folder, which `tsc` does not read.
// Astro's checker needs an API that TypeScript 7 lacks, so the lock file gives it an older TypeScript of its own.
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { AstroCheck } from '@astrojs/language-server';

const fileNames = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.astro'))
  .map((path) => resolve('src', path));

const checker = new AstroCheck(process.cwd(), undefined, 'tsconfig.json');
const { fileChecked, errors, warnings } = await checker.lint({ fileNames, logErrors: { level: 'warning' } });
console.log(`${fileChecked} templates: ${errors} errors, ${warnings} warnings`);
process.exitCode = errors + warnings > 0 ? 1 : 0;
