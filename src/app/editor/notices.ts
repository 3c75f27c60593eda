import { create } from 'zustand';
import { DesignError } from '../../design/design-error.ts';

interface Notice {
  /** A newer notice on the same topic replaces the older. */
  topic: 'edit' | 'trial' | 'file' | 'storage' | 'copy' | 'ballast';
  tone: 'error' | 'info';
  title: string;
  detail?: string;
  /** It goes by itself. */
  brief?: boolean;
  action?: { label: string; run(): void };
}

const BRIEF_MILLISECONDS = 4000;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

const others = (topic: Notice['topic']) => useNotices.getState().notices.filter((notice) => notice.topic !== topic);

/** Takes a notice away, unless a newer one has replaced it. */
export function withdraw(notice: Notice): void {
  if (useNotices.getState().notices.includes(notice)) dismiss(notice.topic);
}

export function announce(notice: Notice): void {
  useNotices.setState({ notices: [...others(notice.topic), notice] });
  if (notice.brief) setTimeout(() => withdraw(notice), BRIEF_MILLISECONDS);
}

export function dismiss(topic: Notice['topic']): void {
  const notices = others(topic);
  if (notices.length < useNotices.getState().notices.length) useNotices.setState({ notices });
}

export function announceError(topic: Notice['topic'], title: string, error: unknown): void {
  if (!(error instanceof DesignError)) console.warn(error);
  announce({ topic, tone: 'error', title, detail: error instanceof Error ? error.message : String(error) });
}
