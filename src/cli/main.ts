#!/usr/bin/env node
import { fitAddressLimit } from './address-limit.js';

await fitAddressLimit();
// On Node 22, even importing node:http loads WebAssembly, so the commands must load after that.
await import('./program');
