import { expect, test } from 'vitest';
import { newestOnly } from './newestOnly.ts';

test('a burst runs twice, ends on the newest state, and survives a failure', async () => {
  let state = 0;
  const seen: number[] = [];
  const errors: unknown[] = [];
  const trigger = newestOnly(
    async () => {
      const read = state;
      await new Promise((resume) => setTimeout(resume));
      seen.push(read);
      if (read === 1) throw new Error('first');
    },
    (error) => errors.push(error),
  );
  while (state < 50) {
    state++;
    trigger();
  }
  await expect.poll(() => seen).toEqual([1, 50]);
  expect(errors).toEqual([new Error('first')]);
});
