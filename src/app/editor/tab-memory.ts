import type { TemplateId } from '../../design/templates.ts';
import type { RescuedTrial } from './rescue.ts';

/** What one tab remembers across a reload. */
interface TabMemory {
  /** The stored design that is open here. */
  openId?: string;
  /** The shared design that was being presented here, and whose reader has not yet pressed Edit. */
  presentedId?: string;
  /** The template that it came from, which is all there is to reopen until it has been changed. */
  template?: TemplateId;
  /** Marks the file from `fpso open` that this tab has already taken in. */
  servedFile?: string;
  /** Work that had not reached the library when the page was left. */
  unsaved?: { id: string; stamps: string[]; isReceived?: boolean; text: string };
  /** What was being tried out on it, if the user had changed that by hand. */
  trial?: RescuedTrial;
}

const KEY = 'fpso-tab';

export function recall(): TabMemory {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? '{}') as TabMemory;
  } catch {
    return {};
  }
}

export function remember(changes: TabMemory): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ ...recall(), ...changes }));
  } catch {
    // This is only a second line of defence: the browser has already asked before leaving unsaved work.
  }
}
