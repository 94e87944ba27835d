import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { RunHost } from '../workers/run-host';
import { startHelpers } from './start-helpers';

const host = new RunHost();
host.hireFrom(startHelpers);
expose(host, nodeEndpoint(parentPort!));
