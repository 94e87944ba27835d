// Vite's own command, made to work under `ulimit -v`.
import { fitAddressLimit } from '../cli/address-limit.js';

await fitAddressLimit();
await import(new URL('bin/vite.js', import.meta.resolve('vite/package.json')).href);
