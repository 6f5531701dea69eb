import type { Layer } from '../../../scene/schema.ts';

export interface PanelProps<Own extends Layer> {
  readonly layer: Own;
  /** Changes the layer as one undo step, or as more of a gesture's. */
  set(change: Partial<Own>, gesture?: string): void;
}
