import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { InputError } from '../base/input-error';
import { wholeNumber } from './options';
import { createStaticServer } from './static-server';

const USUAL_PORT = 4730;
const HOST = '127.0.0.1';

async function serve({ port, open }: { port?: number; open: boolean }): Promise<void> {
  // The built command sits beside the built page.
  const server = createStaticServer(fileURLToPath(new URL(/* @vite-ignore */ '../page', import.meta.url)));
  try {
    await once(server.listen(port ?? USUAL_PORT, HOST), 'listening');
  } catch (error) {
    const reason = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'is in use' : 'cannot be opened';
    if (port !== undefined) throw new InputError(`Port ${port} ${reason}. Choose another with --port.`);
    await once(server.listen(0, HOST), 'listening');
  }
  const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  console.log(`Gelscope is at ${address} (Ctrl-C stops it)`);
  if (!open) return;
  const explain = (): void => console.error('No browser could be opened; visit the address above.');
  const { default: openBrowser } = await import('open');
  await openBrowser(address).then((browser) => browser.on('error', explain), explain);
}

export const serveCommand = new Command('serve')
  .description('serve the page on 127.0.0.1')
  .option('--port <n>', `the port (default: ${USUAL_PORT}, or any free one)`, wholeNumber(0, 65535))
  .option('--no-open', 'do not open a browser')
  .action(serve);
