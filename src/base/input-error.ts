/** A fault in what the user supplied. Its message is one line, fit to show as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The user's text for a message: quoted, short and on one line. */
export function quote(text: string): string {
  const plain = text.slice(0, 61).replace(/\p{Cc}+/gu, ' ');
  return `“${plain.length > 60 ? `${plain.slice(0, 60)}…` : plain}”`;
}
