// A stored format starts at version 1, and each of its migrations makes the next version.
import { InputError, messageOf, quote } from './input-error';

/** Takes what one version stored, not yet validated, to what the next would have stored. */
export type Migration<Stored> = (stored: Stored) => Stored;

export interface StoredFormat<Stored> {
  /** For messages. */
  name: string;
  /** From version 1 to 2, from 2 to 3, and so on. A released one is never changed or removed. */
  migrations: readonly Migration<Stored>[];
}

export function currentVersion({ migrations }: { migrations: readonly unknown[] }): number {
  return migrations.length + 1;
}

/** What was stored at `version`, as the current version would store it. */
export function migrate<Stored>(stored: Stored, version: unknown, format: StoredFormat<Stored>): Stored {
  const { name, migrations } = format;
  if (version === undefined) throw new InputError(`This ${name} does not say which format version it has.`);
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    const spelled = typeof version === 'number' ? String(version) : JSON.stringify(version);
    throw new InputError(`This ${name} has ${quote(spelled)} as its format, which is not a version number.`);
  }
  if (version > currentVersion(format)) {
    throw new InputError(
      `This ${name} has format ${version}, from a newer Gelscope. This one reads up to format ${currentVersion(format)}: update it.`,
    );
  }
  return migrations.slice(version - 1).reduce((older, migration, done) => {
    try {
      return migration(older);
    } catch (error) {
      const cause = messageOf(error).replace(/\s+/g, ' ').replace(/\.$/, '');
      throw new InputError(
        `This ${name} could not be brought from format ${version + done} to ${version + done + 1} (${cause}).`,
      );
    }
  }, stored);
}
