import { html, nothing, type TemplateResult } from 'lit';
import type { Limits } from '../../../core/terminations/trade.js';
import { formatFixed, formatNumber } from '../../../core/values/format.js';
import type { Freedom } from '../../../core/terminations/limits.js';
import { formatVswr } from '../../shared/controls/figures.js';
import { button } from '../../shared/input/fields.js';
import { Sliders } from '../../shared/input/slider.js';
import { message } from '../../shared/controls/panels.js';
import { flat } from '../../shared/drawing/symbols.js';
import type { NoiseCircles } from '../noise-circles.js';
import { leadWithSource, LIMIT_INPUTS } from '../request.js';
import type { NoiseCirclesResult } from '../result.js';

const NAMES = {
  minGainDb: { symbol: 'G_T', label: 'G_T at least', figure: 'gtDb', unit: 'dB' },
  maxNfDb: { symbol: 'NF', label: 'NF at most', figure: 'nfDb', unit: 'dB' },
  maxVswrIn: { symbol: 'VSWR_in', label: 'VSWR_in at most', figure: 'vswrIn', unit: undefined },
  maxVswrOut: { symbol: 'VSWR_out', label: 'VSWR_out at most', figure: 'vswrOut', unit: undefined },
} as const;
const LIMITS = Object.keys(NAMES) as (keyof Limits)[];
/** A figure this near to its limit is held there by it. */
const BINDING = 2e-3;

function format(limit: keyof Limits, value: number | undefined): string {
  return NAMES[limit].unit ? `${formatFixed(value, 2)} dB` : formatVswr(value);
}

/** The reader's limits, and the best terminations within them. */
export class LimitsPanel {
  private readonly sliders: Sliders;

  constructor(private readonly host: NoiseCircles) {
    this.sliders = new Sliders(host);
  }

  render(result: NoiseCirclesResult): TemplateResult {
    const { host } = this;
    const go = (goal: 'best-noise' | 'best-gain'): void => leadWithSource(host, goal);
    const choices = html`<div class="limits controls">${LIMITS.map((limit) => this.renderLimit(limit, result))}</div>
      <div class="row controls">
        ${button('Lowest noise', () => result.device.noise && go('best-noise'), { pressed: host.gammaS === 'best-noise', unavailable: !result.device.noise })}
        ${button('Highest gain', () => go('best-gain'), { pressed: host.gammaS === 'best-gain' })}
        <span class="muted small">Each sets both terminations, and then follows the limits.</span>
      </div>`;
    return html`${host.readonly ? nothing : choices}
      <div class="dims" part="limits">
        ${result.freedom ? describeFreedom(result.freedom, host.gammaS === 'best-gain') : nothing}
      </div>`;
  }

  private renderLimit(limit: keyof Limits, { device, maximumGain }: NoiseCirclesResult): TemplateResult {
    const { host } = this;
    const { label, unit } = NAMES[limit];
    const name = LIMIT_INPUTS[limit];
    const [most, fmin] = [
      Math.ceil(Number.isFinite(maximumGain.gainDb) ? maximumGain.gainDb : 20),
      Math.floor(10 * (device.noise?.fminDb ?? 0)) / 10,
    ];
    const [low, high] = limit === 'minGainDb' ? [most - 12, most] : limit === 'maxNfDb' ? [fmin, fmin + 3] : [1, 6];
    const value = host[name];
    return html`<div>
      ${host.fields.text(name, { label, unit, placeholder: 'any' })}
      ${this.sliders.render({
        label: flat(label),
        range: [low, high],
        step: 0.05,
        value: value ?? (limit === 'minGainDb' ? low : high),
        valueText: value === undefined ? 'any' : format(limit, value),
        className: value === undefined ? 'unset' : '',
        move: (moved, type) => host.enter(name, moved, type),
      })}
    </div>`;
  }
}

export function describeFreedom({ limits, reachable, ...best }: Freedom, prefersGain: boolean): TemplateResult {
  const given = LIMITS.filter((limit) => limits[limit] !== undefined);
  const choice = (prefersGain ? undefined : best['best-noise']) ?? best['best-gain'];
  if (given.length === 0) return html`<p class="muted">Set a limit to shade the sources that can meet it.</p>`;
  if (choice.met) {
    const isGain = choice === best['best-gain'];
    const binding = given
      .filter((limit) => Math.abs((choice.point[NAMES[limit].figure] ?? NaN) - (limits[limit] as number)) < BINDING)
      .map((limit): string => NAMES[limit].symbol);
    const figure = isGain
      ? `The highest gain is ${format('minGainDb', choice.point.gtDb)}`
      : `The lowest noise figure is ${format('maxNfDb', choice.point.nfDb)}`;
    if (choice.heldVswr) binding.push(`a VSWR of ${choice.heldVswr} where no limit is set`);
    return message(
      choice.isPrecarious ? 'caution' : 'good',
      `The limits can be met${choice.isPrecarious ? ', but only close to oscillation' : ''}.`,
      `${figure}${binding.length > 0 ? `, held by ${binding.join(' and ')}` : ''}. Each shaded source has a load that meets them.`,
    );
  }
  const ways = given
    .filter((limit) => reachable[limit] !== undefined)
    .map(
      (limit) =>
        `${NAMES[limit].symbol} can be ${format(limit, reachable[limit])} at best, not ${formatNumber(limits[limit])}`,
    );
  const reason =
    ways.length === 0
      ? 'No one limit is to blame: at least two must give way.'
      : `${given.length > 1 ? 'With the other limits held, ' : ''}${ways.join('; or ')}.`;
  return message('caution', 'No stable terminations meet the limits.', reason);
}
