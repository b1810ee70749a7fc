import fs from 'node:fs/promises';
import path from 'node:path';
import { Refusal } from '@shared/refusal';
import { MAX_LOGO_CHARACTERS } from '@shared/schema/report';
import { nativeImage, type BrowserWindow, type NativeImage } from 'electron';
import { imageMeta } from 'image-meta';
import { fileProblem } from '../files/file-problem';
import { chooseToOpen } from './dialogs';

const MOST_MEGABYTES = 10;
const MOST_MEGAPIXELS = 40;
/** The letterhead's room for it, at about 400 dpi. */
const KEPT = { width: 800, height: 200 };

/** Read from its header, since a small file can unpack to a vast picture. Null if it is no PNG or JPEG. */
function megapixels(bytes: Uint8Array): number | null {
  try {
    const { type, width = 0, height = 0 } = imageMeta(bytes);
    return type === 'png' || type === 'jpg' ? (width * height) / 1e6 : null;
  } catch {
    return null;
  }
}

async function readPicture(file: string): Promise<NativeImage> {
  const refusal = (why: string): Refusal => new Refusal(`${path.basename(file)} cannot be the logo: ${why}.`);
  if ((await fs.stat(file)).size > MOST_MEGABYTES * 1e6) throw refusal(`it is over ${MOST_MEGABYTES} MB`);
  const bytes = await fs.readFile(file);
  const size = megapixels(bytes);
  if (size === null) throw refusal('it is not a PNG or JPEG picture');
  if (size > MOST_MEGAPIXELS) throw refusal(`it has over ${MOST_MEGAPIXELS} million pixels`);
  const picture = nativeImage.createFromBuffer(bytes);
  if (picture.isEmpty()) throw refusal('the picture is damaged');
  return picture;
}

function shrunk(picture: NativeImage, scale: number): string {
  const { width, height } = picture.getSize();
  const size = { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
  const address = picture.resize(size).toDataURL();
  return address.length <= MAX_LOGO_CHARACTERS ? address : shrunk(picture, scale * 0.8);
}

/** The picture that the user chose, as a data URL small enough to keep in every project. */
export async function chooseLogo(window: BrowserWindow): Promise<string | null> {
  const file = await chooseToOpen(window, 'Choose a logo', [
    { name: 'Pictures', extensions: ['png', 'jpg', 'jpeg'] },
  ]);
  if (!file) return null;
  const picture = await readPicture(file).catch((error: unknown) => {
    throw fileProblem('read', file, error);
  });
  const { width, height } = picture.getSize();
  return shrunk(picture, Math.min(1, KEPT.width / width, KEPT.height / height));
}
