import { html, nothing, type TemplateResult } from 'lit';
import type { Plane } from '../../../core/two-ports/device.js';
import type { Locus } from '../../../core/two-ports/locus.js';
import { angleDegrees, magnitude } from '../../../core/values/complex.js';
import { DASH, formatFixed, formatNumber, formatPolar } from '../../../core/values/format.js';
import type { Family } from '../../../core/circles/contours.js';
import { downloadCsv, type Cell } from '../../shared/export/download.js';
import type { TakeAway } from '../../shared/export/take-away.js';
import { flat, rich } from '../../shared/drawing/symbols.js';
import { table } from '../../shared/controls/table.js';
import { contourName } from '../../shared/circles/families.js';
import type { NoiseCircles } from '../noise-circles.js';
import type { NoiseCirclesResult } from '../result.js';

interface LevelField {
  name: string;
  label: string;
  families: Family[];
}

export function levelFields({ unilateral }: NoiseCircles): LevelField[] {
  const gains: LevelField[] = unilateral
    ? [
        { name: 'sourceGain', label: 'G_s (dB)', families: ['source'] },
        { name: 'loadGain', label: 'G_L (dB)', families: ['load'] },
      ]
    : [{ name: 'gain', label: 'G_A and G_P (dB)', families: ['available', 'operating'] }];
  return [
    { name: 'noise', label: 'NF (dB)', families: ['noise'] },
    ...gains,
    { name: 'noiseMeasure', label: 'Noise measure', families: ['measure'] },
    { name: 'vswrIn', label: 'VSWR_in', families: ['vswr-in'] },
    { name: 'vswrOut', label: 'VSWR_out', families: ['vswr-out'] },
  ];
}

export function circlesPanel(host: NoiseCircles, takeAway: TakeAway): TemplateResult {
  const circles = host.result ? listCircles(host.result) : [];
  const rows = circles.map(({ name, plane, locus }) => [rich(name), plane, ...describe(locus)]);
  const csv = (): void =>
    downloadCsv(
      'circles',
      ['Circle', 'Plane', 'Centre magnitude', 'Centre angle (deg)', 'Radius'],
      circles.map(({ name, plane, locus }) => [flat(name), plane, ...numbers(locus)]),
    );
  return html`${host.readonly ? nothing : renderControls(host)}
  ${table({ name: 'Circles', columns: ['Circle', 'Plane', 'Centre', 'Radius'], rows })}
  ${host.readonly ? nothing : html`<div class="row controls">${takeAway.tableButton('Circles', csv)}</div>`}`;
}

function renderControls(host: NoiseCircles): TemplateResult {
  const { fields, result, startFrom } = host;
  const inUse = (families: Family[]): string => {
    const levels = result?.contours
      .filter(({ family }) => families.includes(family))
      .map(({ level }) => formatNumber(level));
    return [...new Set(levels)].join(' ') || 'none';
  };
  return html`<div class="fields controls">
      ${levelFields(host).map(({ name, label, families }) => fields.text(name, { label, placeholder: inUse(families) }))}
    </div>
    <div class="options controls">
      <span class="row"
        ><span class="muted">Grid</span>${fields.switch('grid', 'Grid', { z: 'Z', y: 'Y', zy: 'Z and Y' })}</span
      >
      ${host.unilateral ? nothing : fields.checkbox('mapped', `Map the ${startFrom} plane’s circles into the ${startFrom === 'source' ? 'load' : 'source'} plane`, host.mapped)}
    </div>`;
}

function listCircles({
  contours,
  stabilityCircles,
}: NoiseCirclesResult): { name: string; plane: Plane; locus?: Locus }[] {
  return (['source', 'load'] as const).flatMap((plane) => {
    const boundary = stabilityCircles[plane];
    const side = boundary?.kind === 'line' ? '' : ` ${boundary?.stableSide}`;
    return [
      ...contours
        .filter((contour) => contour.plane === plane)
        .map((contour) => ({ ...contour, name: contourName(contour) + (contour.mapped ? ', mapped' : '') })),
      ...(boundary ? [{ name: side ? `Stable${side}` : 'Stability', plane, locus: boundary }] : []),
    ];
  });
}

function describe(locus: Locus | undefined): string[] {
  if (!locus) return ['out of reach', DASH];
  return locus.kind === 'line'
    ? [`a line through ${formatPolar(locus.point)}`, '∞']
    : [formatPolar(locus.center), formatFixed(locus.radius, 3)];
}

function numbers(locus: Locus | undefined): Cell[] {
  return locus?.kind === 'circle'
    ? [magnitude(locus.center), angleDegrees(locus.center), locus.radius]
    : [undefined, undefined, undefined];
}
