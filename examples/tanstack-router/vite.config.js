import { defineConfig } from 'vite';

const bundle = (name) => ({
  build: {
    outDir: `dist/${name}`,
    rolldownOptions: { input: `src/${name}.jsx`, output: { entryFileNames: '[name].js' } },
  },
});

export default defineConfig({ environments: { client: bundle('client'), ssr: bundle('render') } });
