import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { CONTENT_SECURITY_POLICY, ISOLATION_HEADERS } from '../cli/security-policy.ts';

/** Static hosts send no headers of ours, so the policy is in the page. The development server needs inline scripts. */
export function securityPolicy(): Plugin {
  return {
    name: 'security-policy',
    apply: 'build',
    transformIndexHtml: (html) =>
      html.replace(
        '<meta name="viewport"',
        `<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />\n    $&`,
      ),
  };
}

/** Writes the service worker, with a list of the built files and a version that follows their content. */
export function serviceWorker(): Plugin {
  return {
    name: 'service-worker',
    apply: (_config, { command, isSsrBuild }) => command === 'build' && !isSsrBuild,
    writeBundle({ dir }) {
      const paths = readdirSync(dir!, { recursive: true, encoding: 'utf8' })
        .map((path) => path.replaceAll('\\', '/'))
        // Every browser that runs Gelscope takes the woff2 form of a font.
        .filter((path) => statSync(join(dir!, path)).isFile() && !/\.(ttf|woff)$/.test(path))
        .sort();
      const version = paths
        .reduce((hash, path) => hash.update(readFileSync(join(dir!, path))), createHash('sha256'))
        .digest('hex')
        .slice(0, 12);
      const files = paths.map((path) => (path === 'index.html' ? './' : path));
      const template = readFileSync('src/build/service-worker.template.js', 'utf8');
      writeFileSync(
        join(dir!, 'service-worker.js'),
        [
          `const VERSION = '${version}';`,
          `const FILES = ${JSON.stringify(files)};`,
          `const ISOLATION_HEADERS = ${JSON.stringify(ISOLATION_HEADERS)};`,
          template,
        ].join('\n'),
      );
    },
  };
}
