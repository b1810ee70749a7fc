import { Refusal } from '@shared/refusal';
import { pixels, usualPictureSize, type PictureSize } from '@shared/schema/report';
import { call } from '../state/bridge';
import { workspace } from '../state/workspace.svelte';

/** The chart as it prints, whatever the window's theme or zoom. */
export async function chartPng(chartId: string, size: PictureSize): Promise<Blob> {
  const svg = await call('report:picture', { chartId, period: workspace.period, size });
  const drawing = new Image();
  drawing.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await drawing.decode().finally(() => URL.revokeObjectURL(drawing.src));
  const canvas = new OffscreenCanvas(pixels(size.width, size.dpi), pixels(size.height, size.dpi));
  const pen = canvas.getContext('2d');
  if (!pen) throw new Refusal('There is not enough memory for a picture of that size.');
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(drawing, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

export async function copyChart(chartId: string, panels?: number): Promise<void> {
  const png = await chartPng(chartId, usualPictureSize(panels));
  await navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]).catch((cause: unknown) => {
    throw new Refusal('The chart could not be copied. Click in the window and try again.', { cause });
  });
}
