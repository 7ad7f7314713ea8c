import type { Image } from "../../engine/api";

/** The ink of a light page; a dark page inverts its canvases. */
const INK = [27, 22, 92];

/** Draws a grey picture as ink on a clear ground: 255 is solid. `upright` turns its time axis to run upwards. */
export function paint(canvas: HTMLCanvasElement, { width, height, pixels }: Image, { upright = false } = {}): void {
  [canvas.width, canvas.height] = upright ? [height, width] : [width, height];
  if (pixels.length === 0) return;
  const picture = new ImageData(canvas.width, canvas.height);
  for (let y = 0; y < height; y += 1) {
    for (let x = 0; x < width; x += 1) {
      const at = 4 * (upright ? (width - 1 - x) * height + y : y * width + x);
      picture.data.set(INK, at);
      picture.data[at + 3] = pixels[y * width + x] ?? 0;
    }
  }
  canvas.getContext("2d")?.putImageData(picture, 0, 0);
}
