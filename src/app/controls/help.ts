import type { DOMAttributes } from 'react';
import { create } from 'zustand';

/** The sentence at the foot of the sidebar, on the control under the pointer or in focus. */
export const useHelp = create<{ name?: string; help?: string }>(() => ({}));

export function showsHelp(name: string, help: string): DOMAttributes<HTMLElement> {
  const show = (): void => useHelp.setState({ name, help });
  return { onPointerEnter: show, onFocus: show };
}
