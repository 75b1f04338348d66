import { html, nothing, type TemplateResult } from 'lit';
import type { Plane } from '../../core/two-ports/device.js';
import { magnitude } from '../../core/values/complex.js';
import { formatFixed, formatFrequency, formatFrequencyRange } from '../../core/values/format.js';
import { fileWarnings } from '../shared/panels.js';
import { rich } from '../shared/symbols.js';
import { hasDatasheetValues } from './datasheet.js';
import { contourName } from './families.js';
import type { NoiseCircles } from './noise-circles.js';
import { whyNoCircle, whyNoNoise, whyNoOptimum } from './reasons.js';
import { PLANES } from './request.js';
import type { NoiseCirclesResult } from './result.js';

const MOST_RANGES = 3;

type Message = TemplateResult | typeof nothing;

/** The verdict on stability, and whatever else the reader must know to trust the picture. */
export function renderMessages(host: NoiseCircles): Message {
  const { result } = host;
  if (!result) return nothing;
  return html`<div class="messages dims">
    ${unstableChoice(result)} ${verdict(result)} ${elsewhere(result)}
    ${result.unphysicalNoise
      ? message('caution', 'Doubtful noise data.', 'No real two-port has these noise parameters (F_min − 1 exceeds 4·R_n·Re Y_opt), so treat the noise figures with care.')
      : nothing}
    ${notes(host, result).map((note) => html`<div class="message"><p>${rich(note)}</p></div>`)} ${fileWarnings(result.file?.warnings ?? [])}
  </div>`;
}

function message(tone: string, headline: string, text: string): TemplateResult {
  return html`<div class="message ${tone}"><p><strong>${headline}</strong> ${rich(text)}</p></div>`;
}

function unstableChoice({ point, following }: NoiseCirclesResult): Message {
  if (point.stable) return nothing;
  const faults = ([['source', 'Γ_out', point.gammaOut], ['load', 'Γ_in', point.gammaIn]] as const).filter(([, , gamma]) => gamma && !(magnitude(gamma) < 1 - 1e-9));
  const causes = faults.map(([plane, symbol, gamma]) => `The ${plane} gives |${symbol}| = ${formatFixed(gamma && magnitude(gamma), 3)}.`);
  const symbols = faults.map(([plane]) => PLANES[plane].symbol).join(' and ');
  const onlyTheMatch = faults.length === 1 && faults[0][0] === following;
  const remedy = onlyTheMatch
    ? `That ${following} is the conjugate match, so accept some mismatch: move ${symbols} out of the shaded region.`
    : `Move ${symbols} out of the shaded region.`;
  return message('bad', 'Unstable: these terminations can make it oscillate.', `${causes.join(' ')} ${remedy}`);
}

function verdict({ stability: { k, delta, mu, unconditional }, frequency, file }: NoiseCirclesResult): TemplateResult {
  const at = frequency === undefined ? '' : ` at ${formatFrequency(frequency)}`;
  const advice = unconditional ? 'No passive source or load makes it oscillate here.' : 'Some passive terminations make it oscillate.';
  const factor = (symbol: string, value: number): TemplateResult => html`<span>${symbol} = ${formatFixed(value, 3)}</span>`;
  return html`<div class="message ${unconditional ? 'good' : 'caution'}" part="verdict">
    <p>
      <strong>${unconditional ? 'Unconditionally stable' : 'Potentially unstable'}${at}:</strong>
      <span class="factors">${factor('K', k)}, ${factor('|Δ|', magnitude(delta))}, ${factor('μ', mu)}.</span>
      <span class="muted">${advice}${file ? '' : ' Other frequencies are unknown.'}</span>
    </p>
  </div>`;
}

function elsewhere({ file, frequency }: NoiseCirclesResult): Message {
  const ranges = file?.sweep.potentiallyUnstable.filter(([low, high]) => low !== frequency || high !== frequency) ?? [];
  if (ranges.length === 0) return nothing;
  const listed = ranges.slice(0, MOST_RANGES).map((range) => formatFrequencyRange(...range, 3));
  const more = ranges.length > MOST_RANGES ? `, and more up to ${formatFrequency(ranges[ranges.length - 1][1], 3)}` : '';
  return message('caution', 'Potentially unstable at other frequencies:', `${listed.join(', ')}${more}. Check the finished amplifier there too.`);
}

function notes(host: NoiseCircles, result: NoiseCirclesResult): string[] {
  const { displacedFrequency, file } = host.deviceSource;
  return [
    ...(result.device.noise ? [] : [`No noise circles. ${whyNoNoise(result)}`]),
    ...(displacedFrequency === undefined ? [] : [`This file does not reach ${formatFrequency(displacedFrequency)}, so the frequency was moved.`]),
    ...(file && !file.byReader && hasDatasheetValues(host) ? ['The element has both a file and datasheet attributes. The file is used.'] : []),
    ...result.parked.map((plane) => whyParked(host, result, plane)),
    ...missingCircles(result),
  ];
}

function whyParked(host: NoiseCircles, result: NoiseCirclesResult, plane: Plane): string {
  const goal = host[PLANES[plane].gamma];
  const reason = typeof goal === 'string' ? whyNoOptimum(result, goal) : 'No passive termination matches an unstable port.';
  return `${PLANES[plane].symbol} stands at Z_0. ${reason}`;
}

function missingCircles(result: NoiseCirclesResult): string[] {
  const byReason = new Map<string, string[]>();
  for (const contour of result.contours.filter(({ locus }) => !locus)) {
    const reason = whyNoCircle(result, contour);
    byReason.set(reason, [...(byReason.get(reason) ?? []), contourName(contour)]);
  }
  return [...byReason].map(([reason, names]) => `No circle for ${names.join(', ')}: ${reason}.`);
}
