// The benchmarks are bundled like the product, since a test runner's module loader would slow them.
export default {
  logLevel: 'warn',
  build: {
    ssr: 'tests/bench/main.ts',
    outDir: 'node_modules/.cache/bench',
    copyPublicDir: false,
    rolldownOptions: { output: { entryFileNames: 'main.mjs' } },
  },
};
