import AxeBuilder from '@axe-core/playwright';
import { cube, mshFile, square } from '../src/mesh/testing/labelledFiles.ts';
import { gridMesh } from '../src/mesh/testing/meshes.ts';
import { expect, numbersIn, type Studio, test } from './support/studio.ts';

/** A square with a label for each of its n × n cells. */
function patchwork(n: number, names: Record<string, string> = {}) {
  return mshFile(
    'patchwork.msh',
    gridMesh(2, n, ([x, y]) => 1 + Math.floor(x * n) + n * Math.floor(y * n)),
    { names },
  );
}

async function expectAccessible({ page }: Studio) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html.slice(0, 160)).join(' ')}`)).toEqual(
    [],
  );
}

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(() => {
    test.use({ colorScheme });
    test(`axe finds no serious violation in the ${colorScheme} theme`, async ({ page, studio }) => {
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      await expectAccessible(studio);
      await studio.open(cube({ u: [(x) => x, (_, y) => y] }));
      await studio.addLayer('Mesh check');
      await studio.press('Add slice');
      await studio.unfold('Appearance');
      await studio.box('New formula').fill('sin(');
      await page.keyboard.press('Enter');
      await studio.drop({ name: 'empty.msh', bytes: '' });
      await expect(page.getByRole('alert')).toHaveCount(2);
      await expectAccessible(studio);
      await studio.menu('Help', 'Mouse and shortcuts');
      await expect(page.getByRole('dialog')).toContainText('Nudge the plane forward]');
      await expectAccessible(studio);
    });
  });
}

test('the main job can be done by keyboard alone', async ({ page, studio }) => {
  const { keyboard } = page;
  await studio.open(cube());
  await page.getByRole('tree').focus();
  await keyboard.press('ArrowDown');
  await keyboard.press('Space');
  await expect(studio.checkbox('Show Ω1 left')).not.toBeChecked();
  await keyboard.press('Control+z');
  await expect(studio.checkbox('Show Ω1 left')).toBeChecked();

  await keyboard.press('u');
  await keyboard.type('x + 0*sin(z)\n');
  await expect(studio.layers.last()).toHaveText('Field u');
  await keyboard.press('Control+k');
  await page.getByRole('dialog').getByRole('textbox').pressSequentially('add sli');
  await expect(page.getByRole('menuitem')).toHaveCount(1);
  await expect(page.locator('[role=menuitem][data-focused]')).toBeVisible();
  await keyboard.press('Enter');
  await page.getByRole('slider', { name: 'Move plane P1' }).press('Shift+ArrowDown');
  await expect(studio.box('Position')).toHaveValue('0.6');
  await keyboard.press('i');
  await studio.type('Levels', 1);
  await studio.viewport.press('y');
  await keyboard.press('Enter');
  await expect(studio.pins).toContainText('u = 0.5');
  await keyboard.press('Shift+?');
  await expect(page.getByRole('dialog', { name: 'Mouse and shortcuts' })).toBeVisible();
  await keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('keys typed at once after the first Ctrl+K are not lost, however slow the server', async ({ page, studio }) => {
  await studio.open(cube());
  await page.route('**/assets/*.js', () => {});
  await page.keyboard.press('Control+k');
  await page.keyboard.type('add sli\n');
  await expect(studio.layers.first()).toContainText('Slice');
});

test('in a small window, names keep their room and counts give way whole', async ({ page, studio }) => {
  await page.setViewportSize({ width: 1024, height: 640 });
  await page.reload();
  await studio.button('File').waitFor();
  const names = { '2 1': 'inner conductor', '2 2': 'air' };
  const mesh = gridMesh(2, 3, ([x]) => (x < 0.3 ? 1 : 2));
  await studio.open(mshFile('coil.msh', mesh, { names, fields: { magnetic_flux_density: (x, y) => [x, y, 0] } }));
  for (const name of [/inner conductor/, /^magnetic_flux_density$/]) {
    const shown = page.locator('.list-name', { hasText: name });
    await expect(shown).toBeInViewport({ ratio: 1 });
    expect(await shown.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  }
  await expect(page.getByRole('treeitem', { name: /air/ }).getByText('12')).toBeInViewport({ ratio: 1 });
  await expect(page.getByText('vector on points')).not.toBeInViewport();
});

test('context menus and tooltips work, and the theme and panel sizes are remembered', async ({ page, studio }) => {
  await studio.open(square());
  const { x, y } = (await studio.ruler())(0.2, 0.5);
  await page.mouse.click(x, y, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Hide Ω1 left' }).click();
  await expect(studio.checkbox('Show Ω1 left')).not.toBeChecked();
  await studio.layers.first().click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await expect(studio.box('Layer name')).toBeFocused();
  await studio.button('Fit to the window').hover();
  await expect(page.getByRole('tooltip')).toHaveText('Fit to the window F');

  const edge = await studio.centreOf(page.getByRole('separator', { name: 'Resize the left panels' }));
  await studio.drag(edge, { x: 400, y: edge.y });
  await studio.press('Dark theme');
  await page.reload();
  await studio.open(cube());
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect((await studio.boundsOf(studio.viewport)).x).toBeCloseTo(400, -1);
});

test('with 5 000 labels the tree holds only the rows in sight, and finds any', async ({ page, studio }) => {
  await studio.open(patchwork(71));
  expect(await page.getByRole('treeitem').count()).toBeLessThan(60);
  const { x, y } = (await studio.ruler())(60.5 / 71, 50.5 / 71);
  await page.mouse.click(x, y);
  await expect(page.getByRole('treeitem', { selected: true })).toHaveAccessibleName(/^Ω3611,/);
  await expect(page.getByRole('treeitem', { selected: true })).toBeInViewport({ ratio: 0.9 });
  await page.getByRole('searchbox').fill('20, 4000:4001');
  await expect(page.getByRole('treeitem')).toHaveText([/^Domains/, /^Ω20 /, /^Ω4000/, /^Ω4001/]);
});

test('nothing is clipped or overlaps with long names, 200 labels and three colorbars', async ({ page, studio }) => {
  const long = 'a_very_long_name_'.repeat(8);
  await studio.open({ ...patchwork(15, { '2 1': `<i>${long}` }), name: `${long}.msh` });
  for (const formula of [`${long} = 1e-7*x`, 'b = 123456789*y', 'c = -x*y']) await studio.type('New formula', formula);
  for (const field of [long, 'b']) {
    await studio.press('Duplicate the layer');
    await studio.choose('Field', field);
  }
  await studio.tick('Show layer Domains Ω');
  const keys = page.getByRole('list', { name: 'Legend' }).or(page.getByRole('group', { name: /^Colorbar/ }));
  await expect(keys).toHaveCount(4);
  await expect(studio.legend.last()).toHaveText(/^and \d+ more$/);
  const viewport = await studio.boundsOf(studio.viewport);
  let bottom = viewport.y;
  for (const key of await keys.all()) {
    const { x, y, width, height } = await studio.boundsOf(key);
    expect(y).toBeGreaterThanOrEqual(bottom);
    expect(x + width).toBeLessThanOrEqual(viewport.x + viewport.width);
    bottom = y + height;
  }
  expect(bottom).toBeLessThanOrEqual(viewport.y + viewport.height);
  const overflowing = await page
    .locator('.toolbar, .status, .pane, .pane-body, .list')
    .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.className));
  expect(overflowing).toEqual([]);
});

test.describe(() => {
  test.use({ hasTouch: true, deviceScaleFactor: 2 });
  test('on a dense touch screen the picture is sharp, and two fingers zoom it', async ({ page, studio }) => {
    await studio.open(square());
    const { width } = await studio.boundsOf(studio.viewport);
    await expect(page.locator('canvas')).toHaveAttribute('width', String(Math.floor(2 * width)));
    await studio.press('View settings');
    const span = async () => numbersIn(await studio.box('Width').inputValue())[0];
    const before = await span();
    const touch = await page.context().newCDPSession(page);
    const fingers = (gap: number) => [-gap, gap].map((offset, id) => ({ id, x: 600 + offset, y: 350 }));
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(50) });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(100) });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(async () => before / (await span())).toBeCloseTo(2, 2);
  });
});
