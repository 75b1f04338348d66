import { InputError, quoted } from '../errors.js';
import { checkFileSize, LIMITS } from '../limits.js';

export interface SavedFile {
  name?: string;
  /** True for a passive part's file. The others are transistors. */
  passive?: boolean;
  touchstone: string;
}

/** `reverse` is a sweep with the amplifier turned round. A pad's file has its port 1 towards the amplifier's source. */
const MEASURED_ROLES = ['forward', 'reverse', 'input-pad', 'output-pad'] as const;

/** A file of a measurement of the built amplifier: Touchstone text, or a table. */
export interface SavedMeasuredFile {
  name?: string;
  role: (typeof MEASURED_ROLES)[number];
  text: string;
}

/** A design as `<lna-designer>` saves it. docs/lna-designer.md describes the format. */
export interface SavedDesign {
  format: 'lna-elements/design';
  /** The two have one shape. A design on a substrate is version 2, which a release with no field solver refuses. */
  version: 1 | 2;
  /** The element's attributes. */
  settings: Record<string, string>;
  /** The circuit that those gave, by section, so that a release that would design another can keep this one. */
  circuit: string[];
  files: SavedFile[];
  /** A release that knows no measurements passes over it. */
  measurement?: SavedMeasuredFile[];
}

const LATEST_VERSION = 2;

function refusal(message: string): InputError {
  return new InputError('bad-design', message);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Checks the shape. The element reads the settings as it does its attributes, of which `names` is the list. */
export function readDesign(text: string, names: string[]): Required<Omit<SavedDesign, 'format' | 'version'>> {
  checkFileSize(text.length);
  let design: unknown;
  try {
    design = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    throw refusal('It is not valid JSON. It may have been cut off, or changed by hand.');
  }
  if (!isRecord(design) || design.format !== 'lna-elements/design')
    throw refusal('It is JSON, but not a design that <lna-designer> saved.');
  const { version, settings, circuit = [], files } = design;
  if (typeof version === 'number' && version > LATEST_VERSION)
    throw refusal(
      `It is a version ${version} design, and this copy of lna-elements reads up to version ${LATEST_VERSION}. ` +
        'Use a newer copy.',
    );
  if ((version !== 1 && version !== 2) || !isRecord(settings) || !Array.isArray(files))
    throw refusal('It lacks its version, its settings or its files.');
  for (const [name, value] of Object.entries(settings)) {
    if (!names.includes(name))
      throw refusal(
        `It has the setting ${quoted(name)}, which this copy of lna-elements does not know. Use a newer copy.`,
      );
    if (typeof value !== 'string') throw refusal(`Its setting ${quoted(name)} must be text.`);
  }
  if (!Array.isArray(circuit) || circuit.some((section) => typeof section !== 'string'))
    throw refusal('Its circuit must be a list of texts, one for each match and stage.');
  if (files.length > LIMITS.designFiles)
    throw new InputError('too-large', `It holds ${files.length} files, and the limit is ${LIMITS.designFiles}.`);
  const checked = files.map((file: unknown, index): SavedFile => {
    if (!isRecord(file) || typeof file.touchstone !== 'string')
      throw refusal(`Its file ${index + 1} has no Touchstone text.`);
    return {
      touchstone: file.touchstone,
      passive: file.passive === true,
      ...(typeof file.name === 'string' && { name: file.name }),
    };
  });
  if (checked.every(({ passive }) => passive)) throw refusal('It holds no transistor.');
  return {
    settings: settings as Record<string, string>,
    circuit,
    files: checked,
    measurement: checkedMeasurement(design.measurement),
  };
}

function checkedMeasurement(files: unknown = []): SavedMeasuredFile[] {
  if (!Array.isArray(files) || files.length > LIMITS.measuredFiles)
    throw refusal(`Its measurement must be a list of up to ${LIMITS.measuredFiles} files.`);
  return files.map((file: unknown, index) => {
    const { name, role: given, text } = isRecord(file) ? file : ({} as Record<string, unknown>);
    const role = MEASURED_ROLES.find((each) => each === given);
    if (!role || typeof text !== 'string')
      throw refusal(`File ${index + 1} of its measurement lacks its role or its text.`);
    return { role, text, ...(typeof name === 'string' && { name }) };
  });
}
