import type { ReactElement } from 'react';

export function RenderingRows(): ReactElement | null {
  return null;
}
