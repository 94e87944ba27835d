import { changesFromDefaults, SETTINGS_FORMAT, type Settings } from './settings';
import { readEntries, type Reading } from './validate';

const MAX_LINK_LENGTH = 10_000;

/** `#format=1&model=full&v=2.4`: only what differs from the defaults. */
export function toFragment(settings: Partial<Settings>): string {
  const entries = Object.entries({ format: SETTINGS_FORMAT, ...changesFromDefaults(settings) });
  // Colons and commas are legal in a fragment, and easier to read unescaped.
  const spell = (value: unknown): string =>
    encodeURIComponent(String(value)).replace(/%3A|%2C/g, decodeURIComponent);
  return `#${entries.map(([key, value]) => `${key}=${spell(value)}`).join('&')}`;
}

/** Reads a whole address, or only its fragment. */
export function readLink(link: string): Reading {
  if (link.length > MAX_LINK_LENGTH) {
    return { values: {}, problems: [`The link is longer than ${MAX_LINK_LENGTH} characters.`] };
  }
  const hash = link.indexOf('#');
  const isBareAddress = hash < 0 && link.includes('://') && !link.includes('=');
  const fragment = isBareAddress ? '' : link.slice(hash + 1).trim();
  // A plus is an exponent's sign here, and mail programs leave ampersands escaped for HTML.
  const entries = [...new URLSearchParams(fragment.replaceAll('+', '%2B').replaceAll('&amp;', '&'))];
  // The bare address is of no version: it opens on today's defaults.
  return entries.length ? readEntries(entries, 'link') : { values: {}, problems: [] };
}
