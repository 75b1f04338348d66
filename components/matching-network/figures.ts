import { html, nothing, type TemplateResult } from 'lit';
import { isLine, isShunt, namesByPart } from '../../core/circuits/parts.js';
import type { MatchDesign } from '../../core/requests/match-design.js';
import { conjugate } from '../../core/values/complex.js';
import { formatFixed, formatFrequency, formatNumber, siPrefix } from '../../core/values/format.js';
import { MatchList } from '../shared/circuit/match-list.js';
import { DEEPEST_DB, drawableReturnLoss } from '../shared/circuit/return-loss.js';
import { formatReturnLoss } from '../shared/circuit/wording.js';
import { downloadCsv } from '../shared/export/download.js';
import { PlotGroup } from '../shared/plot/plot-group.js';
import { curve } from '../shared/plot/plot-options.js';
import { emptyScene, LARGEST_GAMMA, type Pen, type Scene } from '../shared/smith/scene.js';
import { SmithView } from '../shared/smith/smith-view.js';
import { runsOf } from '../shared/drawing/symbols.js';
import type { MatchingNetwork } from './matching-network.js';

const PENS = {
  'in series': { tone: 'noise' },
  'in shunt': { tone: 'gain', dash: 'dashed' },
  line: { tone: 'measure', dash: 'dash-dot' },
  land: { tone: 'muted' },
} satisfies Record<string, Pen>;
const MOST_LOSS_DB = 6;

/** The chosen match on the Smith chart and over frequency, and the list of the others. */
export class Figures {
  private readonly chart: SmithView;
  private readonly plots: PlotGroup;
  private readonly list: MatchList;

  constructor(private readonly host: MatchingNetwork) {
    this.chart = new SmithView(host);
    this.plots = new PlotGroup(host);
    this.list = new MatchList(host);
  }

  renderChoice(): TemplateResult {
    const { host } = this;
    const { result, fields, readonly } = host;
    const choose = (topology: string): void => {
      host.setByReader('parts', undefined);
      host.enter('topology', topology === 'none' ? undefined : topology);
    };
    const lacking = result
      ? (['pi', 't'] as const)
          .filter((family) => result.qs.used <= result.qs[family])
          .map(
            (family) =>
              `A ${family === 'pi' ? 'Π' : 'T'}-section needs a Q above ${formatNumber(result.qs[family], 3)}.`,
          )
      : [];
    return html`<div class="beside">
      ${this.chart.render(this.scene())}
      <div class="matches">
        ${result ? this.list.render({ name: 'Matches', matches: result.matches, chosen: result.topology, frequency: result.frequency, mirrored: result.request.mirrored, choose }) : nothing}
        ${
          readonly
            ? nothing
            : html`<div class="minor controls">
                ${fields.text('q', { label: 'Q of Π and T', shown: result && formatNumber(result.qs.used) })}
                ${fields.text('returnLoss', { label: 'Bandwidth at', unit: 'dB', shown: result && `${formatNumber(result.levelDb)} dB` })}
              </div>`
        }
        <p class="muted small">${this.loadNote} ${lacking.join(' ')}</p>
      </div>
    </div>`;
  }

  renderResponse(result: MatchDesign): TemplateResult {
    const { host, plots } = this;
    const {
      frequency,
      sweep: { frequencies, returnLossDb, lossDb },
      levelDb,
    } = result;
    const { prefix, factor } = siPrefix(frequency);
    const axis = { xLabel: `Frequency (${prefix}Hz)`, x: Array.from(frequencies, (hertz) => hertz / factor) };
    const reading = (
      write: (point: number) => string,
    ): { describe(point: number): string; marker: { x: number; description: string } } => {
      const describe = (point: number): string => `${write(point)} at ${formatFrequency(frequencies[point], 4)}`;
      return { describe, marker: { x: frequency / factor, description: describe(frequencies.indexOf(frequency)) } };
    };
    const csv = (): void =>
      downloadCsv(
        'response',
        ['Frequency (Hz)', 'Return loss (dB)', 'Transducer loss (dB)'],
        Array.from(frequencies, (hertz, point) => [hertz, returnLossDb[point], lossDb[point]]),
      );
    return html`${plots.render([
      {
        title: 'Return loss (dB)',
        ...axis,
        curves: [curve('vswr', drawableReturnLoss(returnLossDb))],
        threshold: levelDb,
        ceiling: Math.max(DEEPEST_DB, levelDb),
        ...reading((point) => formatReturnLoss(returnLossDb[point])),
      },
      {
        title: 'Loss with mismatch (dB)',
        ...axis,
        curves: [curve('gain', lossDb)],
        ceiling: MOST_LOSS_DB,
        ...reading((point) => formatFixed(lossDb[point], 2)),
      },
    ])}
    ${host.readonly ? nothing : html`<div class="row controls">${host.takeAway.tableButton('Response', csv)}${host.takeAway.pictureButtons('Response', () => plots.picture([host.heading, this.loadNote]))}</div>`}`;
  }

  renderFiles(title: string): TemplateResult {
    return html`<span>Smith chart</span
      ><span class="row">${this.host.takeAway.pictureButtons('Smith chart', () => this.chart.picture([title]))}</span>`;
  }

  private get loadNote(): string {
    return this.host.target.file
      ? 'The load is the file’s at each frequency.'
      : 'The load is held at one value over frequency. A real one changes, and most often narrows the band.';
  }

  private scene(): Scene {
    const { host } = this;
    const { result, target } = host;
    if (!result) return emptyScene('Path', 'zy');
    const {
      gamma,
      path,
      z0,
      circuit,
      request: { fromLoad, mirrored },
    } = result;
    const parts = fromLoad ? result.parts.toReversed() : result.parts;
    const firstNames = namesByPart(circuit.drawn).map(([name]) => name);
    const names = fromLoad === mirrored ? firstNames : firstNames.reverse();
    const passed = parts.map((part): { name?: string; kind: keyof typeof PENS } =>
      'land' in part
        ? { kind: 'land' }
        : { name: names.shift(), kind: isShunt(part) ? 'in shunt' : isLine(part) ? 'line' : 'in series' },
    );

    const input = fromLoad ? 'loadGamma' : 'gamma';
    const asked = host.error || target.file ? undefined : host[input];
    const end = {
      at: asked ?? (fromLoad ? conjugate(gamma) : gamma),
      pen: { tone: 'ink' },
      label: runsOf(fromLoad ? 'load' : target.symbol),
    } as const;
    const isMovable = !target.leader && !target.file;
    return {
      ...emptyScene(fromLoad ? 'From the load to Z₀' : 'From Z₀ to the target', 'zy'),
      z0,
      lines: path.map((points, index) => ({
        gamma: points,
        pen: PENS[passed[index].kind],
        label: passed[index].name === undefined ? undefined : [passed[index].name],
        labelAtMiddle: true,
      })),
      marks: [
        ...path.map(
          (points) =>
            ({
              at: { re: points[points.length - 2], im: points[points.length - 1] },
              shape: 'dot',
              pen: { tone: 'ink' },
            }) as const,
        ),
        { at: { re: 0, im: 0 }, shape: 'square', pen: { tone: 'muted' }, label: runsOf('Z_0') },
        ...(isMovable ? [] : [{ ...end, shape: 'target' } as const]),
      ],
      handles: isMovable
        ? [
            {
              ...end,
              shape: 'target',
              name: fromLoad ? 'The load' : 'The target',
              limit: LARGEST_GAMMA,
              move: (text, type) => host.enter(input, text, type),
            },
          ]
        : [],
      clickMoves: isMovable,
      legend: [...new Set(passed.map(({ kind }) => kind))].map((kind) => ({ sample: PENS[kind], label: [kind] })),
    };
  }
}
