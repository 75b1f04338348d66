import { html, nothing, type TemplateResult } from 'lit';
import type { DeviceSweep } from '../../../core/two-ports/sweep.js';
import { STABILITY_EDGE } from '../../../core/values/constants.js';
import { formatFixed, formatFrequency, siPrefix } from '../../../core/values/format.js';
import { downloadCsv } from '../../shared/export/download.js';
import type { TakeAway } from '../../shared/export/take-away.js';
import type { PlotGroup } from '../../shared/plot/plot-group.js';
import { curve, type PlotSpec } from '../../shared/plot/plot-options.js';
import type { NoiseCircles } from '../noise-circles.js';
import type { NoiseCirclesResult } from '../result.js';
import { figureTitle } from './share.js';

/** μ can be huge where there is little feedback, and what matters is how it passes 1. */
const HIGHEST_MU = 3;

const specsOf = new WeakMap<DeviceSweep, PlotSpec[]>();

/** NFmin, maximum gain and μ over the file's range. */
export function sweepPanel(
  host: NoiseCircles,
  result: NoiseCirclesResult,
  plots: PlotGroup,
  takeAway: TakeAway,
): TemplateResult | typeof nothing {
  const { file, frequency = 0, device, maximumGain, stability } = result;
  if (!file) return nothing;
  const { sweep } = file;
  const { prefix, factor } = siPrefix(Math.max(file.range[1], 1));
  const specs = specsOf.get(sweep) ?? sweepSpecs(sweep, factor, `Frequency (${prefix}Hz)`);
  specsOf.set(sweep, specs);

  const present = [
    noiseText(device.noise?.fminDb, frequency),
    gainText(maximumGain.gainDb, stability.mu, frequency),
    muText(stability.mu, frequency),
  ];
  const marked = specs
    .map((spec, index) => ({ ...spec, marker: { x: frequency / factor, description: present[index] } }))
    .slice(file.noiseRange ? 0 : 1);
  const csv = (): void =>
    downloadCsv(
      'sweep',
      ['Frequency (Hz)', 'NFmin (dB)', 'Maximum gain (dB)', 'Kind of gain', 'μ', 'S-parameters'],
      Array.from(sweep.frequencies, (hertz, at) => [
        hertz,
        sweep.fminDb[at],
        sweep.maximumGainDb[at],
        gainKind(sweep.mu[at]),
        sweep.mu[at],
        sweep.isRow[at] ? 'from the file' : 'interpolated',
      ]),
    );
  const key = `The vertical line is the present frequency.${sweep.potentiallyUnstable.length > 0 ? ' Where shaded, it is potentially unstable, and the gain is MSG and not MAG.' : ''}`;

  return html`${plots.render(marked)}
    <p class="muted small">${key}</p>
    ${host.readonly ? nothing : html`<div class="row controls">${takeAway.tableButton('Sweep', csv)}${takeAway.pictureButtons('Sweep', () => plots.picture([figureTitle(host), key]))}</div>`}`;
}

function sweepSpecs(
  { frequencies, fminDb, maximumGainDb, mu, potentiallyUnstable }: DeviceSweep,
  factor: number,
  xLabel: string,
): PlotSpec[] {
  const x = Array.from(frequencies, (hertz) => hertz / factor);
  const shaded = potentiallyUnstable.map(([low, high]): [number, number] => [low / factor, high / factor]);
  return [
    {
      title: 'NF_min (dB)',
      xLabel,
      x,
      curves: [curve('noise', fminDb)],
      describe: (at) => noiseText(fminDb[at], frequencies[at]),
    },
    {
      title: 'Max gain (dB)',
      xLabel,
      x,
      curves: [curve('gain', maximumGainDb)],
      shaded,
      describe: (at) => gainText(maximumGainDb[at], mu[at], frequencies[at]),
    },
    {
      title: 'μ',
      xLabel,
      x,
      curves: [curve('vswr', mu)],
      shaded,
      threshold: 1,
      ceiling: HIGHEST_MU,
      describe: (at) => muText(mu[at], frequencies[at]),
    },
  ];
}

function gainKind(mu: number): string {
  return mu > 1 + STABILITY_EDGE ? 'MAG' : 'MSG';
}

function noiseText(fminDb: number | undefined, hertz: number): string {
  return `${Number.isFinite(fminDb) ? formatFixed(fminDb, 2) : 'no data'} at ${formatFrequency(hertz, 4)}`;
}

function gainText(gainDb: number, mu: number, hertz: number): string {
  return `${gainKind(mu)} ${formatFixed(gainDb, 2)} at ${formatFrequency(hertz, 4)}`;
}

function muText(mu: number, hertz: number): string {
  return `${formatFixed(mu, 3)} at ${formatFrequency(hertz, 4)}`;
}
