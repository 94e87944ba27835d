import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { CLI, expectRefusal } from '../support/cli';

it('serves the built page and nothing else', async () => {
  const child = spawn(process.execPath, [CLI, '--port', '0', '--no-open']);
  onTestFinished(() => void child.kill());
  const [, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec((await once(child.stdout, 'data'))[0]);
  // Sent as written: fetch would tidy the path first.
  const ask = async (path, method = 'GET') =>
    (
      await once(request({ host: '127.0.0.1', port, path, method, agent: false }).end(), 'response')
    )[0].resume();
  const page = await ask('/?from=mail');
  expect([page.statusCode, page.headers['content-security-policy']]).toEqual([
    200,
    expect.stringContaining("default-src 'none'"),
  ]);
  for (const path of [
    '/../node/cli.js',
    '/%2e%2e/node/cli.js',
    '/assets/../../../package.json',
    '/..%5c..%5cpackage.json',
    '/assets/',
    '/%',
    '/%00',
  ]) {
    expect((await ask(path)).statusCode, path).toBe(404);
  }
  expect((await ask('/', 'PUT')).statusCode).toBe(405);
  await expectRefusal(['--port', port, '--no-open'], /is in use/);
});
