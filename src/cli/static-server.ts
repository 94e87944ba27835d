import { readdirSync, readFile } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { extname, join } from 'node:path';
import { CONTENT_SECURITY_POLICY, ISOLATION_HEADERS } from './security-policy';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Regular files only, so a symbolic link cannot lead out of the folder. */
function listFiles(folder: string, address: string): [address: string, path: string][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return listFiles(path, `${address}${entry.name}/`);
    return entry.isFile() ? [[address + entry.name, path]] : [];
  });
}

/** Serves the files now in `root` under `base`. A request is only ever looked up, never turned into a path. */
export function createStaticServer(root: string, base = '/'): Server {
  const files = new Map([...listFiles(root, base), [base, join(root, 'index.html')]]);
  return createServer((request, response) => {
    const refuse = (status: number, text: string): void =>
      void response.writeHead(status, { 'Content-Type': 'text/plain' }).end(text);
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'Method not allowed');
    const path = files.get((request.url ?? '').split('?')[0]);
    if (!path) return refuse(404, 'Not found');
    readFile(path, (error, body) => {
      if (error) return refuse(404, 'Not found');
      response.writeHead(200, {
        'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
        'Content-Length': body.length,
        'Cache-Control': 'no-cache',
        // Workers take their policy from the header, and not from the page.
        'Content-Security-Policy': CONTENT_SECURITY_POLICY,
        'X-Content-Type-Options': 'nosniff',
        ...ISOLATION_HEADERS,
      });
      response.end(body);
    });
  });
}
