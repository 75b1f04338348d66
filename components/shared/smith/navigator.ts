import { clamp } from '../../../core/values/clamp.js';
import { angleDegrees, fromPolar, magnitude, type Complex } from '../../../core/values/complex.js';
import { formatPolar } from '../../../core/values/format.js';
import { parseComplex } from '../../../core/values/parse-complex.js';
import { Pacer } from '../input/pacer.js';
import type { GestureTarget } from './gestures.js';
import type { Handle, Polyline, Scene } from './scene.js';
import { nearestPoint } from './trace-path.js';
import { Viewport, type Point } from './viewport.js';

/** What the reader points at. */
export interface Cursor {
  gamma: Complex;
  /** Set when it has snapped to a point of a trace. */
  on?: { line: Polyline; index: number };
  byKeys?: boolean;
}

export const ZOOM_STEP = 1.6;
const SNAP_DISTANCE = 12;
/** One press of an arrow key, in Γ, on the unzoomed chart. */
const KEY_STEP = 0.01;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** What pointers and keys do to one chart: they move its view, its probe and its handles. */
export class ChartNavigator implements GestureTarget {
  view = new Viewport(420, 1);
  probe?: Cursor;
  scene?: Scene;
  /** Whether the view and the handles may be moved. */
  private interactive = true;
  private dragging = false;

  constructor(private readonly host: { requestUpdate(): void; answered: Promise<unknown> }) {}

  show(scene: Scene, interactive: boolean): void {
    if (this.view.extent !== scene.extent) this.view = new Viewport(this.view.size, scene.extent);
    if (this.probe?.on && !scene.lines.some(({ gamma }) => gamma === this.probe?.on?.line.gamma))
      this.probe = undefined;
    // A point that was typed or sent to an optimum should not leave a zoomed view.
    const moved = scene.handles.find(
      ({ at }, index) => at.re !== this.scene?.handles[index]?.at.re || at.im !== this.scene.handles[index].at.im,
    );
    if (moved && !this.view.isHome && !this.dragging) this.view = this.view.showing(moved.at);
    this.scene = scene;
    this.interactive = interactive;
  }

  pointOf({ currentTarget, clientX, clientY }: MouseEvent): Point {
    const { left, top, width } = (currentTarget as Element).getBoundingClientRect();
    return { x: ((clientX - left) * this.view.size) / width, y: ((clientY - top) * this.view.size) / width };
  }

  grab(event: PointerEvent, start: Point): ((point: Point, done: boolean) => void) | undefined {
    const grips = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>('.grip')];
    const pressed = grips.findIndex((grip) => grip === event.target);
    // A finger on the bare chart is more likely scrolling the page, and a zoomed chart pans.
    const jumps = pressed < 0 && event.pointerType !== 'touch' && this.view.isHome && this.takesClick(start);
    const index = jumps ? 0 : pressed;
    const handle = this.interactive ? this.scene?.handles[index] : undefined;
    if (!handle) return undefined;

    event.preventDefault();
    grips[index]?.focus({ preventScroll: true });
    this.hover(undefined);
    const held = jumps ? start : this.view.toPoint(handle.at);
    const pacer = new Pacer(this.host);
    let moved = jumps;
    const drag = (point: Point, done: boolean): void => {
      this.dragging = !done;
      moved ||= point.x !== start.x || point.y !== start.y;
      const gamma = this.view.toGamma({ x: held.x + point.x - start.x, y: held.y + point.y - start.y });
      if (moved) pacer.submit(done, (type) => this.move(handle, gamma, type));
    };
    drag(start, false);
    return drag;
  }

  hover(point: Point | undefined): void {
    const probe = point && (this.snap(point, SNAP_DISTANCE) ?? { gamma: this.view.toGamma(point) });
    const next = probe && (probe.on || this.view.showsActive || magnitude(probe.gamma) <= 1) ? probe : undefined;
    if (next || this.probe) this.host.requestUpdate();
    this.probe = next;
  }

  tap(point: Point): void {
    const handle = this.scene?.handles[0];
    if (handle && this.interactive && this.takesClick(point)) this.move(handle, this.view.toGamma(point), 'lna-change');
    else this.hover(point);
  }

  pan(dx: number, dy: number): void {
    if (!this.view.isHome) this.setView(this.view.panned(dx, dy));
  }

  /** With no fixed point, it closes in on what the reader is working on. */
  zoom(factor: number, fixed?: Point): void {
    const subject = this.probe?.gamma ?? this.scene?.handles[0]?.at;
    const point = subject && this.view.toPoint(subject);
    this.setView(
      this.view.zoomed(
        factor,
        fixed ?? (point && this.view.contains(point) ? point : this.view.toPoint(this.view.center)),
      ),
    );
  }

  reset(): void {
    this.setView(new Viewport(this.view.size, this.view.extent));
  }

  /** `handle` is the one that has the focus, if any. */
  key(event: KeyboardEvent, handle?: Handle): void {
    if (event.ctrlKey || event.metaKey) return;
    const arrow = ARROWS[event.key];
    if (arrow) this.nudge(arrow, event.shiftKey ? 10 : event.altKey ? 0.1 : 1, handle);
    else if (event.key === '+' || event.key === '=') this.zoom(ZOOM_STEP);
    else if (event.key === '-') this.zoom(1 / ZOOM_STEP);
    else if (event.key === '0') this.reset();
    else if (handle || !this.followTrace(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  private setView(view: Viewport): void {
    if (!this.interactive) return;
    this.view = view;
    this.host.requestUpdate();
  }

  private takesClick(point: Point): boolean {
    return Boolean(this.scene?.clickMoves) && magnitude(this.view.toGamma(point)) < 1;
  }

  /** The text is what gets computed, so the numbers on screen reproduce the result exactly. */
  private move(handle: Handle, gamma: Complex, type: 'lna-input' | 'lna-change', finer = 0): void {
    const decimals = 3 + finer + Math.max(0, Math.floor(Math.log10((this.view.zoom / this.view.extent) * 3)));
    const text = formatPolar(fromPolar(Math.min(magnitude(gamma), handle.limit), angleDegrees(gamma)), decimals);
    // A key may repeat before the next scene arrives.
    handle.at = parseComplex(text);
    handle.move(text, type);
  }

  private nudge([right, up]: [number, number], factor: number, handle: Handle | undefined): void {
    const step = (KEY_STEP * factor * this.view.extent) / this.view.zoom;
    const from = handle?.at ?? this.probe?.gamma ?? this.view.center;
    const to = { re: from.re + right * step, im: from.im + up * step };
    if (handle) this.move(handle, to, 'lna-change', factor < 1 ? 1 : 0);
    else if (this.view.showsActive || magnitude(to) <= 1) this.probe = { gamma: to, byKeys: true };
    this.setView(this.view.showing(handle?.at ?? this.probe?.gamma ?? from));
  }

  /** Page Up and Page Down step along a trace, Home and End go to its ends, and T goes to the next trace. */
  private followTrace({ key, shiftKey }: KeyboardEvent): boolean {
    const traces = this.traces;
    if (traces.length === 0 || !['PageUp', 'PageDown', 'Home', 'End', 't', 'T'].includes(key)) return false;
    const from = this.probe?.on;
    const line =
      traces[
        (traces.findIndex(({ gamma }) => gamma === from?.line.gamma) + (from && key.toLowerCase() !== 't' ? 0 : 1)) %
          traces.length
      ];
    const last = line.gamma.length / 2 - 1;
    const stride = shiftKey ? 1 : Math.ceil(last / 50);
    const offsets: Record<string, number> = {
      PageUp: from ? stride : 0,
      PageDown: -stride,
      Home: -Infinity,
      End: Infinity,
    };
    this.probe = { ...probeOn(line, clamp((from?.index ?? 0) + (offsets[key] ?? 0), 0, last)), byKeys: true };
    this.setView(this.view.showing(this.probe.gamma));
    return true;
  }

  private get traces(): Polyline[] {
    return this.scene?.lines.filter((line) => line.frequencies) ?? [];
  }

  private snap(point: Point, within: number): Cursor | undefined {
    const [nearest] = this.traces
      .map((line) => ({ line, ...nearestPoint(this.view, line.gamma, point) }))
      .sort((a, b) => a.distance - b.distance);
    return nearest?.distance < within ? probeOn(nearest.line, nearest.index) : undefined;
  }
}

function probeOn(line: Polyline, index: number): Cursor {
  return { gamma: { re: line.gamma[2 * index], im: line.gamma[2 * index + 1] }, on: { line, index } };
}
