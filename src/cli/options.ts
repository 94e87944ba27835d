import { InvalidArgumentError, type Command } from 'commander';
import { readSettingsFile } from '../formats/settings-file';
import { parseDecimal } from '../base/decimal';
import { InputError, messageOf, quote } from '../base/input-error';
import { evaluateExpression } from '../settings/expression';
import { readLink } from '../settings/link';
import { DEFAULTS, PARAMETERS, type Settings } from '../settings/settings';
import { readKey, readValue, statedIn } from '../settings/validate';
import { fileSource } from './files';

export interface SettingsOptions {
  settings?: string;
  url?: string;
  set?: string[];
  json?: boolean;
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** An option parser for whole numbers, which may be written as 1e6. */
export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = parseDecimal(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(
      `It must be a whole number, ${most < Number.MAX_SAFE_INTEGER ? `from ${least} to ${most}` : `${least} or more`}.`,
    );
  };
}

export function withSettings(command: Command): Command {
  return command
    .option('--settings <file>', 'read settings from a JSON file')
    .option('--url <link>', 'read settings from a Gelscope link')
    .option('--set <key=value>', 'change one setting; may be repeated', collect)
    .option('--json', 'print only JSON on standard output');
}

async function readAssignment(assignment: string): Promise<Partial<Settings>> {
  const [, name, text] = /^([^=]*)=(.*)$/s.exec(assignment) ?? [];
  if (name === undefined) throw new InputError(`--set needs key=value, not ${quote(assignment)}.`);
  const key = readKey(name.trim());
  if (PARAMETERS[key].kind !== 'number') return { [key]: readValue(key, text.trim()) };
  const value = await evaluateExpression(text).catch((error: unknown) => {
    throw new InputError(`${key}: ${messageOf(error)}`);
  });
  return { [key]: readValue(key, value) };
}

/**
 * `given` is what the user gave: the file, then the link, then each --set. In `settings` the rest have
 * the defaults of the file's or the link's version.
 */
export async function readSettings(
  options: SettingsOptions,
): Promise<{ given: Partial<Settings>; settings: Settings }> {
  const { settings: path, url = '', set = [] } = options;
  const file = path === undefined ? [] : [await readSettingsFile(fileSource(path))];
  const link = readLink(url);
  if (link.problems.length) throw new InputError(`In the link: ${link.problems.join(' ')}`);
  const readings = [...file, link];
  const given = Object.assign({}, ...readings.map(statedIn), ...(await Promise.all(set.map(readAssignment))));
  return { given, settings: Object.assign({}, DEFAULTS, ...readings.map(({ values }) => values), given) };
}

export async function resolveSettings(options: SettingsOptions): Promise<Settings> {
  return (await readSettings(options)).settings;
}
