import { create } from 'zustand';

// What the window remembers between visits. Where storage is denied or full, it simply forgets.

const PREFIX = 'simesh:';

export const preferences: Pick<Storage, 'getItem' | 'setItem'> = {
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

export type Theme = 'light' | 'dark';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function preferredTheme(): Theme {
  const chosen = preferences.getItem('theme');
  if (chosen === 'light' || chosen === 'dark') return chosen;
  return systemIsDark.matches ? 'dark' : 'light';
}

export const useTheme = create<{ theme: Theme }>(() => ({ theme: preferredTheme() }));

function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
}

export function chooseTheme(theme: Theme): void {
  preferences.setItem('theme', theme);
  applyTheme(theme);
}

applyTheme(preferredTheme());
systemIsDark.addEventListener('change', () => applyTheme(preferredTheme()));
