// The first step of every script. It keeps to CommonJS and ES2015, so that an old Node can run it too.
'use strict';

const range = require('../../package.json').engines.node;

/** @param {string} version */
const numbersOf = (version) => (version.match(/\d+/g) || []).map(Number);

/** @param {string} part Either ^x.y.0 or >=x.y.0. */
function isMet(part) {
  const least = numbersOf(part);
  const own = numbersOf(process.versions.node);
  return own[0] === least[0] ? own[1] >= least[1] : own[0] > least[0] && part[0] === '>';
}

/** @param {string} part */
function inWords(part) {
  const least = numbersOf(part);
  return part[0] === '>' ? `${least[0]} and later` : `${least[0]} (from ${least[0]}.${least[1]})`;
}

const parts = range.split(' || ');
if (!parts.some(isMet)) {
  const supported = parts.map(inWords).join(', ');
  const cause = `Gelscope builds on Node ${supported}, but this is Node ${process.versions.node}.`;
  console.error(`${cause} Change Node, and run the command again.`);
  process.exit(1);
}
