import { html, nothing, type TemplateResult } from 'lit';
import { TakeAway } from '../../shared/export/take-away.js';
import { panel } from '../../shared/panels.js';
import { PlotGroup } from '../../shared/plot/plot-group.js';
import { DATASHEET_INPUTS } from '../datasheet.js';
import type { NoiseCircles } from '../noise-circles.js';
import { circlesPanel, levelFields } from './circles.js';
import { devicePanel } from './device.js';
import { sharePanel } from './share.js';
import { sweepPanel } from './sweep.js';
import { tradeOffPanel } from './trade-off.js';

export const PANEL_NAMES = ['circles', 'trade-off', 'sweep', 'device', 'share'] as const;
export type PanelName = (typeof PANEL_NAMES)[number];

/** The sections that unfold below the charts. */
export class Panels {
  private readonly takeAway: TakeAway;
  private readonly plots: Record<'tradeOff' | 'sweep', PlotGroup>;
  private readonly toggled = new Map<PanelName, boolean>();

  constructor(private readonly host: NoiseCircles) {
    this.takeAway = new TakeAway(host);
    this.plots = { tradeOff: new PlotGroup(host), sweep: new PlotGroup(host) };
  }

  isOpen(name: PanelName): boolean {
    return this.toggled.get(name) ?? this.host.open.includes(name);
  }

  reset(): void {
    this.toggled.clear();
  }

  hasField(name: string): boolean {
    if (this.isOpen('device') && [...DATASHEET_INPUTS, 'z0', 'frequency'].includes(name)) return true;
    return this.isOpen('circles') && levelFields(this.host).some((field) => field.name === name);
  }

  render(): TemplateResult {
    const { host, plots, takeAway } = this;
    const { result } = host;
    const opened = PANEL_NAMES.filter((name) => name !== 'share' && this.isOpen(name));
    return html`<div class="panels">
      ${this.panel('circles', 'Circles: levels, centres and radii', () => circlesPanel(host, takeAway))}
      ${this.panel('trade-off', 'Noise against gain, from Γ_opt to Γ_ms', () => result && tradeOffPanel(host, result, plots.tradeOff, takeAway))}
      ${result?.file ? this.panel('sweep', 'Against frequency', () => sweepPanel(host, result, plots.sweep, takeAway)) : nothing}
      ${this.panel('device', 'Device: S-parameters and noise parameters', () => devicePanel(host))}
      ${host.readonly ? nothing : this.panel('share', 'Save and embed', () => sharePanel(host, takeAway, opened))}
    </div>`;
  }

  private panel(name: PanelName, title: string, body: () => unknown): TemplateResult | typeof nothing {
    const toggle = (open: boolean): void => {
      this.toggled.set(name, open);
      this.host.requestUpdate();
    };
    return panel({ name, title, body, open: this.isOpen(name), toggle: this.host.readonly ? undefined : toggle });
  }
}
