import { type Content, contentOf, type Figure, layOut } from '../../figure/figure.ts';
import { PALETTES } from '../../figure/palette.ts';
import type { Area } from '../../figure/view.ts';
import { differsBeyondCamera, mainCamera } from '../../scene/lookup.ts';
import type { Computed } from '../../scene/results.ts';
import type { Scene } from '../../scene/schema.ts';
import type { Font } from '../../text/font.ts';
import { Observable, subscribeToAll } from './Observable.ts';
import type { Preferences, Theme } from './Preferences.ts';
import type { SceneHistory } from './SceneHistory.ts';
import type { Scheduler } from './Scheduler.ts';

interface BuiltFigure {
  readonly scene: Scene;
  readonly computed: Computed;
  readonly theme: Theme;
  readonly size: Area;
  readonly content: Content;
  readonly figure: Figure;
}

/** The figure that the window shows. Its own state is the size of the viewport; the rest is derived when asked for. */
export class LiveFigure extends Observable<Area> {
  private last: BuiltFigure | undefined;

  constructor(
    private readonly history: SceneHistory,
    private readonly scheduler: Scheduler,
    private readonly preferences: Preferences,
    readonly font: Font,
    size: Area,
  ) {
    super(size);
  }

  resize(size: Area): void {
    this.set(size);
  }

  /** The same object until something changes. A new camera or size keeps the content, and only lays it out again. */
  readonly current = (): Figure => {
    const { last, font, state: size } = this;
    const { scene } = this.history;
    const { computed } = this.scheduler;
    const { theme } = this.preferences.state;
    const kept =
      last?.computed === computed && last.theme === theme && !differsBeyondCamera(scene, last.scene) ? last : null;
    if (kept && kept.scene.cameras === scene.cameras && kept.size === size) return kept.figure;
    const content = kept?.content ?? contentOf(scene, computed, { palette: PALETTES[theme], font });
    this.last = { scene, computed, theme, size, content, figure: layOut(content, mainCamera(scene), size) };
    return this.last.figure;
  };

  /** Calls the listener whenever the figure may have changed. */
  readonly onChange = (listener: () => void): (() => void) =>
    subscribeToAll([this, this.history, this.scheduler, this.preferences], listener);
}
