import { html, nothing, type TemplateResult } from 'lit';
import type { Plane } from '../../core/two-ports/device.js';
import { formatPolar } from '../../core/values/format.js';
import type { Entry, Snapshot } from '../shared/input/input-layers.js';
import { formatImpedanceOf } from '../shared/smith/reflection-text.js';
import { SmithView } from '../shared/smith/smith-view.js';
import type { NoiseCircles } from './noise-circles.js';
import { PLANES, planesAtFault } from '../shared/circles/planes.js';
import { TERMINATION_INPUTS } from './request.js';
import { planeScene, type SceneOptions } from '../shared/circles/scene.js';
import { TerminationControls } from './termination-controls.js';

const BOTH: Plane[] = ['source', 'load'];

/** The two charts, each with the controls of its termination. */
export class Planes {
  readonly views: Record<Plane, SmithView>;
  private readonly terminations: TerminationControls;
  /** The terminations before and after the last change of starting plane. */
  private turn?: { before: Snapshot; after: Entry[] };

  constructor(private readonly host: NoiseCircles) {
    this.views = { source: new SmithView(host), load: new SmithView(host) };
    this.terminations = new TerminationControls(host);
  }

  get shown(): Plane[] {
    return this.host.planes === 'both' ? BOTH : [this.host.planes];
  }

  render(): TemplateResult {
    const { host } = this;
    return html`<div class="planes showing-${host.planes}">
        ${BOTH.map((plane) => html`${this.shown.includes(plane) ? this.renderChart(plane) : nothing}${this.terminations.render(plane)}`)}
      </div>
      ${host.readonly ? nothing : this.renderOptions()}`;
  }

  private renderChart(plane: Plane): TemplateResult {
    const { host } = this;
    const { result, grid } = host;
    const input = PLANES[plane].gamma;
    const options: SceneOptions = {
      grid,
      tradeOff: host.panels.set.isOpen('trade-off'),
      asked: host.error ? undefined : host[input],
      move: (text, type) => host.enter(input, text, type),
    };
    const gamma = this.views[plane].probe?.gamma;
    const pointedAt = gamma && result ? `${formatPolar(gamma)}, ${formatImpedanceOf(gamma, result.device.z0, 3)}` : '';
    const flag =
      result && planesAtFault(result).some((other) => other === plane || !this.shown.includes(other))
        ? html`<span class="badge">Unstable</span> `
        : nothing;
    return html`<div class="chart ${plane}">
      ${this.views[plane].render(planeScene(result, plane, options), html`${flag}${pointedAt}`)}
    </div>`;
  }

  private renderOptions(): TemplateResult {
    const { fields, unilateral } = this.host;
    return html`<div class="options controls" part="controls">
      <span class="row"
        ><span class="muted">Start from</span
        >${fields.switch('startFrom', 'Start from', { source: 'Source', load: 'Load' }, (plane) => this.startFrom(plane as Plane))}</span
      >
      <span class="row"
        ><span class="muted">Show</span
        >${fields.switch('planes', 'Show', { both: 'Both', source: 'Source', load: 'Load' })}</span
      >
      ${fields.checkbox('unilateral', 'Unilateral (S_12 = 0)', unilateral)}
    </div>`;
  }

  /** The new starting termination stays where it is, and the other takes up the match. Turning straight back undoes that. */
  private startFrom(plane: Plane): void {
    const { host } = this;
    if (plane === host.startFrom) return;
    const entries = (): Entry[] => TERMINATION_INPUTS.map((name) => host.entry(name));
    const before = host.readerInput;
    if (this.turn?.after.every((entry, index) => entry === entries()[index]))
      host.restoreReaderInput(this.turn.before, TERMINATION_INPUTS);
    else {
      if (this.terminations.follows(plane)) this.terminations.free(plane);
      this.terminations.unset(plane === 'source' ? 'load' : 'source');
    }
    this.turn = { before, after: entries() };
    if (host.planes !== 'both') host.setByReader('planes', plane);
    host.enter('startFrom', plane);
  }
}
