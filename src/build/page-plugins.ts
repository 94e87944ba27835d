import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { HtmlTagDescriptor, Plugin } from 'vite';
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

/** The entry only starts workers and imports the page's code. Naming that and its fonts lets all download at once. */
export function preloadMain(): Plugin {
  return {
    name: 'preload-main',
    apply: 'build',
    transformIndexHtml(_html, { bundle, chunk: entry }) {
      const withImports = (file: string): string[] => {
        const chunk = bundle![file];
        return chunk.type === 'chunk' && chunk !== entry ? [file, ...chunk.imports.flatMap(withImports)] : [];
      };
      const link = (file: string, attrs: object): HtmlTagDescriptor => ({
        tag: 'link',
        attrs: { ...attrs, crossorigin: true, href: `./${file}` },
        injectTo: 'head',
      });
      const scripts = [...new Set(entry!.dynamicImports.flatMap(withImports))];
      const fonts = Object.keys(bundle!).filter((file) => /inter-(latin|greek)-wght/.test(file));
      return [
        ...scripts.map((file) => link(file, { rel: 'modulepreload' })),
        ...fonts.map((file) => link(file, { rel: 'preload', as: 'font' })),
      ];
    },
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
