// The designer's state, out to a file or to embed code, and back in from a file.
import type { AmplifierDesign } from '../../core/requests/amplifier-design.js';
import type { SavedDesign } from '../../core/formats/saved-design.js';
import { formatParts } from '../../core/circuits/notation.js';
import { InputError } from '../../core/errors.js';
import { call } from '../../worker/client.js';
import { DATASHEET_INPUTS } from '../shared/circles/datasheet.js';
import { embedCode, inlineFile } from '../shared/export/embed-code.js';
import { attributeOf } from '../shared/input/input-element.js';
import { fromData } from '../shared/input/load-network.js';
import { loadFile } from './design-file.js';
import type { LnaDesigner } from './lna-designer.js';
import { bandCodec, sectionInputs } from './request.js';

/** Where the files came from, and how the page shows the design, are not part of it. */
const NOT_SAVED = [
  'src',
  'network',
  'compare',
  'ports',
  'otherPorts',
  'files',
  'frequency',
  'readonly',
  'eager',
  'open',
  'openOnly',
  'step',
  ...DATASHEET_INPUTS,
];

function settingsOf(host: LnaDesigner): Map<string, string> {
  const { band, sections, stages } = host.result as AmplifierDesign;
  const settings = host
    .presentAttributes([...NOT_SAVED, 'auto'])
    .set('band', bandCodec.write(band))
    .set('units', host.lengthUnit);
  if (!host.optimiser.isShown) return settings;
  // The optimiser's circuit is written out, since a later release may find another.
  sectionInputs(stages.length).forEach((input, index) =>
    settings.set(attributeOf(input), formatParts(sections[index])),
  );
  return settings.set('stages', String(stages.length));
}

function filesOf({ shelf }: LnaDesigner): Promise<SavedDesign['files']> {
  return Promise.all(
    shelf.all.map(async ({ name, passive, stored }) => ({
      name,
      ...(passive && { passive }),
      touchstone: await call('files', 'writeWithCaveats', stored),
    })),
  );
}

export async function saveDesign(host: LnaDesigner): Promise<string> {
  const circuit = (host.result as AmplifierDesign).sections.map(formatParts);
  const design: SavedDesign = {
    format: 'lna-elements/design',
    version: 1,
    settings: Object.fromEntries(settingsOf(host)),
    circuit,
    files: await filesOf(host),
  };
  return `${JSON.stringify(design, undefined, 2)}\n`;
}

/** Changes nothing unless the whole file can be read. `origin` names it in an error. */
export async function openDesign(host: LnaDesigner, text: string, origin: string): Promise<void> {
  const names = host.inputNames.filter((name) => !NOT_SAVED.includes(name));
  const { settings, files } = await call('lna-designer', 'readDesign', text, names.map(attributeOf)).catch(
    (error: InputError) => {
      throw new InputError(error.code, `${origin}: ${error.message}`);
    },
  );
  const problem = names.map((name) => host.problemWith(name, settings[attributeOf(name)])).find(Boolean);
  if (problem) throw new InputError('bad-design', `${origin}, ${problem.message}`);
  const loaded = await Promise.all(
    files.map(({ name, touchstone, passive }, index) =>
      loadFile(fromData(`${origin}, file ${index + 1}`, touchstone, name), Boolean(passive)),
    ),
  );
  for (const name of [...names, 'frequency']) host.setByReader(name, settings[attributeOf(name)]);
  host.setByReader('files', loaded);
  host.emitChange('design');
}

/** The files go inline, so the code works on any site. */
export async function presentMarkup(host: LnaDesigner): Promise<string> {
  const scripts = (await filesOf(host)).map(inlineFile);
  const attributes = host.panels.record(settingsOf(host).set('step', host.steps.present));
  for (const flag of ['readonly', 'eager', 'openOnly'] as const) if (host[flag]) attributes.set(attributeOf(flag), '');
  return embedCode(host, 'lna-designer', attributes.set('open', attributes.get('open') ?? 'none'), scripts);
}
