import react from '@vitejs/plugin-react';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { preloadMain, securityPolicy, serviceWorker } from './src/build/page-plugins.ts';
import { trimPlotly } from './src/build/trim-plotly.ts';
import { ISOLATION_HEADERS } from './src/cli/security-policy.ts';

const MINUTE = 60_000;

// `vite build` makes the page; `vite build --ssr` makes the command line and the library.
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  logLevel: 'warn',
  plugins: [react(), trimPlotly(), preloadMain(), securityPolicy(), serviceWorker()],
  // plotly.js's sources are written for Node's name of the global object.
  define: isSsrBuild ? {} : { global: 'globalThis' },
  server: { headers: ISOLATION_HEADERS },
  worker: {
    format: 'es',
    // An isolated page refuses a worker without the headers, as release 0.1.0's service worker keeps them in assets/.
    rolldownOptions: { output: { entryFileNames: 'assets/workers/[name]-[hash].js' } },
  },
  build: isSsrBuild
    ? {
        outDir: 'dist/node',
        copyPublicDir: false,
        rolldownOptions: {
          input: {
            index: 'src/index.ts',
            cli: 'src/cli/main.ts',
            'run-thread': 'src/cli/run-thread.ts',
            'helper-thread': 'src/cli/helper-thread.ts',
          },
          output: { chunkFileNames: '[name]-[hash].js' },
        },
      }
    : { outDir: 'dist/page', assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 },
  test: {
    // Browser tests spend much of their time waiting, so even two cores take two files at once.
    maxWorkers: Math.min(Math.max(availableParallelism() >> 1, 2), 6),
    projects: [
      {
        test: {
          name: 'unit',
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/browser', 'tests/tours', 'tests/pictures', 'tests/lammps', 'tests/validation'],
          testTimeout: 3 * MINUTE,
          hookTimeout: 3 * MINUTE,
        },
      },
      ...['browser', 'tours', 'pictures'].map((name) => ({
        test: {
          name,
          include: [`tests/${name}/*.test.ts`],
          testTimeout: 3 * MINUTE,
          hookTimeout: 2 * MINUTE,
          expect: { poll: { timeout: MINUTE / 2, interval: 100 } },
        },
      })),
      { test: { name: 'lammps', include: ['tests/lammps/*.test.ts'], testTimeout: 3 * MINUTE } },
      {
        test: {
          name: 'validation',
          include: ['tests/validation/*.test.ts'],
          testTimeout: 120 * MINUTE,
          fileParallelism: false,
        },
      },
    ],
  },
}));
