import { html, nothing, type TemplateResult } from 'lit';
import { TakeAway } from '../../shared/export/take-away.js';
import { PanelSet } from '../../shared/controls/panels.js';
import { PlotGroup } from '../../shared/plot/plot-group.js';
import { DATASHEET_INPUTS } from '../../shared/circles/datasheet.js';
import type { NoiseCircles } from '../noise-circles.js';
import { LIMIT_INPUTS } from '../request.js';
import { circlesPanel, levelFields } from './circles.js';
import { devicePanel } from './device.js';
import { FrontView } from './front.js';
import { LimitsPanel } from './limits.js';
import { sharePanel } from './share.js';
import { sweepPanel } from './sweep.js';
import { tradeOffPanel } from './trade-off.js';

export const PANEL_NAMES = ['limits', 'circles', 'trade-off', 'sweep', 'device', 'share'] as const;
export type PanelName = (typeof PANEL_NAMES)[number];

/** The sections that unfold below the charts. */
export class Panels {
  readonly set: PanelSet<PanelName>;
  private readonly takeAway: TakeAway;
  private readonly limits: LimitsPanel;
  private readonly front: FrontView;
  private readonly plots: Record<'tradeOff' | 'sweep', PlotGroup>;

  constructor(private readonly host: NoiseCircles) {
    this.set = new PanelSet(host, () => host.open);
    this.takeAway = new TakeAway(host);
    this.limits = new LimitsPanel(host);
    this.front = new FrontView(host);
    this.plots = { tradeOff: new PlotGroup(host), sweep: new PlotGroup(host) };
  }

  hasField(name: string): boolean {
    if (this.set.isOpen('limits') && this.host.result && Object.values<string>(LIMIT_INPUTS).includes(name))
      return true;
    if (this.set.isOpen('device') && [...DATASHEET_INPUTS, 'z0', 'frequency'].includes(name)) return true;
    return this.set.isOpen('circles') && levelFields(this.host).some((field) => field.name === name);
  }

  render(): TemplateResult {
    const { host, set, plots, takeAway } = this;
    const { result } = host;
    return html`<div class="panels">
      ${set.render('limits', 'Limits, and the best terminations within them', () => result && this.limits.render(result))}
      ${set.render('circles', 'Circles: levels, centres and radii', () => circlesPanel(host, takeAway))}
      ${set.render('trade-off', 'Noise against gain', () => result && html`${this.front.render(result, takeAway)}${tradeOffPanel(host, result, plots.tradeOff, takeAway)}`)}
      ${result?.file ? set.render('sweep', 'Against frequency', () => sweepPanel(host, result, plots.sweep, takeAway)) : nothing}
      ${set.render('device', 'Device: S-parameters and noise parameters', () => devicePanel(host))}
      ${set.render('share', 'Save and embed', () => sharePanel(host, takeAway))}
    </div>`;
  }
}
