import { html, nothing, type TemplateResult } from 'lit';
import type { AmplifierDesign } from '../../core/requests/amplifier-design.js';
import { formatNumber } from '../../core/values/format.js';
import { call, StoredNetwork } from '../../worker/client.js';
import { describeMaterials, renderMaterials } from '../shared/circuit/materials-form.js';
import type { LnaDesigner } from './lna-designer.js';
import { describeDesign } from './summary.js';

export const PANEL_NAMES = ['options', 'tolerances', 'layout', 'parts', 'share'] as const;
export type PanelName = (typeof PANEL_NAMES)[number];

export function renderPanels(host: LnaDesigner): TemplateResult {
  const { result, panels, view, readonly } = host;
  return html`${readonly && result ? html`<p class="muted small">${describeMaterials(host)}</p>` : nothing}
    <div class="panels">
      ${readonly ? nothing : panels.render('options', 'Standard values, substrate and further goals', () => html`${renderMaterials(host, view.editor)}${host.optimiser.renderOptions()}`)}
      ${panels.render('tolerances', 'Tolerances and yield', () => host.tolerances.render())}
      ${result?.circuit.substrate ? panels.render('layout', 'Layout', () => view.renderLayout()) : nothing}
      ${panels.render('parts', 'Parts list', () => result && html`${view.renderPartsList()}${renderSupplies(result)}`)}
      ${panels.render('share', 'Save and embed', () => result && renderShare(host, result))}
    </div>`;
}

function renderSupplies({ bias, circuit }: AmplifierDesign): TemplateResult | typeof nothing {
  const fed = bias
    .filter(({ feeds }) => feeds.length > 0)
    .map(({ feeds, ohms }) => `${circuit.supplies[feeds[0]]} through ${formatNumber(ohms, 3)} Ω`);
  if (fed.length === 0) return nothing;
  return html`<p class="muted small">
    The supplies reach the transistor${bias.length > 2 ? 's' : ''} as follows: ${fed.join(', ')}. Each supply is taken
    as a perfect short at every frequency, so bypass it well. The bypass capacitors are not in this list.
  </p>`;
}

function renderShare(host: LnaDesigner, result: AmplifierDesign): TemplateResult {
  const { takeAway } = host;
  const touchstone = async (): Promise<string> => {
    const { response, stability } = host.result as AmplifierDesign;
    const stored = new StoredNetwork({ network: response.network });
    const text = await call('files', 'writeTouchstone', stored).finally(() => stored.release());
    return `! An amplifier, simulated by lna-elements.${stability.stable ? '' : ' It may oscillate.'}\n${text}`;
  };
  return html`<div class="takeaways">
      <span>Design</span
      ><span class="row"
        >${takeAway.fileButton('Save design', 'design.json', 'application/json', () => host.saveDesign())}<span
          class="muted small"
          >JSON with its files. Open it again with Open file.</span
        ></span
      >
      <span>Amplifier</span
      ><span class="row">${takeAway.fileButton('Save Touchstone', 'amplifier.s2p', 'text/plain', touchstone)}</span>
      ${host.view.renderFiles(`${host.heading}, ${host.subheading}. ${describeDesign(result)}`)}
    </div>
    ${takeAway.embedButton()}`;
}
