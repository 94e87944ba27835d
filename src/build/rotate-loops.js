// V8 moves a constant out of a loop only if every pass through the loop needs it. A `for` loop's last pass
// is its test alone, so V8 would work the body's constants out afresh in each round. This makes
//
//     for (start; test; step) body        into        { start; if (test) do { body; step } while (test) }
//
// so that kernels can be written with plain `for` loops.
import { BlockStatement, ContinueStatement, ForStatement, Node, Source } from 'assemblyscript';

/** @param {unknown} part @returns {part is Record<string, unknown>} */
const holdsNodes = (part) => Array.isArray(part) || (part instanceof Node && !(part instanceof Source));

/** @param {unknown} part @returns {boolean} */
function hasContinue(part) {
  return part instanceof ContinueStatement || (holdsNodes(part) && Object.values(part).some(hasContinue));
}

/** @param {unknown} part @returns {unknown} */
function rotated(part) {
  if (!holdsNodes(part)) return part;
  for (const [name, child] of Object.entries(part)) part[name] = rotated(child);
  if (!(part instanceof ForStatement) || !part.condition || !part.incrementor || hasContinue(part.body))
    return part;
  const { initializer, condition, incrementor, body, range } = part;
  const round = new BlockStatement([body, Node.createExpressionStatement(incrementor)], range);
  const loop = Node.createIfStatement(
    condition,
    Node.createDoStatement(round, condition, range),
    null,
    range,
  );
  return new BlockStatement(initializer ? [initializer, loop] : [loop], range);
}

/** A transform for the AssemblyScript compiler. */
export const rotateLoops = {
  /** @param {{ sources: Source[] }} parser */
  afterParse({ sources }) {
    for (const source of sources) if (!source.isLibrary) rotated(source.statements);
  },
};
