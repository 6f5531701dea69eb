import { SQUARE } from '../src/mesh/elements/referenceCell.ts';
import { boxOf, gmshBox, mshText, toBall, vtuText } from '../src/mesh/testing/elements.ts';
import { colourGap } from './support/picture.ts';
import { expect, numbersIn, test } from './support/studio.ts';

test('drop a cubic ball, drag a plane through it and click an isoline for its exact value', async ({
  page,
  studio,
}) => {
  const ball = mshText(gmshBox(92, 3, toBall), { u: (x, y, z) => x + 2 * y + 3 * z });
  await studio.open({ name: 'ball.msh', bytes: ball });
  const volume = numbersIn(await page.getByRole('treeitem', { name: /^Ω1/ }).getAttribute('aria-label')).at(-1);
  expect(volume).toBeCloseTo((4 * Math.PI) / 3, 2);

  await studio.press('Add slice');
  await studio.press('Snap the normal to Z');
  await studio.press('Add isolines');
  await studio.type('Values', '1.25');
  await studio.press('Orthographic');
  const from = await studio.centreOf(page.getByRole('slider', { name: 'Move plane P1' }).locator('circle'));
  await studio.drag(from, { x: from.x, y: from.y - 45 });
  const z = Number(await studio.box('Position').inputValue());
  expect(z).toBeGreaterThan(0.1);

  await studio.press('Look along Z');
  await page.keyboard.press('g');
  const at = await studio.ruler({ shift: 40 });
  const offset = 1.25 - 3 * z;
  const onLine = at(0.4, (offset - 0.4) / 2);
  await page.mouse.click(onLine.x, onLine.y + 3);
  await expect(studio.pins.locator('text')).toHaveText(['u = 1.25', 'in Ω1', /^length/]);
  // The line is a chord of the slice's disc.
  const [length] = numbersIn(await studio.pins.getByText('length').textContent());
  expect(length).toBeCloseTo(2 * Math.sqrt(1 - z * z - offset ** 2 / 5), 1.5);

  const [u, x, y] = numbersIn(await studio.hover(at(-0.5, -0.4)));
  expect(u).toBeCloseTo(x + 2 * y + 3 * z, 3);
});

test("the edges of finely drawn elements are as strong as a linear mesh's", async ({ page, studio }) => {
  const darkness: number[] = [];
  for (const type of [3, 36]) {
    await studio.open({ name: `type${type}.msh`, bytes: mshText(gmshBox(type, 4)) });
    const at = await studio.ruler();
    const picture = await studio.picture();
    const [{ x, y }, inside] = [at(0.5, 0.4), at(0.6, 0.4)];
    darkness.push(
      [-2, -1, 0, 1, 2].reduce((sum, by) => sum + colourGap(picture.at(x + by, y), picture.at(inside.x, y)), 0),
    );
    await page.mouse.move(1, 1);
  }
  expect(darkness[0]).toBeGreaterThan(30);
  expect(darkness[1] / darkness[0]).toBeGreaterThan(0.6);
});

test('numbered files are steps whose times can be typed', async ({ page, studio }) => {
  const square = boxOf(SQUARE, SQUARE.corners, 9, 2);
  await studio.open(
    ...[9, 10].map((n) => ({ name: `run1.${n}.vtu`, bytes: vtuText(square, { onPoints: { u: (x) => n + x } }) })),
  );
  const time = page.getByLabel('Time', { exact: true });
  await expect(time).toHaveText('of 2, t = 9');
  await studio.press('Set the times');
  await studio.type('First time', 0.5);
  await studio.type('Time step', 0.25);
  await studio.type('Step', 2);
  await expect(time).toHaveText('of 2, t = 0.75');
  const at = await studio.ruler();
  expect(await studio.hover(at(0.5, 0.3))).toMatch(/u = 10\.(49|5)/);
  await studio.choose('File number', 'Counts pieces');
  await expect(time).toBeHidden();
});

test('a heavy picture is coarser during a drag, and is finished when the plane is let go', async ({ page, studio }) => {
  await page.evaluate(() => {
    const draw = WebGL2RenderingContext.prototype.drawArrays;
    // Notes the size of each draw call, and spares the software renderer the work.
    WebGL2RenderingContext.prototype.drawArrays = function (mode, first, count) {
      document.body.dataset.counts = `${document.body.dataset.counts ?? ''} ${count}`;
      draw.call(this, mode, first, 0);
    };
  });
  const heaviestAfter = async (act: () => Promise<void>) => {
    await page.evaluate(() => delete document.body.dataset.counts);
    await act();
    await studio.settle();
    return numbersIn(await page.locator('body').getAttribute('data-counts')).at(-1) ?? NaN;
  };
  await studio.open({ name: 'box.msh', bytes: mshText(gmshBox(12, 4), { u: (x, y) => x * x + y }) });
  await studio.press('Add slice');
  await studio.tick('Show layer Field u');
  await page.getByRole('button', { name: 'Mesh information' }).click();
  await studio.type('Detail', 32);
  await studio.layers.filter({ hasText: 'Slice' }).click();
  const from = await studio.centreOf(page.getByRole('slider', { name: 'Move plane P1' }).locator('circle'));
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  const coarse = await heaviestAfter(() => page.mouse.move(from.x + 20, from.y + 10));
  expect(await heaviestAfter(() => page.mouse.up())).toBeGreaterThan(2 * coarse);
});
