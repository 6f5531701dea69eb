import { defineConfig } from 'vite';

// One module with no imports, so that Node and a page without a bundler both load it as it is.
export default defineConfig({
  publicDir: false,
  build: {
    lib: { entry: 'src/mesh/index.ts', formats: ['es'], fileName: 'index' },
    outDir: 'dist/lib',
    license: { fileName: 'licenses.md' },
    target: 'es2023',
    minify: false,
    rolldownOptions: { output: { codeSplitting: false } },
  },
});
