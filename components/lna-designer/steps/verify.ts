import { html, nothing, type TemplateResult } from 'lit';
import type { AmplifierDesign } from '../../../core/requests/amplifier-design.js';
import type { ToleranceResult } from '../../../core/tolerances/monte-carlo.js';
import { toDb } from '../../../core/values/decibels.js';
import { formatFixed, formatFrequency, siPrefix } from '../../../core/values/format.js';
import { DEEPEST_DB, drawableReturnLoss } from '../../shared/circuit/return-loss.js';
import { formatReturnLoss } from '../../shared/circuit/wording.js';
import { downloadCsv } from '../../shared/export/download.js';
import { PlotGroup } from '../../shared/plot/plot-group.js';
import { curve, type PlotCurve, type PlotSpec } from '../../shared/plot/plot-options.js';
import { table } from '../../shared/controls/table.js';
import type { LnaDesigner } from '../lna-designer.js';
import { describeDesign } from '../summary.js';

const COLUMNS = ['Gain (dB)', 'NF (dB)', 'NF_min (dB)', 'RL_in (dB)', 'RL_out (dB)', 'μ', 'Loop gain'];
const HIGHEST_MU = 2.5;
/** How far the axes reach from the figures in the band, since far out of band both run away. */
const GAIN_SPAN_DB = 40;
const NOISE_SPAN_DB = 3;

/** The finished amplifier over frequency. */
export class VerifyStep {
  private readonly plots: PlotGroup;
  private view: 'band' | 'file' = 'band';
  private made?: { result: AmplifierDesign; columns: Float64Array[] };

  constructor(private readonly host: LnaDesigner) {
    this.plots = new PlotGroup(host);
  }

  render(result: AmplifierDesign): TemplateResult {
    const { host, plots } = this;
    const {
      band,
      frequency,
      range,
      response: {
        network: { frequencies },
      },
    } = result;
    const columns = this.columnsOf(result);
    const nearest = (wanted: number): number =>
      frequencies.reduce(
        (best, hertz, point) => (Math.abs(hertz - wanted) < Math.abs(frequencies[best] - wanted) ? point : best),
        0,
      );
    const cells = (point: number): string[] =>
      columns.map((values, column) =>
        column === 3 || column === 4 ? formatReturnLoss(values[point]) : formatFixed(values[point], column > 4 ? 3 : 2),
      );
    const rows = [...new Set([band[0], frequency, band[1]].map(nearest))].map((point) => [
      formatFrequency(frequencies[point], 5),
      ...cells(point),
    ]);
    const values = table({ name: 'Across the band', columns: ['Frequency', ...COLUMNS], rows });
    const csv = (): void =>
      downloadCsv(
        'response',
        ['Frequency (Hz)', ...COLUMNS],
        Array.from(frequencies, (hertz, point) => [hertz, ...columns.map((each) => each[point])]),
      );
    if (range[0] === range[1])
      return html`${values}
        <p class="muted small">The device is known at this one frequency, so there is nothing to plot.</p>`;

    const show = (view: string): void => {
      this.view = view as typeof this.view;
      host.requestUpdate();
    };
    const key = `Grey is the band${result.stability.stable ? '' : ', and red is where it may oscillate'}. The second curve of each pair is dashed. RL is return loss, and NFmin is the bare transistor’s.${result.spread ? ' The shading round a curve holds nine builds in ten.' : ''}`;
    return html`<div class="response">${plots.render(this.specs(result, columns, cells, nearest(frequency)))}</div>
      <p class="muted small">${key}</p>
      ${values}
      ${
        host.readonly
          ? nothing
          : html`<div class="options controls">
              ${host.fields.switch('', 'The range of the plots', { band: 'Near the band', file: 'Whole file' }, show, this.view)}
              <span class="row"
                >${host.takeAway.tableButton('Response', csv)}${host.takeAway.pictureButtons('Response', () => plots.picture([`${host.heading}. ${describeDesign(result)}`, key]))}</span
              >
            </div>`
      }`;
  }

  /** In the order of `COLUMNS`. */
  private columnsOf(result: AmplifierDesign): Float64Array[] {
    if (this.made?.result !== result) {
      const {
        response: {
          network: { s },
          nfDb,
          loopGain,
        },
        fminDb,
        mu,
      } = result;
      const db = (entry: number, sign: number): Float64Array =>
        mu.map((_, point) => sign * toDb(s[8 * point + entry] ** 2 + s[8 * point + entry + 1] ** 2));
      this.made = { result, columns: [db(4, 1), nfDb, fminDb, db(0, -1), db(6, -1), mu, loopGain] };
    }
    return this.made.columns;
  }

  private specs(
    result: AmplifierDesign,
    [gain, nf, fmin, input, output, mu, loop]: Float64Array[],
    cells: (point: number) => string[],
    center: number,
  ): PlotSpec[] {
    const {
      band,
      surroundings,
      stability,
      reached,
      request: { goals },
      response: {
        network: { frequencies },
      },
    } = result;
    const { prefix, factor } = siPrefix(result.range[1]);
    const scaled = ([low, high]: [number, number]): [number, number] => [low / factor, high / factor];
    const common = {
      xLabel: `Frequency (${prefix}Hz)`,
      x: Array.from(frequencies, (hertz) => hertz / factor),
      band: scaled(band),
      shaded: stability.doubtful.map(scaled),
    };
    const near = { ...common, ...(this.view === 'band' && { window: scaled(surroundings) }) };
    const reading = (...which: number[]): Pick<PlotSpec, 'describe' | 'marker'> => {
      const describe = (point: number): string =>
        `${which.map((column) => cells(point)[column]).join(', ')} at ${formatFrequency(frequencies[point], 4)}`;
      return { describe, marker: { x: frequencies[center] / factor, description: describe(center) } };
    };
    const { spread } = result;
    const spreadX = Array.from(spread?.frequencies ?? [], (hertz) => hertz / factor);
    const line = (name: keyof ToleranceResult['bands'], ...args: Parameters<typeof curve>): PlotCurve => ({
      ...curve(...args),
      spread: spread && { x: spreadX, edges: spread.bands[name] },
    });
    return [
      {
        title: 'Gain (dB)',
        ...near,
        curves: [line('gainDb', 'gain', gain)],
        threshold: goals.minGainDb,
        floor: reached.minGainDb - GAIN_SPAN_DB,
        ...reading(0),
      },
      {
        title: 'NF and NF_min (dB)',
        ...near,
        curves: [line('nfDb', 'noise', nf), curve('muted', fmin, true)],
        threshold: goals.maxNfDb,
        ceiling: (reached.maxNfDb || 0) + NOISE_SPAN_DB,
        ...reading(1, 2),
      },
      {
        title: 'RL_in and RL_out (dB)',
        ...near,
        curves: [
          line('returnLossInDb', 'vswr', drawableReturnLoss(input)),
          line('returnLossOutDb', 'measure', drawableReturnLoss(output), true),
        ],
        ceiling: DEEPEST_DB,
        ...reading(3, 4),
      },
      {
        title: 'μ and loop gain',
        ...common,
        curves: [line('mu', 'vswr', mu), line('loopGain', 'measure', loop, true)],
        threshold: 1,
        ceiling: HIGHEST_MU,
        floor: -1,
        ...reading(5, 6),
      },
    ];
  }
}
