import { expect, test } from 'vitest';
import { ALL, opened } from '../testing/requests.ts';

test('an isosurface without a value lies in the middle of a range that does not start at zero', async () => {
  const { update } = await opened([3, 3, 3]);
  const { results } = await update({ job: { kind: 'isosurface', ...ALL, of: '10 + 4*x', value: null, field: null } });
  expect(results[0][1].report).toMatchObject({ value: 12, area: expect.closeTo(1, 12) });
});
