import { useCallback, useSyncExternalStore } from 'react';
import { useSetting } from '../state/settings';

export function useMediaQuery(query: string): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const media = matchMedia(query);
      media.addEventListener('change', onChange);
      return () => media.removeEventListener('change', onChange);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => matchMedia(query).matches);
}

export type Theme = 'light' | 'dark';

export function useTheme(): Theme {
  const chosen = useSetting('theme');
  const prefersDark = useMediaQuery('(prefers-color-scheme: dark)');
  return chosen === 'auto' ? (prefersDark ? 'dark' : 'light') : chosen;
}
