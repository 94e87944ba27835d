import { create } from 'zustand';

export interface Notice {
  /** A new notice replaces an older one on the same topic. */
  topic: string;
  text: string;
  details?: string[];
  action?: { label: string; run(): void };
}

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function dismissNotice(topic: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.topic !== topic) }));
}

export function notify(notice: Notice): void {
  dismissNotice(notice.topic);
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
}
