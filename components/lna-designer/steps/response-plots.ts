import type { Band } from '../../../core/amplifiers/coverage.js';
import type { AmplifierDesign } from '../../../core/requests/amplifier-design.js';
import type { ToleranceResult } from '../../../core/tolerances/monte-carlo.js';
import { formatFrequency, siPrefix } from '../../../core/values/format.js';
import { DEEPEST_DB, drawableReturnLoss } from '../../shared/circuit/return-loss.js';
import { curve, type PlotCurve, type PlotSpec } from '../../shared/plot/plot-options.js';
import { cellsAt, nearestPoint, type Column, type ResponseColumns } from './response-columns.js';

export type PlotRange = 'band' | 'file';

// Far from the band the curves run away, so the axes stop.
const GAIN_SPAN_DB = 40;
const NOISE_SPAN_DB = 3;
const LOWEST_MU = -1;
const HIGHEST_MU = 2.5;

/** Gain, noise and match over `range`, and stability always over the whole file. */
export function responsePlots(design: AmplifierDesign, columns: ResponseColumns, range: PlotRange): PlotSpec[] {
  const { reached, request, spread } = design;
  const { gain, nf, fmin, inputLoss, outputLoss, mu, loopGain } = columns;
  const { frequencies } = design.response.network;

  const { prefix, factor } = siPrefix(design.range[1]);
  const scaled = (hertz: number): number => hertz / factor;
  const scaledBand = ([low, high]: Band): Band => [scaled(low), scaled(high)];
  const wholeFile = {
    xLabel: `Frequency (${prefix}Hz)`,
    x: Array.from(frequencies, scaled),
    band: scaledBand(design.band),
    shaded: design.stability.doubtful.map(scaledBand),
  };
  const chosenRange = range === 'band' ? { ...wholeFile, window: scaledBand(design.surroundings) } : wholeFile;

  const center = nearestPoint(frequencies, design.frequency);
  const captionOf = (...shown: Column[]): Pick<PlotSpec, 'describe' | 'marker'> => {
    const describe = (point: number): string =>
      `${cellsAt(shown, point).join(', ')} at ${formatFrequency(frequencies[point], 4)}`;
    return { describe, marker: { x: wholeFile.x[center], description: describe(center) } };
  };
  const withSpread = (figure: keyof ToleranceResult['bands'], line: PlotCurve): PlotCurve => ({
    ...line,
    spread: spread && { x: Array.from(spread.frequencies, scaled), edges: spread.bands[figure] },
  });

  return [
    {
      title: 'Gain (dB)',
      ...chosenRange,
      ...captionOf(gain),
      curves: [withSpread('gainDb', curve('gain', gain.values))],
      threshold: request.goals.minGainDb,
      floor: reached.minGainDb - GAIN_SPAN_DB,
    },
    {
      title: 'NF and NF_min (dB)',
      ...chosenRange,
      ...captionOf(nf, fmin),
      curves: [withSpread('nfDb', curve('noise', nf.values)), curve('muted', fmin.values, true)],
      threshold: request.goals.maxNfDb,
      ceiling: (reached.maxNfDb || 0) + NOISE_SPAN_DB,
    },
    {
      title: 'RL_in and RL_out (dB)',
      ...chosenRange,
      ...captionOf(inputLoss, outputLoss),
      curves: [
        withSpread('returnLossInDb', curve('vswr', drawableReturnLoss(inputLoss.values))),
        withSpread('returnLossOutDb', curve('measure', drawableReturnLoss(outputLoss.values), true)),
      ],
      ceiling: DEEPEST_DB,
    },
    {
      title: 'μ and loop gain',
      ...wholeFile,
      ...captionOf(mu, loopGain),
      curves: [
        withSpread('mu', curve('vswr', mu.values)),
        withSpread('loopGain', curve('measure', loopGain.values, true)),
      ],
      threshold: 1,
      floor: LOWEST_MU,
      ceiling: HIGHEST_MU,
    },
  ];
}
