import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { formatFrequency, formatFrequencyRange, siPrefix } from '../../core/values/format.js';
import { Pacer } from '../shared/input/pacer.js';
import type { NoiseCircles } from './noise-circles.js';

const TICK_SHARES = [0, 0.25, 0.5, 0.75, 1];

/** A field, and a slider that steps through the file's rows, over bars for the noise data and for potential instability. */
export class FrequencyControl {
  private readonly pacer: Pacer;
  /** Where the thumb is while a drag is ahead of the results. */
  private held?: number;

  constructor(private readonly host: NoiseCircles) {
    this.pacer = new Pacer(host);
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
    const slide = ({ target, type }: Event): void => {
      const stop = (target as HTMLInputElement).valueAsNumber;
      this.pacer.submit(type === 'change', (eventType) => host.enter('frequency', stops[stop], eventType));
      this.held = type === 'change' ? undefined : stop;
    };

    return html`<div class="frequency" part="frequency">
      ${host.fields.text('frequency', { label: 'Frequency', shown: formatFrequency(frequency), preferShown: true, unit: `${siPrefix(Math.max(frequency, 1)).prefix}Hz` })}
      <div class="slider controls">
        <div class="track">${noiseRange ? band('of-noise', noiseRange) : nothing}${unstable.map((range) => band('of-instability', range))}</div>
        <input type="range" min="0" max=${last} aria-label="Frequency" aria-valuetext=${formatFrequency(frequency)}
          .value=${live(String(this.held ?? nearestStop(stops, frequency)))} @input=${slide} @change=${slide} @blur=${() => (this.held = undefined)} />
        <p class="scale muted" aria-hidden="true">${ticks.map((tick) => html`<span .style=${`left: ${percent(tick)}%; translate: -${percent(tick)}%`}>${formatFrequency(tick, 3)}</span>`)}</p>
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
