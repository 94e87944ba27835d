// Compiles each kernel/ folder to WebAssembly, as a module that holds the bytes in base 64.
// That form loads the same way in the page, in workers and in Node.
import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { fitAddressLimit } from '../cli/address-limit.js';

await fitAddressLimit();
// The compiler is itself WebAssembly, so it must load after that.
const { default: asc } = await import('assemblyscript/asc');
const { default: binaryen } = await import('assemblyscript/binaryen');
const { rotateLoops } = await import('./rotate-loops.js');

const OWNERS = ['src/simulation', 'src/analysis', 'src/formats'];
const SHARED = 'src/numerics/kernel';
const FLAGS = [
  '-O3',
  '--noAssert',
  '--runtime',
  'stub',
  '--enable',
  'simd',
  '--use',
  'abort=',
  '--uncheckedBehavior',
  'always',
  '--debug',
];
/** The one kernel that threads share. It is handed its memory, and exports its variables for them to copy. */
const THREADED = 'src/simulation';
const THREADED_FLAGS = [
  '--importMemory',
  '--zeroFilledMemory',
  '--initialMemory',
  '12',
  '--maximumMemory',
  '65536',
];
/** Warnings about 64-bit addresses and exported vectors, neither of which is used. */
const QUIET = ['--disableWarning', '201,112'];

/** @param {string} folder */
const filesIn = (folder) => readdirSync(folder).map((name) => `${folder}/${name}`);

/** @param {string} entry @param {string[]} flags @returns {Promise<Uint8Array>} */
async function compile(entry, flags) {
  /** @type {Uint8Array} */
  let binary = new Uint8Array();
  const { error, stderr } = await asc.main(
    [entry, '--outFile', 'kernel.wasm', ...FLAGS, ...flags, ...QUIET],
    {
      transforms: [/** @type {never} */ (rotateLoops)],
      writeFile(_name, contents) {
        if (typeof contents !== 'string') binary = contents;
      },
    },
  );
  if (error) throw new Error(`${entry} does not compile:\n${stderr.toString()}`);
  return binary;
}

/** @param {InstanceType<typeof binaryen.Module>} module */
function exportVariables(module) {
  for (let n = 0; n < module.getNumGlobals(); n++) {
    const { name, mutable } = binaryen.getGlobalInfo(module.getGlobalByIndex(n));
    if (mutable) module.addGlobalExport(name, `variable:${n}`);
  }
}

/** Inlines every helper that has no loop, so that a pass makes no call. @param {Uint8Array} binary @param {boolean} isThreaded */
function optimise(binary, isThreaded) {
  const module = binaryen.readBinary(binary);
  const { MVP, SIMD128, BulkMemory, BulkMemoryOpt, NontrappingFPToInt, SignExt, MutableGlobals } =
    binaryen.Features;
  module.setFeatures(
    MVP | SIMD128 | BulkMemory | BulkMemoryOpt | NontrappingFPToInt | SignExt | MutableGlobals,
  );
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setAllowInliningFunctionsWithLoops(false);
  binaryen.setAlwaysInlineMaxSize(12);
  binaryen.setFlexibleInlineMaxSize(600);
  // Data starts at byte 1024, which lets small constant offsets fold into loads and stores.
  binaryen.setLowMemoryUnused(true);
  binaryen.setDebugInfo(true);
  module.optimize();
  if (isThreaded) exportVariables(module);
  return module.emitBinary();
}

for (const owner of OWNERS) {
  const output = `${owner}/kernel.generated.ts`;
  const sources = [
    ...filesIn(`${owner}/kernel`),
    ...filesIn(SHARED),
    'src/build/kernels.js',
    'src/build/rotate-loops.js',
  ];
  const builtAt = existsSync(output) ? statSync(output).mtimeMs : 0;
  if (sources.every((source) => statSync(source).mtimeMs < builtAt)) continue;
  const isThreaded = owner === THREADED;
  const bytes = optimise(
    await compile(`${owner}/kernel/index.ts`, isThreaded ? THREADED_FLAGS : []),
    isThreaded,
  );
  writeFileSync(output, `export default '${Buffer.from(bytes).toString('base64')}' as string;\n`);
}
