import { expose } from 'comlink';
import { RunHost } from './run-host';

expose(new RunHost());
