// What stands between the braces of a vendor's part: "04CS10N size=0402 model=1e-8,0.2,… fit=0.004,3e7,8e9".
// It holds the whole model, so a circuit's text needs no file beside it. docs/parts.md has the rules.
import { InputError, quoted } from '../errors.js';
import type { Component } from './parts.js';
import { checkVendorPart, stockPart, type VendorPart } from './vendor-part.js';

/** The order in which each list's numbers are written. Stored designs rely on it. */
const LISTS = {
  model: ['core', 'fixedOhms', 'gigahertzOhms', 'lossPower', 'acrossFarads', 'acrossOhms', 'seriesHenries'],
  fit: ['error', 'from', 'to'],
} as const;

export function formatVendorPart({ partNumber, size, tolerance, model, fit }: VendorPart): string {
  const words = [
    partNumber,
    size && `size=${size}`,
    tolerance && `tolerance=${tolerance}`,
    `model=${LISTS.model.map((name) => model[name]).join()}`,
    `fit=${LISTS.fit.map((name) => fit[name]).join()}`,
  ];
  return words.filter(Boolean).join(' ');
}

/** The component, made the vendor's part that `text` describes. */
export function parseVendorPart(component: Component, text: string): Component {
  const [partNumber, ...fields] = text.trim().split(' ');
  const vendor: Record<string, unknown> = { partNumber, value: component.value };
  for (const field of fields) {
    const [name, written = ''] = field.split('=');
    const numbers = written.split(',').map((number) => Number(number || NaN));
    if (name === 'size') vendor.size = written;
    else if (name === 'tolerance') vendor.tolerance = numbers[0];
    else if ((name === 'model' || name === 'fit') && numbers.length === LISTS[name].length)
      vendor[name] = Object.fromEntries(LISTS[name].map((key, index) => [key, numbers[index]]));
    else throw new InputError('bad-value', `${quoted(field)} is not a vendor’s size, tolerance, model or fit.`);
  }
  const part = vendor as unknown as VendorPart;
  checkVendorPart(component.kind, part);
  if (component.q !== undefined || component.selfResonance !== undefined)
    throw new InputError('bad-value', `${partNumber} has its own Q and SRF. Leave those out, or the braces.`);
  if (component.chip && part.size && component.chip !== part.size)
    throw new InputError('bad-value', `${partNumber} is of size ${part.size}, not ${component.chip}.`);
  return { ...component, ...stockPart(component.kind, part) };
}
