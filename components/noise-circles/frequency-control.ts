import { html, nothing, type TemplateResult } from 'lit';
import { formatFrequency, formatFrequencyRange, siPrefix } from '../../core/values/format.js';
import { Sliders } from '../shared/input/slider.js';
import type { NoiseCircles } from './noise-circles.js';

const TICK_SHARES = [0, 0.25, 0.5, 0.75, 1];

/** A field, and a slider that steps through the file's rows, over bars for the noise data and for potential instability. */
export class FrequencyControl {
  private readonly sliders: Sliders;

  constructor(private readonly host: NoiseCircles) {
    this.sliders = new Sliders(host);
  }

  render(): TemplateResult | typeof nothing {
    const { host } = this;
    const summary = host.deviceSource.file?.summary;
    if (!summary || host.readonly) return nothing;

    const { stops, noiseRange, defaultFrequency } = summary;
    const frequency = host.frequency ?? defaultFrequency;
    const last = stops.length - 1;
    const percent = (value: number): number => (100 * nearestStop(stops, value)) / Math.max(last, 1);
    const band = (className: string, [low, high]: [number, number]): TemplateResult =>
      html`<div class="band ${className}" .style=${`left: ${percent(low)}%; right: ${100 - percent(high)}%`}></div>`;
    const unstable = host.result?.file?.sweep.potentiallyUnstable ?? [];
    const ticks = [...new Set(TICK_SHARES.map((share) => stops[Math.round(share * last)]))];
    return html`<div class="frequency" part="frequency">
      ${host.fields.text('frequency', { label: 'Frequency', shown: formatFrequency(frequency), preferShown: true, unit: `${siPrefix(Math.max(frequency, 1)).prefix}Hz` })}
      <div class="slider controls">
        <div class="track">
          ${noiseRange ? band('of-noise', noiseRange) : nothing}${unstable.map((range) => band('of-instability', range))}
        </div>
        ${this.sliders.render({ label: 'Frequency', range: [0, last], value: nearestStop(stops, frequency), valueText: formatFrequency(frequency), move: (stop, type) => host.enter('frequency', stops[stop], type) })}
        <p class="scale muted" aria-hidden="true">
          ${ticks.map((tick) => html`<span .style=${`left: ${percent(tick)}%; translate: -${percent(tick)}%`}>${formatFrequency(tick, 3)}</span>`)}
        </p>
        <p class="key muted">
          ${noiseRange ? html`<span class="of-noise">noise data: ${formatFrequencyRange(...noiseRange, 4)}</span>` : html`<span>no noise data</span>`}
          ${unstable.length > 0 ? html`<span class="of-instability">potentially unstable</span>` : nothing}
        </p>
      </div>
    </div>`;
  }
}

function nearestStop(stops: Float64Array, wanted: number): number {
  let index = 0;
  while (index < stops.length - 1 && stops[index + 1] - wanted < wanted - stops[index]) index++;
  return index;
}
