import { InputError } from '../../mesh/model/errors.ts';
import type { Studio } from '../studio/studio.ts';

const REMEDY = 'Save the picture as a PNG instead.';

/** Puts the picture on the clipboard. It asks at once, since browsers allow that only right after a click or a key. */
export async function copyPicture(studio: Studio): Promise<void> {
  if (!navigator.clipboard?.write || typeof ClipboardItem === 'undefined') {
    throw new InputError(`This browser gives the page no clipboard for pictures. ${REMEDY}`);
  }
  const png = import('./picture.ts').then(({ currentPicture }) => currentPicture(studio));
  const [drawn, written] = await Promise.allSettled([
    png,
    navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]),
  ]);
  if (drawn.status === 'rejected') throw drawn.reason;
  if (written.status === 'rejected') {
    throw new InputError(`The browser refused to copy the picture. Allow this page to use the clipboard. ${REMEDY}`);
  }
  studio.messages.showNotice('The picture is on the clipboard.');
}
