const CENTRED_TITLE = /<h1 align=["']?center["']?>/;
const SUMMARY_HEADING =
  /<h3>((?:Static |Reimplemented )?(?:Public|Protected|Private) \w+|Properties|Signals|Related Non-Members|Macros|Types|Functions|Variables|Classes|Namespaces|Additional Inherited Members)<\/h3>/g;
const ROW = /<li><div class=["']fn["'] ?(?:\/>|><\/div>)/g;
const VALUE_TABLE = /<table [^<>]{0,200}>(?=\s{0,9}<tr[^<>]{0,80}><th[^<>]{0,80}>Constant<\/th>)/g;

/** Qt 4.0 to 4.6 mark the parts of a page by their looks. This gives them the names that later pages have. */
export function withoutClassicMarkup(html: string): string {
  if (!/<title>\s{0,9}Qt 4\.[0-6]\b/.test(html.slice(0, 2000))) return html;
  return html
    .replace(CENTRED_TITLE, '<h1 class="title">')
    .replace(SUMMARY_HEADING, '<h2>$1</h2>')
    .replace(ROW, '<li class="fn">')
    .replace(VALUE_TABLE, '<table class="valuelist">')
    .replace('<p>Inherits <', '<p>Inherits: <');
}
