// What the site's worker uses of `check`. None of it needs Node.
export { fixedText } from './fix/text.ts';
