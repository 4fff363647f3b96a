import { defineConfig } from 'astro/config';

// `qt-rosetta build` runs Astro on a temporary copy of the site, and adds `base` and `site`.
export default defineConfig({
  srcDir: 'src/site',
  publicDir: 'src/site/public',
  trailingSlash: 'always',
  scopedStyleStrategy: 'class',
  build: { assets: 'assets', inlineStylesheets: 'never' },
  markdown: { syntaxHighlight: false },
  integrations: [
    {
      name: 'quick-server-build',
      // The code that renders the pages runs once and is thrown away, so leaving out its unused parts gains nothing.
      hooks: {
        'astro:build:setup': ({ target, updateConfig }) => {
          if (target === 'server') updateConfig({ build: { rollupOptions: { treeshake: false } } });
        },
      },
    },
  ],
  vite: {
    // One style sheet, fetched once for the whole site.
    build: { cssCodeSplit: false, assetsInlineLimit: 0 },
    worker: { format: 'es' },
  },
});
