import { concatenate } from '../../formats/stream/source';

/** The signature and the header chunk, after which other chunks may stand. */
const HEADER_LENGTH = 33;

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

/** `body` starts with the four letters of the chunk's type. */
function chunkOf(body: Uint8Array): Uint8Array {
  const chunk = new Uint8Array(body.length + 8);
  chunk.set(body, 4);
  new DataView(chunk.buffer).setUint32(0, body.length - 4);
  new DataView(chunk.buffer).setInt32(body.length + 4, crc32(body));
  return chunk;
}

function textChunk(keyword: string, text: string): Uint8Array {
  // iTXt: keyword, no compression, no language, no translated keyword, then UTF-8.
  return chunkOf(new TextEncoder().encode(`iTXt${keyword}\0\0\0\0\0${text}`));
}

function resolutionChunk(dpi: number): Uint8Array {
  // pHYs: pixels per unit across and down, and then 1 for the metre.
  const body = new TextEncoder().encode(`pHYs${'\0'.repeat(8)}\x01`);
  for (const at of [4, 8]) new DataView(body.buffer).setUint32(at, Math.round(dpi / 0.0254));
  return chunkOf(body);
}

/** With notes that image viewers show as its properties, and with the resolution that gives its printed size. */
export function annotatedPng(png: Uint8Array, notes: Record<string, string>, dpi: number): Uint8Array {
  const chunks = [png.subarray(0, HEADER_LENGTH), resolutionChunk(dpi)];
  chunks.push(...Object.entries(notes).map(([keyword, text]) => textChunk(keyword, text)));
  const view = new DataView(png.buffer, png.byteOffset);
  for (let at = HEADER_LENGTH; at < png.length;) {
    const chunk = png.subarray(at, (at += view.getUint32(at) + 12));
    // A browser may have stated the screen's resolution.
    if (String.fromCharCode(...chunk.subarray(4, 8)) !== 'pHYs') chunks.push(chunk);
  }
  return concatenate(chunks);
}
