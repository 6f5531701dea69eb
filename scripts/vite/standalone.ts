import { createHash } from 'node:crypto';
import react from '@vitejs/plugin-react';
import { build, type Plugin, type Rolldown } from 'vite';
import { sceneElement, TEMPLATE_NAME } from '../../src/app/storage/standaloneTemplate.ts';
import { offlinePolicy, withPolicy } from './contentPolicy.ts';

/** The app as one script and one style sheet, with its worker and fonts inside them. */
async function buildInOnePiece(root: string): Promise<Record<string, string>> {
  const { output } = (await build({
    configFile: false,
    root,
    mode: 'standalone',
    base: './',
    logLevel: 'error',
    publicDir: false,
    plugins: [react()],
    resolve: { alias: [{ find: /^\.\/spawn\.ts$/, replacement: './spawnInline.ts' }] },
    // Chromium starts no module worker from a page on disk.
    worker: { format: 'iife' },
    build: {
      write: false,
      assetsInlineLimit: () => true,
      cssCodeSplit: false,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: { output: { codeSplitting: false } },
    },
  })) as Rolldown.RolldownOutput;
  const kinds = output.map(({ fileName }) => fileName.replace(/.*\./, ''));
  if (kinds.toSorted().join() !== 'css,html,js')
    throw new Error(`The offline page cannot hold these files: ${output.map(({ fileName }) => fileName).join(', ')}.`);
  return Object.fromEntries(
    output.map((file, at) => [kinds[at], file.type === 'chunk' ? file.code : Buffer.from(file.source).toString()]),
  );
}

/** The same script, with nothing in it that an HTML parser would act on or alter. */
function inlinable(script: string): string {
  return script
    .replace(/<(?=\/script|!--)/gi, '\\x3C')
    .replaceAll('\0', '\\x00')
    .replace(/\r\n?/g, '\n');
}

async function buildTemplate(root: string): Promise<string> {
  const { html, css, js } = await buildInOnePiece(root);
  const script = inlinable(js);
  const policy = offlinePolicy(createHash('sha256').update(script).digest('base64'));
  return withPolicy(html, policy)
    .replace(/\s*<script[^>]* src=[^>]*><\/script>/, '')
    .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${css}</style>`)
    .replace(/<\/body>/, (end) => `${sceneElement.join('')}\n<script type="module">${script}</script>\n${end}`);
}

/** Adds to the built site the template of the offline page, which the app fetches when the user exports one. */
export function standalone(): Plugin {
  let root = '';
  return {
    name: 'standalone',
    apply: 'build',
    configResolved(config) {
      root = config.root;
    },
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: TEMPLATE_NAME, source: await buildTemplate(root) });
    },
  };
}
