import type { PreferenceStorage } from '../studio/Preferences.ts';

const PREFIX = 'simesh:';

/** Preferences in the browser's local storage. Where that is denied or full, they are simply forgotten. */
export const LOCAL_PREFERENCES: PreferenceStorage = {
  getItem(key) {
    try {
      return localStorage.getItem(PREFIX + key);
    } catch {
      return null;
    }
  },
  setItem(key, value) {
    try {
      localStorage.setItem(PREFIX + key, value);
    } catch {
      // The choice still holds for this visit.
    }
  },
};
