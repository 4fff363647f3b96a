export const STYLES = `
:root {
  color-scheme: light dark;
  --muted: light-dark(#586267, #9ea9ac);
  --line: light-dark(#e2dfd5, #2d363a);
  --accent: light-dark(#0a6660, #6fd0c2);
  --error: light-dark(#a22c22, #f5a097);
  --warning: light-dark(#7d4b00, #f2c573);
  background: light-dark(#fcfbf8, #14181a);
  color: light-dark(#1c2326, #e4e7e4);
  font: 0.9375rem/1.5 system-ui, sans-serif;
  accent-color: var(--accent);
}
main { max-width: 62rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
h1 { margin: 0 0 0.75rem; font: 600 1.75rem/1.2 Charter, Cambria, Georgia, serif; }
h2 { margin: 0; padding: 1.5rem 0 0.25rem; font-size: 1.1rem; }
p { margin: 0.15rem 0; }
code { font: 0.9em ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
small, .kicker, .remarks, .reason, .info > b { color: var(--muted); font-weight: 400; }
.verdict { font-size: 1.1rem; }
.failed, .error > b { color: var(--error); }
.warning > b { color: var(--warning); }
.passed, .advice { color: var(--accent); }
.advice::before { content: "→ "; }
fieldset { display: flex; flex-wrap: wrap; gap: 0.5rem 1.25rem; margin: 1.5rem 0 0.5rem; padding: 0; border: 0; }
legend { float: left; padding: 0; font-weight: 600; }
table { width: 100%; border-collapse: collapse; font-size: 0.875rem; }
th, td { padding: 0.3rem 1rem 0.3rem 0; border-bottom: 1px solid var(--line); text-align: left; }
th, .count { white-space: nowrap; }
.count { text-align: right; font-variant-numeric: tabular-nums; }
details { margin-top: 1rem; }
li details { margin-top: 0.25rem; }
li summary, a { color: var(--accent); cursor: pointer; }
ol li { padding: 0.25rem 0; }
section { content-visibility: auto; contain-intrinsic-size: auto 12rem; }
section ul { margin: 0; padding: 0; }
section li { display: grid; grid-template-columns: 5rem 1fr; padding: 0.45rem 0; border-top: 1px solid var(--line); }
section li > b { font-size: 0.8125rem; line-height: 1.9; }
section div > code { font-weight: 600; }
@media (width < 40rem) {
  .reason { display: none; }
  th, td { padding-right: 0.4rem; }
  section li { grid-template-columns: 1fr; }
}
`;

/** Shows a finding, and its section, only while the boxes whose ids are its two classes are both checked. */
export function filterStyles(pairs: readonly (readonly [string, string])[]): string {
  const shown = pairs.map(([a, b]) => {
    const checked = `main:has(#${a}:checked):has(#${b}:checked)`;
    return `${checked} section:has(.${a}.${b}) { display: block; }\n${checked} .${a}.${b} { display: grid; }\n`;
  });
  return `@supports selector(:has(a)) {\nsection, section li { display: none; }\n${shown.join('')}}\n`;
}
