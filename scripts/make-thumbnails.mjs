// Has the app draw public/samples/thumbnails, in both themes. Name some samples to remake those alone.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { settle, withBuiltApp } from './built-app.mjs';
import { ROOT } from './run.mjs';

/** Twice the size on a card, for dense screens. */
const LARGEST = { width: 384, height: 256 };
/** Small, so that lines stay bold when the picture is reduced. */
const WINDOW = { width: 1140, height: 470 };
const QUALITY = 0.72;

const MESHES = ['inclusions', 'cylinder-three-holes', 'sphere-eight-parts'];
const PICTURE_ALONE = `.handle, .triad, .unpin, .bar-controls, .messages, [aria-label="Caption"], [aria-label="Axes"],
  g:has(> [aria-label="Legend"], > [aria-label^="Colorbar"], > [aria-label^="Levels"]) { display: none }`;

/** Runs in the page: trims the paper around a PNG, reduces it and encodes it as WebP. Both are in base64. */
async function trimmedWebp([png, largest, quality]) {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0))]));
  const whole = new OffscreenCanvas(image.width, image.height).getContext('2d');
  whole.drawImage(image, 0, 0);
  const pixels = new Uint32Array(whole.getImageData(0, 0, image.width, image.height).data.buffer);
  let [left, top, right, bottom] = [image.width, image.height, -1, -1];
  pixels.forEach((pixel, index) => {
    if (pixel === pixels[0]) return;
    const [x, y] = [index % image.width, Math.floor(index / image.width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
  });
  if (right < 0) throw new Error('The picture is empty.');

  const [width, height] = [right - left + 1, bottom - top + 1];
  const scale = Math.min(largest.width / width, largest.height / height);
  const canvas = document.createElement('canvas');
  Object.assign(canvas, { width: Math.round(scale * width), height: Math.round(scale * height) });
  const reduced = canvas.getContext('2d');
  reduced.imageSmoothingQuality = 'high';
  reduced.drawImage(image, left, top, width, height, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/webp', quality).split(',')[1];
}

async function thumbnail(page, theme) {
  await page.emulateMedia({ colorScheme: theme });
  await page.waitForSelector(`:root[data-theme=${theme}] .viewport`);
  await settle(page);
  const { x, y, width, height } = await page.getByRole('application', { name: 'Viewport' }).boundingBox();
  // A pixel further in, clear of the panels' borders.
  const clip = { x: x + 1, y: y + 1, width: width - 2, height: height - 2 };
  const png = await page.screenshot({ clip, style: PICTURE_ALONE });
  return Buffer.from(await page.evaluate(trimmedWebp, [png.toString('base64'), LARGEST, QUALITY]), 'base64');
}

const samples = join(ROOT, 'public', 'samples');
const named = process.argv.slice(2);
const files = [
  ...MESHES.map((id) => [id, `${id}.msh`]),
  ...readdirSync(join(samples, 'gallery')).map((name) => [basename(name, '.simesh'), `gallery/${name}`]),
].filter(([id]) => named.length === 0 || named.includes(id));

// The page's content policy would refuse the style that hides the keys.
await withBuiltApp({ viewport: WINDOW, bypassCSP: true }, async (page, address) => {
  mkdirSync(join(samples, 'thumbnails'), { recursive: true });
  for (const [id, file] of files) {
    await page.goto(`${address}?url=samples/${file}`);
    for (const theme of ['light', 'dark']) {
      const webp = await thumbnail(page, theme);
      writeFileSync(join(samples, 'thumbnails', `${id}-${theme}.webp`), webp);
      console.log(`${id}-${theme}.webp: ${Math.round(webp.length / 1000)} kB`);
    }
  }
});
