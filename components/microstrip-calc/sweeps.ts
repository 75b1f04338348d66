import { html, nothing, type TemplateResult } from 'lit';
import type { LineDesign } from '../../core/requests/line-design.js';
import { formatNumber, siPrefix } from '../../core/values/format.js';
import { downloadCsv } from '../shared/export/download.js';
import type { TakeAway } from '../shared/export/take-away.js';
import type { PlotGroup } from '../shared/plot/plot-group.js';
import { curve } from '../shared/plot/plot-options.js';
import { lossUnit } from './figures.js';
import { describeLine } from './form.js';
import { METRES } from '../shared/microstrip/lengths.js';
import type { MicrostripCalc } from './microstrip-calc.js';

/** Z0, εeff and loss as the width or the frequency changes, all else held. */
export function sweepPanel(
  host: MicrostripCalc,
  line: LineDesign,
  against: 'width' | 'frequency',
  plots: PlotGroup,
  takeAway: TakeAway,
): TemplateResult {
  const { lengthUnit } = host;
  const sweep = against === 'width' ? line.againstWidth : line.againstFrequency;
  const { prefix, factor } = siPrefix(line.frequency);
  const [name, unit, perUnit] =
    against === 'width' ? ['Width', lengthUnit, METRES[lengthUnit]] : ['Frequency', `${prefix}Hz`, factor];
  const x = sweep.x.map((value) => value / perUnit);
  const loss = lossUnit(lengthUnit);
  const quantities = [
    ['Z_0 (Ω)', 'z0', 'noise', 1],
    ['ε_eff', 'effectivePermittivity', 'measure', 1],
    [`Loss (${loss.name})`, 'lossDbPerMetre', 'gain', loss.metres],
  ] as const;
  const reading = (value: number, at: number): string => `${formatNumber(value, 4)} at ${formatNumber(at, 3)} ${unit}`;

  const specs = quantities.map(([title, key, tone, scale]) => ({
    title,
    xLabel: `${name} (${unit})`,
    x,
    curves: [
      curve(
        tone,
        sweep[key].map((value) => value * scale),
      ),
    ],
    describe: (at: number) => reading(sweep[key][at] * scale, x[at]),
    marker: { x: line[against] / perUnit, description: reading(line[key] * scale, line[against] / perUnit) },
  }));
  const title = `Against ${against}`;
  const csv = (): void =>
    downloadCsv(
      `against-${against}`,
      [specs[0].xLabel, ...specs.map((spec) => spec.title)],
      x.map((value, at) => [value, ...specs.map(({ curves }) => curves[0].y[at] ?? undefined)]),
    );
  const [from, to] = sweep.validRange ?? [];
  const limits =
    from === sweep.x[0] && to === sweep.x.at(-1)
      ? ''
      : from === undefined || to === undefined
        ? ' All of this is outside the model’s range.'
        : ` The model holds from about ${formatNumber(from / perUnit, 2)} to ${formatNumber(to / perUnit, 2)} ${unit} of this.`;
  const key = `The vertical line is this design.${limits}`;
  return html`${plots.render(specs)}
    <p class="muted small">${key}</p>
    ${host.readonly ? nothing : html`<div class="row controls">${takeAway.tableButton(title, csv)}${takeAway.pictureButtons(title, () => plots.picture([...describeLine(line, lengthUnit), key]))}</div>`}`;
}
