import { listenToKeys } from '../commands/shortcuts.ts';
import type { Studio } from '../studio/studio.ts';

function followTheme({ preferences }: Studio): void {
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  const follow = (): void => preferences.followSystemTheme(systemIsDark.matches ? 'dark' : 'light');
  preferences.subscribe(({ theme }) => {
    document.documentElement.dataset.theme = theme;
  });
  systemIsDark.addEventListener('change', follow);
  follow();
}

function followDrags({ scheduler }: Studio): void {
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
    window.addEventListener(
      type,
      ({ buttons }) => scheduler.setDragging(type === 'pointermove' && buttons !== 0),
      true,
    );
  }
}

/** A drop is always preceded by a pointer, a key or a drag; a mere visit downloads no worker. */
function startWorkerAtFirstSignOfUse({ history, loader, workers }: Studio): void {
  const start = (): unknown => history.state.scene ?? loader.state.loading ?? workers.startSpare();
  for (const type of ['pointermove', 'keydown', 'dragenter']) window.addEventListener(type, start, { once: true });
}

/** Gives a studio the page's keys, pointer and theme. */
export function attachToPage(studio: Studio): void {
  followTheme(studio);
  followDrags(studio);
  listenToKeys(studio);
  startWorkerAtFirstSignOfUse(studio);
}
