import { html, nothing, type TemplateResult } from 'lit';
import { angleDegrees, magnitude } from '../../../core/values/complex.js';
import { formatFixed } from '../../../core/values/format.js';
import { downloadCsv } from '../../shared/export/download.js';
import type { TakeAway } from '../../shared/export/take-away.js';
import { Sliders } from '../../shared/input/slider.js';
import { PlotGroup } from '../../shared/plot/plot-group.js';
import { curve, interpolated } from '../../shared/plot/plot-options.js';
import { rich } from '../../shared/drawing/symbols.js';
import type { NoiseCircles } from '../noise-circles.js';
import { leadWithSource } from '../request.js';
import type { NoiseCirclesResult } from '../result.js';
import { figureTitle } from './share.js';

/** The least noise for each gain, beside what the straight line gives, and a slider along it. */
export class FrontView {
  private readonly plots: PlotGroup;
  private readonly sliders: Sliders;

  constructor(private readonly host: NoiseCircles) {
    this.plots = new PlotGroup(host);
    this.sliders = new Sliders(host);
  }

  render({ front, tradeOff, point }: NoiseCirclesResult, takeAway: TakeAway): TemplateResult | typeof nothing {
    const { host, plots } = this;
    if (!front) return nothing;
    const x = front.map(({ gaDb }) => gaDb);
    const straight =
      tradeOff &&
      interpolated(
        tradeOff.map(({ gaDb }) => gaDb ?? NaN),
        tradeOff.map(({ nfDb }) => nfDb ?? NaN),
        x,
      );
    const describe = (step: number): string =>
      `${formatFixed(front[step].nfDb, 2)}${straight ? `, ${formatFixed(straight[step], 2)}` : ''} at ${formatFixed(x[step], 2)} dB`;
    const distance = ({ gammaS }: { gammaS: typeof point.gammaS }): number =>
      Math.hypot(gammaS.re - point.gammaS.re, gammaS.im - point.gammaS.im);
    const nearest = front.reduce((best, each, step) => (distance(each) < distance(front[best]) ? step : best), 0);
    const slider = this.sliders.render({
      label: 'Move Γs along it',
      range: [0, front.length - 1],
      value: nearest,
      valueText: describe(nearest),
      move: (step, type) => leadWithSource(host, front[step].gammaS, type),
    });
    const key = straight
      ? 'The solid curve, here and on the chart, is the least noise for each gain. The dashed one is the straight line from Γ_opt to Γ_ms.'
      : 'The curve, here and on the chart, is the least noise for each gain, up to MSG. The load that matches a point of it may be unstable.';
    const csv = (): void =>
      downloadCsv(
        'front',
        ['G_A (dB)', 'NF (dB)', 'Γs magnitude', 'Γs angle (deg)'],
        front.map(({ gaDb, nfDb, gammaS }) => [gaDb, nfDb, magnitude(gammaS), angleDegrees(gammaS)]),
      );
    const curves = [
      curve(
        'measure',
        front.map(({ nfDb }) => nfDb),
      ),
      ...(straight ? [curve('muted', straight, true)] : []),
    ];
    return html`${plots.render([{ title: 'NF (dB)', xLabel: 'Available gain (dB)', x, curves, describe, marker: { x: x[nearest], description: describe(nearest) } }])}
      ${host.readonly ? nothing : html`<p class="along controls"><span>${rich('Move Γ_s along it')}</span>${slider}</p>`}
      <p class="muted small">${rich(key)}</p>
      ${host.readonly ? nothing : html`<div class="row controls">${takeAway.tableButton('Front', csv)}${takeAway.pictureButtons('Front', () => plots.picture([figureTitle(host)]))}</div>`}`;
  }
}
