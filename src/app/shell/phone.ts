import { useSyncExternalStore } from 'react';

/** A phone, upright or on its side. `styles/devices/phone.css` begins with the same query. */
const PHONE = matchMedia('(max-width: 640px), (max-width: 1000px) and (max-height: 500px)');

function onChange(notify: () => void): () => void {
  PHONE.addEventListener('change', notify);
  return () => PHONE.removeEventListener('change', notify);
}

export const useIsPhone = (): boolean => useSyncExternalStore(onChange, () => PHONE.matches);
