/** Messages name the command line's flags in brackets. The page has fields in their place. */
export function withoutFlags(message: string): string {
  return message.replace(/ \(--[a-z][^)]*\)/g, '');
}
