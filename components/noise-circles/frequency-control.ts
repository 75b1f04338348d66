import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { formatFrequency, formatFrequencyRange, siPrefix } from '../../core/values/format.js';
import { nearestIndex } from '../shared/nearest-index.js';
import type { NoiseCircles } from './noise-circles.js';

/** A field, and a slider that steps through the file's rows over a bar that marks the noise data. */
export function renderFrequency(host: NoiseCircles): TemplateResult | typeof nothing {
  const summary = host.deviceSource.file?.summary;
  if (!summary || host.readonly) return nothing;

  const { stops, range, noiseRange, defaultFrequency } = summary;
  const frequency = host.frequency ?? defaultFrequency;
  const percent = (value: number): number => (100 * nearestIndex(stops, value)) / Math.max(stops.length - 1, 1);
  const slide = ({ target, type }: Event): void =>
    host.enter('frequency', stops[(target as HTMLInputElement).valueAsNumber], type === 'input' ? 'lna-input' : 'lna-change');

  return html`<div class="frequency" part="frequency">
    ${host.fields.text('frequency', {
      label: 'Frequency',
      shown: formatFrequency(frequency),
      preferShown: true,
      unit: `${siPrefix(Math.max(frequency, 1)).prefix}Hz`,
    })}
    <div class="slider controls">
      <div class="track">
        ${noiseRange ? html`<div class="noise-band" .style=${`left: ${percent(noiseRange[0])}%; right: ${100 - percent(noiseRange[1])}%`}></div>` : nothing}
      </div>
      <input type="range" min="0" max=${stops.length - 1} aria-label="Frequency" aria-valuetext=${formatFrequency(frequency)}
        .value=${live(String(nearestIndex(stops, frequency)))} @input=${slide} @change=${slide} />
      <p class="scale small muted">
        <span>${formatFrequency(range[0], 4)}</span>
        <span class=${noiseRange ? 'noise-key' : ''}>${noiseRange ? `noise data: ${formatFrequencyRange(...noiseRange, 4)}` : 'no noise data'}</span>
        <span>${formatFrequency(range[1], 4)}</span>
      </p>
    </div>
  </div>`;
}
