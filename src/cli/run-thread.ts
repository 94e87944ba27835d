import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { RunHost } from '../workers/run-host';

expose(new RunHost(), nodeEndpoint(parentPort!));
