import { html, nothing, type TemplateResult } from 'lit';
import type { Plane } from '../../core/two-ports/device.js';
import type { Problem } from '../../core/errors.js';
import { formatPolar } from '../../core/values/format.js';
import type { Entry, Snapshot } from '../shared/input/input-layers.js';
import { formatImpedanceOf } from '../shared/smith/reflection-text.js';
import type { SmithView } from '../shared/smith/smith-view.js';
import { PLANES, planesAtFault } from '../shared/circles/planes.js';
import { TERMINATION_INPUTS, type Form } from './form.js';
import { planeScene, type SceneOptions } from '../shared/circles/scene.js';
import { TerminationControls, type TerminationForm } from './termination-controls.js';

const BOTH: Plane[] = ['source', 'load'];

type PlanesForm = TerminationForm & Form<'planes' | 'grid'> & { readonly error?: Problem };

/** The two charts, each with the controls of its termination. */
export class Planes {
  private readonly terminations: TerminationControls;
  /** The terminations before and after the last change of starting plane. */
  private lastSwap?: { before: Snapshot; after: Entry[] };

  constructor(
    private readonly host: PlanesForm,
    readonly views: Record<Plane, SmithView>,
  ) {
    this.terminations = new TerminationControls(host);
  }

  get shown(): Plane[] {
    return this.host.planes === 'both' ? BOTH : [this.host.planes];
  }

  /** `showsTradeOff` adds the curves of the panel on noise against gain. */
  render(showsTradeOff: boolean): TemplateResult {
    const { host } = this;
    const column = (plane: Plane): TemplateResult => {
      const chart = this.shown.includes(plane) ? this.renderChart(plane, showsTradeOff) : nothing;
      return html`${chart}${this.terminations.render(plane)}`;
    };
    return html`<div class="planes showing-${host.planes}">${BOTH.map(column)}</div>
      ${host.readonly ? nothing : this.renderOptions()}`;
  }

  private renderChart(plane: Plane, tradeOff: boolean): TemplateResult {
    const { host } = this;
    const { result, grid } = host;
    const input = PLANES[plane].gamma;
    const options: SceneOptions = {
      grid,
      tradeOff,
      asked: host.error ? undefined : host[input],
      move: (text, type) => host.enter(input, text, type),
    };
    const gamma = this.views[plane].cursor?.gamma;
    const pointedAt = gamma && result ? `${formatPolar(gamma)}, ${formatImpedanceOf(gamma, result.device.z0, 3)}` : '';
    const badge =
      result && planesAtFault(result).some((other) => other === plane || !this.shown.includes(other))
        ? html`<span class="badge">Unstable</span> `
        : nothing;
    return html`<div class="chart ${plane}">
      ${this.views[plane].render(planeScene(result, plane, options), html`${badge}${pointedAt}`)}
    </div>`;
  }

  private renderOptions(): TemplateResult {
    const { fields, unilateral } = this.host;
    const names = { source: 'Source', load: 'Load' };
    const start = fields.switch('startFrom', 'Start from', names, (plane) => this.startFrom(plane as Plane));
    const show = fields.switch('planes', 'Show', { both: 'Both', ...names });
    return html`<div class="options controls" part="controls">
      <span class="row"><span class="muted">Start from</span>${start}</span>
      <span class="row"><span class="muted">Show</span>${show}</span>
      ${fields.checkbox('unilateral', 'Unilateral (S_12 = 0)', unilateral)}
    </div>`;
  }

  /** The new starting termination stays where it is, and the other follows. Swapping straight back undoes that. */
  private startFrom(plane: Plane): void {
    const { host } = this;
    if (plane === host.startFrom) return;
    const entries = (): Entry[] => TERMINATION_INPUTS.map((name) => host.entry(name));
    const before = host.readerInput;
    if (this.lastSwap?.after.every((entry, index) => entry === entries()[index]))
      host.restoreReaderInput(this.lastSwap.before, TERMINATION_INPUTS);
    else {
      if (this.terminations.follows(plane)) this.terminations.hold(plane);
      this.terminations.unset(plane === 'source' ? 'load' : 'source');
    }
    this.lastSwap = { before, after: entries() };
    if (host.planes !== 'both') host.setByReader('planes', plane);
    host.enter('startFrom', plane);
  }
}
