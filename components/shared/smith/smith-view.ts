import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { createRef, ref } from 'lit/directives/ref.js';
import { clamp } from '../../../core/values/clamp.js';
import { magnitude } from '../../../core/values/complex.js';
import { formatPolar } from '../../../core/values/format.js';
import { CAPTION_LINE, picture, standalone, svgNode } from '../export/picture.js';
import { button, icon } from '../input/fields.js';
import type { LnaElement } from '../element/lna-element.js';
import { Measure } from '../drawing/measure.js';
import { withSubscripts } from '../drawing/symbols.js';
import { drawBackdrop, drawFigures, drawProbe, drawSample, penClass } from './draw.js';
import { Gestures } from './gestures.js';
import { buildGrid, type Grid, type GridSign } from './grid.js';
import { placeLabels } from './labels.js';
import { paintLongTrace } from './long-trace.js';
import { ChartNavigator, ZOOM_STEP, type Cursor } from './navigator.js';
import type { Handle, Polyline, Scene } from './scene.js';
import { isLong, tracePath } from './trace-path.js';
import { Viewport } from './viewport.js';

/** A larger chart is this drawing magnified, so its lines and labels grow with it. */
const LARGEST_DRAWING = 620;
/** A smaller one is shrunk a little, so that its labels take less of it. */
const SMALLEST_DRAWING = 380;
const MOST_SHRINKING = 1.12;
const TURNS: Record<Scene['grid'], GridSign[]> = { z: [1], y: [-1], zy: [1, -1] };

let lastId = 0;

/** One Smith chart inside an element: it draws a scene, and keeps the reader's zoom. */
export class SmithView implements ReactiveController {
  private readonly id = `smith-${++lastId}`;
  private readonly navigator: ChartNavigator;
  private readonly gestures: Gestures;
  private readonly figure = createRef<HTMLElement>();
  private fontFamily = 'sans-serif';
  private grids?: { key: string; list: [GridSign, Grid][] };

  constructor(private readonly host: LnaElement<unknown>) {
    this.navigator = new ChartNavigator(host);
    this.gestures = new Gestures(this.navigator);
    host.addController(this);
    new Measure(
      host,
      () => this.figure.value?.querySelector<HTMLElement>('.surface') ?? undefined,
      (width) => this.resize(width),
    );
  }

  /** What the reader points at, with pointer or keys. */
  get probe(): Cursor | undefined {
    return this.navigator.probe;
  }

  hostUpdated(): void {
    for (const [canvas, { gamma }] of this.longTraces()) paintLongTrace(canvas, this.navigator.view, gamma);
  }

  /** `note` stands beside the title. */
  render(scene: Scene, note?: unknown): TemplateResult {
    const { navigator, gestures, id } = this;
    const interactive = !this.host.readonly;
    navigator.show(scene, interactive);

    const { view, probe } = navigator;
    const grids = this.gridsFor(view, scene);
    const box = `0 0 ${view.size} ${view.size}`;
    const title = scene.title.join('') || 'Smith chart';
    const keys = `Arrow keys move a cursor, and plus, minus and zero zoom.${scene.lines.some((line) => line.frequencies) ? ' Page Up and Page Down follow a trace, and T goes to the next.' : ''}`;
    return html`<figure class="smith" part="chart" ${ref(this.figure)}>
      <figcaption>
        <span class="chart-title">${withSubscripts(scene.title)}</span>
        <span class="chart-note muted small">${note}</span>
        ${interactive ? this.renderZoomButtons(title) : nothing}
      </figcaption>
      <div
        class="surface dims ${view.isHome ? '' : 'zoomed'} ${interactive && scene.clickMoves ? 'places' : ''}"
        role=${interactive ? 'application' : 'img'}
        tabindex=${ifDefined(interactive ? 0 : undefined)}
        aria-label=${title}
        aria-roledescription="Smith chart"
        aria-description=${ifDefined(interactive ? keys : undefined)}
        @pointerdown=${gestures.down}
        @pointermove=${gestures.move}
        @pointerup=${gestures.up}
        @pointercancel=${gestures.up}
        @pointerleave=${gestures.leave}
        @wheel=${interactive ? gestures.wheel : nothing}
        @keydown=${(event: KeyboardEvent) => event.target === event.currentTarget && navigator.key(event)}
        @blur=${() => navigator.hover(undefined)}
      >
        <svg class="backdrop" viewBox=${box} aria-hidden="true">${drawBackdrop(view, scene, grids, id)}</svg>
        ${scene.lines.filter(({ gamma }) => isLong(gamma)).map(({ pen }) => html`<canvas class=${penClass(pen)} .style=${pen.color ? `color: ${pen.color}` : ''}></canvas>`)}
        <svg viewBox=${box} aria-hidden="true">
          ${drawFigures(view, scene, placeLabels(view, scene, grids, this.fontFamily), id)}${probe ? drawProbe(view, probe.gamma) : nothing}
        </svg>
        ${interactive ? scene.handles.map((handle) => this.renderGrip(view, handle)) : nothing}
      </div>
      <ul class="legend small" part="legend">
        ${scene.legend.map(({ sample, label }) => html`<li><svg viewBox="0 0 26 12" aria-hidden="true">${drawSample(sample)}</svg><span>${withSubscripts(label)}</span></li>`)}
      </ul>
    </figure>`;
  }

  /** The chart as it stands, with `caption` above and its legend below. */
  picture(caption: string[]): SVGElement {
    const figure = this.figure.value as HTMLElement;
    const { view } = this.navigator;
    const { size } = view;
    const [backdrop, figures] = [...figure.querySelectorAll('.surface > svg')].map(standalone);
    const traces = this.longTraces().map(([canvas, { gamma }]) =>
      svgNode('path', {
        d: tracePath(view, gamma),
        fill: 'none',
        stroke: getComputedStyle(canvas).color,
        'stroke-linejoin': 'bevel',
      }),
    );
    const layers = [...backdrop, ...traces, ...figures];
    const legend = [...figure.querySelectorAll('.legend li')].map((item, index) =>
      svgNode(
        'g',
        { transform: `translate(8 ${size + CAPTION_LINE * index})` },
        ...standalone(item.children[0]),
        svgNode('text', { x: 32, y: 10 }, item.textContent ?? ''),
      ),
    );
    const chart = svgNode('svg', { width: size, height: size }, ...layers);
    return picture(figure, caption, size, size + CAPTION_LINE * (legend.length + 0.5), chart, ...legend);
  }

  private longTraces(): [HTMLCanvasElement, Polyline][] {
    const lines = this.navigator.scene?.lines.filter(({ gamma }) => isLong(gamma)) ?? [];
    return [...(this.figure.value?.querySelectorAll('canvas') ?? [])].map((canvas, index) => [canvas, lines[index]]);
  }

  private renderZoomButtons(title: string): TemplateResult {
    const { navigator } = this;
    const zoomButton = (label: string, path: string, action: () => void): TemplateResult =>
      button(icon(path), action, { description: `${label}: ${title}` });
    return html`<span class="icons controls">
      ${zoomButton('Zoom in', 'M1.5 6H10.5M6 1.5V10.5', () => navigator.zoom(ZOOM_STEP))}
      ${zoomButton('Zoom out', 'M1.5 6H10.5', () => navigator.zoom(1 / ZOOM_STEP))}
      ${zoomButton('Show the whole chart', 'M1.5 4.5V1.5H4.5M7.5 1.5H10.5V4.5M10.5 7.5V10.5H7.5M4.5 10.5H1.5V7.5', () => navigator.reset())}
    </span>`;
  }

  /** An HTML element, because `touch-action` is not reliable on parts of an SVG. */
  private renderGrip(view: Viewport, handle: Handle): TemplateResult {
    const point = view.toPoint(handle.at);
    const percent = (value: number): number => (100 * clamp(value, 0, view.size)) / view.size;
    return html`<div
      class="grip ${view.contains(point) ? '' : 'out-of-view'}"
      part="handle"
      role="slider"
      tabindex="0"
      aria-label=${handle.name}
      aria-description="Arrow keys move it: further with Shift, and less far with Alt."
      aria-valuemin="0"
      aria-valuemax=${Math.max(Math.ceil(handle.limit), Math.ceil(magnitude(handle.at)))}
      aria-valuenow=${magnitude(handle.at).toFixed(3)}
      aria-valuetext=${formatPolar(handle.at).replace('∠', ' at ')}
      .style=${`left: ${percent(point.x)}%; top: ${percent(point.y)}%`}
      @keydown=${(event: KeyboardEvent) => this.navigator.key(event, handle)}
    ></div>`;
  }

  private gridsFor(view: Viewport, { grid }: Scene): [GridSign, Grid][] {
    const key = `${view.key} ${view.showsActive} ${grid}`;
    if (this.grids?.key !== key)
      this.grids = { key, list: TURNS[grid].map((turn) => [turn, buildGrid(view, turn, grid === 'zy')]) };
    return this.grids.list;
  }

  private resize(width: number): void {
    const { extent, zoom, center } = this.navigator.view;
    const size = Math.min(Math.max(width, SMALLEST_DRAWING), width * MOST_SHRINKING, LARGEST_DRAWING);
    this.navigator.view = new Viewport(Math.round(size), extent, zoom, center);
    this.fontFamily = getComputedStyle(this.host).fontFamily;
  }
}
