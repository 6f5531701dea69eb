import { AppPage } from '../appPage.mjs';
import { quadraticBall } from '../meshes.mjs';
import { comparedRow } from '../rows.mjs';
import { askPeers, median } from '../tools.mjs';

const DRAG_UPDATES = 60;

/** A ball of quadratic tetrahedra, which comes in one size. */
export async function curved({ size, inWorker, browser, appUrl }) {
  if (size !== 'small') return [];
  const path = quadraticBall();
  const ours = await inWorker('curved', [path]);
  const page = await AppPage.open(browser, await appUrl());
  const firstPicture = await page.load(path);
  await page.settle();
  await page.slice();
  const latency = median(await page.drag(DRAG_UPDATES));
  await page.page.close();
  const unrivalled = {
    'slice with each edge in 4 parts': ours.finerSlice.ms,
    'integrate a field': ours.integral.ms,
    'integrate it over a slice': ours.sliceIntegral.ms,
    'drop to first picture submitted': firstPicture,
    'pointer move to updated buffers': latency,
  };
  return [
    comparedRow('Quadratic ball: slice with a field', ours.slice, askPeers('curved', path), 3),
    ...Object.entries(unrivalled).map(([work, ms]) => ({ work: `Quadratic ball: ${work}`, ours: ms, unit: 'ms' })),
  ];
}
