import { concatenate } from '../../formats/stream/source';

/** The signature and the header chunk, after which text chunks may stand. */
const HEADER_LENGTH = 33;

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

function textChunk(keyword: string, text: string): Uint8Array {
  // iTXt: keyword, no compression, no language, no translated keyword, then UTF-8.
  const body = new TextEncoder().encode(`iTXt${keyword}\0\0\0\0\0${text}`);
  const chunk = new Uint8Array(body.length + 8);
  chunk.set(body, 4);
  new DataView(chunk.buffer).setUint32(0, body.length - 4);
  new DataView(chunk.buffer).setInt32(body.length + 4, crc32(body));
  return chunk;
}

/** The PNG of a data URL, with notes that image viewers show as its properties. */
export function annotatedPng(dataUrl: string, notes: Record<string, string>): Uint8Array {
  const png = Uint8Array.from(atob(dataUrl.split(',')[1]), (character) => character.charCodeAt(0));
  return concatenate([
    png.subarray(0, HEADER_LENGTH),
    ...Object.entries(notes).map(([keyword, text]) => textChunk(keyword, text)),
    png.subarray(HEADER_LENGTH),
  ]);
}
