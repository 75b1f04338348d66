import { html, nothing, type TemplateResult } from 'lit';
import type { Plane } from '../../core/two-ports/device.js';
import { STABILITY_EDGE } from '../../core/values/constants.js';
import { magnitude } from '../../core/values/complex.js';
import { formatFixed, formatFrequency, formatPolar } from '../../core/values/format.js';
import { DOUBTFUL_NOISE, listRanges } from '../shared/circles/wording.js';
import { button } from '../shared/input/fields.js';
import { fileWarnings, message } from '../shared/controls/panels.js';
import { hasDatasheetValues } from '../shared/circles/datasheet.js';
import { contourName } from '../shared/circles/families.js';
import { describeFreedom } from './panels/limits.js';
import type { NoiseCircles } from './noise-circles.js';
import { whyNoCircle, whyNoNoise, whyNoOptimum } from './reasons.js';
import { PLANES, planesAtFault } from '../shared/circles/planes.js';
import type { NoiseCirclesResult } from './result.js';

/** A gain this far above MSG comes from regeneration. */
const CLOSE_TO_UNSTABLE_DB = 6;

type Message = TemplateResult | typeof nothing;

/** The verdict on stability, and whatever else the reader must know to trust the picture. */
export function renderMessages(host: NoiseCircles): Message {
  const { result } = host;
  if (!result) return nothing;
  return html`<div class="messages dims">
    ${result.freedom?.['best-gain'].met === false && !host.panels.set.isOpen('limits') ? describeFreedom(result.freedom, false) : nothing}
    ${unstableChoice(host, result)} ${verdict(result)} ${elsewhere(result, host.deviceSource.hiddenInstability)}
    ${result.unphysicalNoise ? message('caution', ...DOUBTFUL_NOISE) : nothing}
    ${notes(host, result).map((note) => message('', '', note))} ${fileWarnings(result.file?.warnings ?? [])}
  </div>`;
}

/** The verdict in brief, since on a phone the full one is far down. */
export function stabilityBadge(result: NoiseCirclesResult | undefined): Message {
  if (!result) return nothing;
  return html`<span class="badge dims ${result.stability.unconditional ? 'good' : 'caution'}"
    >${verdictName(result)}</span
  >`;
}

function verdictName({ stability: { unconditional, mu } }: NoiseCirclesResult): string {
  return unconditional
    ? 'Unconditionally stable'
    : mu > 1 - STABILITY_EDGE
      ? 'On the edge of stability'
      : 'Potentially unstable';
}

function farPort({ point }: NoiseCirclesResult, plane: Plane): string {
  const gamma = plane === 'source' ? point.gammaOut : point.gammaIn;
  return `The ${plane} gives |${plane === 'source' ? 'Γ_out' : 'Γ_in'}| = ${formatFixed(gamma && magnitude(gamma), 3)}.`;
}

function unstableChoice(host: NoiseCircles, result: NoiseCirclesResult): Message {
  const { point, following, stableMatch, maximumGain } = result;
  if (point.stable) {
    const [gainDb, plane] =
      (point.gaDb ?? 0) > (point.gpDb ?? 0) ? [point.gaDb, 'source' as const] : [point.gpDb, 'load' as const];
    const isClose = (gainDb ?? 0) > maximumGain.gainDb + CLOSE_TO_UNSTABLE_DB;
    return isClose
      ? message(
          'caution',
          'Close to instability.',
          `${farPort(result, plane)} Small errors in the circuit will change these numbers greatly.`,
        )
      : nothing;
  }
  const faults = planesAtFault(result);
  const onlyTheMatch = faults.length === 1 && faults[0] === following;
  const move = `move ${faults.map((plane) => PLANES[plane].symbol).join(' and ')} out of the hatched region.`;
  const remedy = onlyTheMatch
    ? `That ${following} is the conjugate match, so accept some mismatch: ${move}`
    : `To mend it, ${move}`;
  const mend =
    onlyTheMatch && stableMatch && !host.readonly
      ? button(`Use a stable ${following}`, () => host.enter(PLANES[following].gamma, formatPolar(stableMatch)))
      : nothing;
  return message(
    'bad',
    'Unstable: these terminations can make it oscillate.',
    `${faults.map((plane) => farPort(result, plane)).join(' ')} ${remedy}`,
    mend,
  );
}

function verdict(result: NoiseCirclesResult): TemplateResult {
  const {
    stability: { k, delta, mu, unconditional },
    frequency,
    file,
  } = result;
  const at = frequency === undefined ? '' : ` at ${formatFrequency(frequency)}`;
  const advice = unconditional
    ? 'No passive source or load makes it oscillate here.'
    : mu > 1 - STABILITY_EDGE
      ? 'It has no margin.'
      : 'Some passive terminations make it oscillate.';
  const factor = (symbol: string, value: number): TemplateResult =>
    html`<span>${symbol} = ${formatFixed(value, 3)}</span>`;
  return html`<div class="message ${unconditional ? 'good' : 'caution'}" part="verdict">
    <p>
      <strong>${verdictName(result)}${at}:</strong>
      <span class="factors">${factor('K', k)}, ${factor('|Δ|', magnitude(delta))}, ${factor('μ', mu)}.</span>
      <span class="muted">${advice}${file ? '' : ' These values hold at one frequency only.'}</span>
    </p>
  </div>`;
}

/** `beforeEdits` is what the file said, where the reader has typed over its values. */
function elsewhere({ file, frequency }: NoiseCirclesResult, beforeEdits: [number, number][]): Message {
  const ranges = (file?.sweep.potentiallyUnstable ?? beforeEdits).filter(
    ([low, high]) => low !== frequency || high !== frequency,
  );
  if (ranges.length === 0) return nothing;
  return message(
    'caution',
    'Potentially unstable at other frequencies:',
    `${listRanges(ranges)}${file ? '' : ', by the unedited file'}. Check the finished amplifier there too.`,
  );
}

function notes(host: NoiseCircles, result: NoiseCirclesResult): string[] {
  const { displacedFrequency, file } = host.deviceSource;
  return [
    ...(result.device.noise ? [] : [`No noise circles. ${whyNoNoise(result)}`]),
    ...(displacedFrequency === undefined
      ? []
      : [`This file does not reach ${formatFrequency(displacedFrequency)}, so the frequency was moved.`]),
    ...(file && !file.byReader && hasDatasheetValues(host)
      ? ['The element has both a file and datasheet attributes. The file is used.']
      : []),
    ...(result.contours.some(({ mapped }) => mapped) ? [whatMappedMeans(result.startFrom)] : []),
    ...result.parked.map((plane) => whyParked(host, result, plane)),
    ...missingCircles(result),
  ];
}

function whatMappedMeans(from: Plane): string {
  const to = from === 'source' ? 'load' : 'source';
  return `A mapped circle holds the ${to}s that match the ${from}s on the original circle. Its level applies only when ${PLANES[from].symbol} is on that original.`;
}

function whyParked(host: NoiseCircles, result: NoiseCirclesResult, plane: Plane): string {
  const goal = host[PLANES[plane].gamma];
  const reason =
    typeof goal === 'string' ? whyNoOptimum(result, goal) : 'No passive termination matches an unstable port.';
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
