import { InputError } from '../base/input-error';
import type { FileFormat } from './file-format';
import { KNOWN_FORMATS, type FormatTable } from './known-formats';
import { refusal } from './refused';
import { requireEncoding } from './stream/encoding';
import { readHead } from './stream/head';
import type { Source } from './stream/source';
import { namingFile } from './stream/text';

/** A file's format, by its content and never its name. Throws for one that cannot be opened. */
export function sniff(source: Source, formats: FormatTable = KNOWN_FORMATS): Promise<FileFormat> {
  return namingFile(source, async () => {
    const head = await readHead(source);
    const format = formats.find(({ recognises }) => recognises(head));
    if (format?.holds === 'nothing') throw refusal(format);
    if (format) return format;
    // Any text is taken for a table, so this is either not text or blank.
    requireEncoding(head.bytes);
    throw new InputError('The file is empty.');
  });
}
