import { html, type TemplateResult } from 'lit';
import { embedCode, embedNetwork } from '../../shared/export/embed-code.js';
import type { TakeAway } from '../../shared/export/take-away.js';
import { formatFrequency } from '../../../core/values/format.js';
import { DATASHEET_INPUTS } from '../datasheet.js';
import type { NoiseCircles } from '../noise-circles.js';
import { PLANES } from '../request.js';

/** `opened` lists the sections that the embedded copy should start with. */
export function sharePanel(host: NoiseCircles, takeAway: TakeAway, opened: string[]): TemplateResult {
  const { charts, deviceSource, result } = host;
  const at = result?.frequency === undefined ? '' : `, ${formatFrequency(result.frequency)}`;
  return html`<div class="takeaways">
      ${charts.shown.map((plane) => {
        const { title } = PLANES[plane];
        const draw = (): SVGElement => charts.views[plane].picture(`${title}: ${deviceSource.title}${at}`);
        return html`<span>${title}</span><span class="row">${takeAway.pictureButtons(title, draw)}</span>`;
      })}
    </div>
    ${takeAway.embedButton(() => presentMarkup(host, opened))}`;
}

async function presentMarkup(host: NoiseCircles, opened: string[]): Promise<string> {
  const { file, title } = host.deviceSource;
  const attributes = host.presentAttributes(file ? DATASHEET_INPUTS : []);
  const children = await embedNetwork(attributes, file);
  attributes.delete('open');
  if (opened.length > 0) attributes.set('open', opened.join(' '));
  if (attributes.has('label') || (file?.name && children.length > 0)) attributes.set('label', title);
  return embedCode(host, 'noise-circles', attributes, children);
}
