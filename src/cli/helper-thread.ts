import { parentPort } from 'node:worker_threads';
import { assist } from '../simulation/crew';

parentPort!.on('message', assist);
