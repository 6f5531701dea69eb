import { type Pixel, pickAt } from '../../figure/picking.ts';
import { newestOnly } from '../../workers/newestOnly.ts';
import type { Hit } from '../../workers/picking.ts';
import type { LiveFigure } from './LiveFigure.ts';
import type { Messages } from './Messages.ts';
import { Observable } from './Observable.ts';
import type { Scheduler } from './Scheduler.ts';

export interface HoverState {
  readonly pixel: Pixel | null;
  readonly hit: Hit | null;
}

/** What lies under the pointer. */
export class Hover extends Observable<HoverState> {
  private wanted: Pixel | null = null;
  private readonly refresh: () => void;

  constructor(scheduler: Scheduler, figure: LiveFigure, messages: Messages) {
    super({ pixel: null, hit: null });
    this.refresh = newestOnly(async () => {
      const pixel = this.wanted;
      const hit = pixel && (await pickAt(scheduler.port, figure.current(), pixel));
      if (this.wanted) this.set({ pixel, hit });
    }, messages.showError);

    // A reading must not outlive the data that it was taken from.
    scheduler.subscribe(({ computed }, before) => {
      if (computed === before.computed) return;
      if (this.state.hit) this.set({ hit: null });
      if (this.wanted) queueMicrotask(this.refresh);
    });
  }

  /** Null when the pointer has left the picture. */
  moveTo(pixel: Pixel | null): void {
    this.wanted = pixel;
    if (pixel) this.refresh();
    else if (this.state.pixel) this.set({ pixel: null, hit: null });
  }
}
