import { html, nothing, type TemplateResult } from 'lit';
import type { Plane } from '../../core/two-ports/device.js';
import { formatPolar } from '../../core/values/format.js';
import type { Goal } from '../../core/terminations/optima.js';
import { button, checkbox } from '../shared/controls/buttons.js';
import { formatImpedanceOf } from '../shared/smith/reflection-text.js';
import { flat, rich } from '../shared/drawing/symbols.js';
import { whyNoOptimum } from './reasons.js';
import { isBestPair, type DesignInput, type Form } from './form.js';
import type { NoiseCirclesResult } from './result.js';
import { PLANES } from '../shared/circles/planes.js';

const GOALS: Record<Plane, { goal: Goal; label: string; description: string }[]> = {
  source: [
    { goal: 'min-noise', label: 'Min noise', description: 'Min noise: go to Γopt' },
    { goal: 'max-gain', label: 'Max gain', description: 'Max gain: match both ports' },
    { goal: 'min-measure', label: 'Min M', description: 'Min M: go to the minimum noise measure' },
  ],
  load: [{ goal: 'max-gain', label: 'Max gain', description: 'Max gain: match both ports, from the load' }],
};

export type TerminationForm = Form<DesignInput> &
  Pick<EventTarget, 'addEventListener'> & { readonly result?: NoiseCirclesResult; requestUpdate(): void };

/** The fields and buttons that set Γs and ΓL. */
export class TerminationControls {
  /** The goal that the reader asked for in vain, whose reason shows for as long as it holds. */
  private refused?: { plane: Plane; goal: Goal };

  constructor(private readonly host: TerminationForm) {
    host.addEventListener('lna-change', () => {
      this.refused = undefined;
    });
  }

  follows(plane: Plane): boolean {
    const { gamma, impedance } = PLANES[plane];
    return plane !== this.host.startFrom && !this.host.hasInput(gamma, impedance) && !isBestPair(this.host.gammaS);
  }

  /** Fixes a termination where it stands. */
  hold(plane: Plane): void {
    const { gamma } = PLANES[plane];
    this.host.setByReader(gamma, this.host.result?.point[gamma] ?? 0);
  }

  unset(plane: Plane): void {
    this.host.setByReader(PLANES[plane].gamma, undefined);
    this.host.setByReader(PLANES[plane].impedance, undefined);
  }

  render(plane: Plane): TemplateResult {
    const { host } = this;
    const { fields, result } = host;
    const { gamma, impedance, symbol } = PLANES[plane];
    const value = result?.point[gamma];
    const shown = {
      gamma: value && formatPolar(value),
      impedance: value && formatImpedanceOf(value, result.device.z0),
    };
    const impedanceSymbol = symbol.replace('Γ', 'Z');
    if (host.readonly) {
      const values = html`<span>${rich(symbol)} = ${shown.gamma}</span>
        <span>${rich(impedanceSymbol)} = ${shown.impedance}</span>`;
      return html`<p class="termination ${plane} figure dims">${value ? values : nothing}</p>`;
    }

    const reason =
      result && this.refused?.plane === plane && !result.optima[plane][this.refused.goal]
        ? whyNoOptimum(result, this.refused.goal)
        : '';
    const isTyped = host.entry(gamma).text !== undefined && typeof host[gamma] !== 'string';
    const matchBox = checkbox('follow', 'Conjugate match', this.follows(plane), (on) => this.follow(plane, on));
    return html`<div class="termination ${plane}" part="controls" role="group" aria-label="The ${plane}">
      <div class="pair">
        ${fields.text(gamma, { label: symbol, shown: shown.gamma, preferShown: !isTyped })}
        ${fields.text(impedance, { label: impedanceSymbol, shown: shown.impedance, unit: 'Ω' })}
      </div>
      <div class="row controls">
        ${GOALS[plane].map(({ goal, label, description }) =>
          button(label, () => this.goTo(plane, goal), {
            description,
            unavailable: !result?.optima[plane][goal],
            pressed: host[gamma] === goal,
          }),
        )}
        ${button('Z_0', () => host.enter(gamma, 0), { description: `Z0: set ${flat(symbol)} to 0` })}
        ${plane === host.startFrom ? nothing : matchBox}
      </div>
      ${reason ? html`<p class="muted small" role="status">${rich(reason)}</p>` : nothing}
    </div>`;
  }

  private follow(plane: Plane, on: boolean): void {
    const { gamma } = PLANES[plane];
    if (on && isBestPair(this.host.gammaS)) this.hold('source');
    if (on) this.unset(plane);
    else this.hold(plane);
    this.host.emitChange(gamma, this.host[gamma]);
  }

  private goTo(plane: Plane, goal: Goal): void {
    const { host } = this;
    if (!host.result?.optima[plane][goal]) {
      this.refused = { plane, goal };
      return host.requestUpdate();
    }
    if (goal !== 'max-gain') return host.enter(PLANES[plane].gamma, goal);
    // The maximum takes both ports.
    this.unset(host.startFrom === 'source' ? 'load' : 'source');
    host.enter(PLANES[host.startFrom].gamma, goal);
  }
}
