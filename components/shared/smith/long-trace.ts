import { forEachSegment, type TracePoints } from './trace-path.js';
import type { Viewport } from './viewport.js';

/** Finer pixels would cost more than they show. */
const MOST_PIXELS_PER_UNIT = 1.5;
/** Above 255, so that a line between two pixels is not faint in both. */
const INK = 400;
/** In pixels. Shorter steps are merged. */
const SHORTEST_STEP = 0.7;

const painted = new WeakMap<HTMLCanvasElement, { gamma: Float64Array; key: string }>();

/**
 * Sets the pixels of a long trace directly, in the canvas's CSS colour. Stroking 100,000 noisy segments takes a browser
 * half a second, and this takes about a frame. No point is left out, so every spike shows.
 */
export function paintLongTrace(canvas: HTMLCanvasElement, view: Viewport, trace: TracePoints): void {
  const { gamma } = trace;
  const { color } = getComputedStyle(canvas);
  const key = `${view.key} ${color}`;
  const last = painted.get(canvas);
  const context = canvas.getContext('2d');
  if (!context || (last?.gamma === gamma && last.key === key)) return;
  painted.set(canvas, { gamma, key });

  const size = Math.round(view.size * Math.min(devicePixelRatio, MOST_PIXELS_PER_UNIT));
  if (canvas.width !== size || canvas.height !== size) Object.assign(canvas, { width: size, height: size });
  const image = context.createImageData(size, size);
  forEachSegment(view, trace, size, SHORTEST_STEP, (fromX, fromY, x, y) =>
    inkSegment(image.data, size, fromX - 0.5, fromY - 0.5, x - fromX, y - fromY),
  );
  context.putImageData(image, 0, 0);
  context.globalCompositeOperation = 'source-in';
  context.fillStyle = color;
  context.fillRect(0, 0, size, size);
}

/** Steps a pixel at a time along the longer axis, and shares the ink between the two pixels across it. */
function inkSegment(pixels: Uint8ClampedArray, size: number, x: number, y: number, dx: number, dy: number): void {
  const isSteep = Math.abs(dy) > Math.abs(dx);
  const start = isSteep ? y : x;
  const run = isSteep ? dy : dx;
  const slope = (isSteep ? dx : dy) / (run || 1);
  const alongStride = isSteep ? 4 * size : 4;
  const acrossStride = isSteep ? 4 : 4 * size;
  const first = Math.max(Math.round(Math.min(start, start + run)), 0);
  const last = Math.min(Math.round(Math.max(start, start + run)), size - 1);
  const acrossAtStart = isSteep ? x : y;

  for (let along = first; along <= last; along++) {
    const across = acrossAtStart + slope * (along - start);
    if (!(across >= 0 && across < size - 1)) continue;
    const whole = across | 0;
    const alpha = along * alongStride + whole * acrossStride + 3;
    const share = ((across - whole) * INK) | 0;
    if (pixels[alpha] < INK - share) pixels[alpha] = INK - share;
    if (pixels[alpha + acrossStride] < share) pixels[alpha + acrossStride] = share;
  }
}
