import { usesFixedWindow } from '../../settings/analysis-parameters';
import { changesFromDefaults, DEFAULTS, keysOf, type Key, type Settings } from '../../settings/settings';

const SHELL_KEYS: Key[] = ['qMax', 'shells', 'vectorsPerShell'];

/** Warnings that name each setting that was changed and has no bearing on an imported run. */
export function unusedSettings(stated: Partial<Settings>, hasOwnVectors: boolean): string[] {
  const reasonFor = (key: Key): string | undefined => {
    if (key === 'convention' || key === 'correlator' || key === 'measureCurrents') return undefined;
    if (SHELL_KEYS.includes(key))
      return hasOwnVectors ? 'Chosen q-vectors take the place of shells.' : undefined;
    if (key === 'window')
      return stated.measureCurrents || usesFixedWindow({ ...DEFAULTS, ...stated })
        ? undefined
        : 'It needs correlator=window.';
    if (key === 'discard') return 'It is for a live run: to skip frames, choose the first (--first).';
    if (key === 'sampleEvery') return 'It is for a live run: to thin frames, choose a stride (--stride).';
    return 'An imported run is analysed as it is.';
  };
  const byReason = new Map<string, Key[]>();
  for (const key of keysOf(changesFromDefaults(stated))) {
    const reason = reasonFor(key);
    if (reason) byReason.set(reason, [...(byReason.get(reason) ?? []), key]);
  }
  return [...byReason].map(
    ([reason, keys]) =>
      `The ${keys.length === 1 ? `setting ${keys[0]} does` : `settings ${keys.join(', ')} do`} not apply here. ${reason}`,
  );
}
