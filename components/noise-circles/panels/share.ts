import { html, type TemplateResult } from 'lit';
import { formatFrequency, formatPolar } from '../../../core/values/format.js';
import { embedCode, embedNetwork } from '../../shared/export/embed-code.js';
import type { TakeAway } from '../../shared/export/take-away.js';
import { DATASHEET_INPUTS } from '../../shared/circles/datasheet.js';
import type { NoiseCircles } from '../noise-circles.js';
import { describeResult } from '../../shared/circles/performance.js';
import { PLANES } from '../../shared/circles/planes.js';

export function sharePanel(host: NoiseCircles, takeAway: TakeAway): TemplateResult {
  return html`<div class="takeaways">
      ${host.charts.shown.map((plane) => {
        const { title } = PLANES[plane];
        const draw = (): SVGElement =>
          host.charts.views[plane].picture([`${title}: ${figureTitle(host)}`, ...designLines(host)]);
        return html`<span>${title}</span><span class="row">${takeAway.pictureButtons(title, draw)}</span>`;
      })}
    </div>
    ${takeAway.embedButton()}`;
}

/** The device, the frequency and Z0, for a saved picture. */
export function figureTitle({ deviceSource, result }: NoiseCircles): string {
  return [
    deviceSource.title,
    ...(result?.file ? [formatFrequency(result.frequency ?? 0)] : []),
    deviceSource.subtitle,
  ].join(', ');
}

function designLines({ result }: NoiseCircles): string[] {
  return result
    ? [`Γs = ${formatPolar(result.point.gammaS)}, ΓL = ${formatPolar(result.point.gammaL)}`, describeResult(result)]
    : [];
}

export async function presentMarkup(host: NoiseCircles): Promise<string> {
  const { file, title } = host.deviceSource;
  const attributes = host.panels.set.record(host.presentAttributes(file ? DATASHEET_INPUTS : []));
  const children = await embedNetwork(attributes, file);
  if (attributes.has('label')) attributes.set('label', title);
  return embedCode(host, 'noise-circles', attributes, children);
}
