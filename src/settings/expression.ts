import { parseDecimal } from '../base/decimal';
import { InputError, quote } from '../base/input-error';

const MAX_LENGTH = 200;
const NAMES = new Set(['pi', 'e', 'sqrt', 'exp', 'log', 'log10', 'abs', 'sin', 'cos', 'tan', 'round']);
const NODES = new Set(['ConstantNode', 'OperatorNode', 'ParenthesisNode', 'FunctionNode']);

/** The value of arithmetic such as `2pi/100`. Nothing but numbers, operators and `NAMES` is evaluated. */
export async function evaluateExpression(text: string): Promise<number> {
  const plain = parseDecimal(text);
  if (!Number.isNaN(plain)) return plain;
  if (text.includes(','))
    throw new InputError(`${quote(text)} has a comma: write decimals with a point, and no separators.`);
  const refusal = new InputError(`${quote(text)} is not a number or an expression such as 2pi/100.`);
  if (text.length > MAX_LENGTH || /[^\w\s.+\-−*×/^()π]/.test(text)) throw refusal;
  const { isSymbolNode, parse } = await import('mathjs/number');
  let value: unknown;
  try {
    const tree = parse(
      text
        .replaceAll('π', ' pi ')
        .replaceAll('−', '-')
        .replaceAll('×', '*')
        .replace(/\bln\b/g, 'log'),
    );
    const foreign = tree.filter((node) =>
      isSymbolNode(node) ? !NAMES.has(node.name) : !NODES.has(node.type),
    );
    value = foreign.length === 0 && tree.evaluate();
  } catch {
    throw refusal;
  }
  if (typeof value !== 'number' || !Number.isFinite(value)) throw refusal;
  return value;
}
