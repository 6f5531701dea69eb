import { type ReactNode, useDeferredValue } from 'react';

/** First appears in a later, interruptible render, so that a new mesh's picture does not wait for it. */
export function Deferred({ children }: { children: ReactNode }): ReactNode {
  return useDeferredValue(true, false) && children;
}
