// Node reserves 10 GB of addresses for each WebAssembly memory, which a cluster's `ulimit -v` forbids.
// This is plain JavaScript because the build runs it too.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';

const FLAG = '--disable-wasm-trap-handler';
/** Bytes that hold all the memories of a study, even at 10 GB each. */
const PLENTY = 256e9;
/** Bytes that Node and two worker threads take for themselves. */
const NODE_ITSELF = 2e9;
/** A study holds about six memories, and its JavaScript needs the rest. */
const SHARES = 10;
const PAGE = 2 ** 16;
/** @type {NodeJS.Signals[]} */
const PASSED_ON = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];
/** How Node dies when it cannot allocate. */
const CRASHES = ['SIGABRT', 'SIGTRAP', 'SIGSEGV'];

/** Only Linux enforces a limit. */
const limits = existsSync('/proc/self/limits') ? readFileSync('/proc/self/limits', 'utf8') : '';
const limit = Number(/^Max address space +(\d+)/m.exec(limits)?.[1] ?? Infinity);
/** Whether the limit leaves room for only two worker threads. */
export const isTight = limit < PLENTY && process.allowedNodeEnvironmentFlags.has(FLAG);
const tooLow = `The ${(limit / 1e9).toFixed(1)} GB of memory that ulimit -v allows is too little for this. Raise the limit.`;
const options = process.env.NODE_OPTIONS ?? '';

/** Runs this program again with the flag, and ends as that run ends. */
async function relaunch() {
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    stdio: 'inherit',
    // By default, glibc reserves another 64 MB for each thread.
    env: { MALLOC_ARENA_MAX: '1', ...process.env, NODE_OPTIONS: `${options} ${FLAG}` },
  });
  for (const name of PASSED_ON) process.on(name, () => child.kill(name));
  await new Promise((_never, reject) => {
    child.on('error', reject).on('exit', (code, signal) => {
      if (signal && CRASHES.includes(signal)) console.error(`gelscope: ${tooLow}`);
      else if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
      process.exit(code ?? 1);
    });
  });
}

/** Even with the flag, each memory reserves all it can, up to 4 GB, and might leave JavaScript none. */
function shareAddresses() {
  const pages = Math.floor((limit - NODE_ITSELF) / SHARES / PAGE);
  if (pages < 2 ** 16) setFlagsFromString(`--wasm-max-mem-pages=${Math.max(pages, 1024)}`);
}

/** Call this before any WebAssembly is loaded. It does nothing unless the limit is tight. */
export async function fitAddressLimit() {
  if (!isTight) return;
  if (options.includes(FLAG) || process.execArgv.includes(FLAG)) shareAddresses();
  else await relaunch();
}

/** Names the limit, if that is what `message` comes from. A kernel that cannot grow says "unreachable". @param {string} message */
export function blameLimit(message) {
  return isTight && /^unreachable$|allocation failed|out of memory/i.test(message) ? tooLow : message;
}
