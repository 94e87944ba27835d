import { strToU8, Zip, ZipDeflate } from 'fflate';

/** Compresses piece by piece, so that only the zip itself is ever held. */
export function zipFiles(files: Iterable<[path: string, pieces: Iterable<string>]>): Blob {
  const parts: Blob[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    parts.push(new Blob([chunk as BlobPart]));
  });
  for (const [path, pieces] of files) {
    const file = new ZipDeflate(path, { level: 3 });
    zip.add(file);
    for (const piece of pieces) file.push(strToU8(piece));
    file.push(new Uint8Array(), true);
  }
  zip.end();
  return new Blob(parts);
}
