// Takes the reader's work from an element and its children, and puts it back.
import { UNSET } from '../input/input-layers.js';
import type { KeptWork, Workpiece, WorkTools } from './work.js';

const TOOLS: WorkTools = { workOf, restore: restoreWork };

/** Those that describe something for this element. A calculator inside it keeps its own work. */
export function childrenOf(element: Element): Workpiece[] {
  return [...element.children].filter((child): child is Workpiece => 'workParts' in child && 'owner' in child);
}

function unlessEmpty<Fields extends object>(fields: Fields): Fields | undefined {
  return Object.values(fields).some((value) => value !== undefined) ? fields : undefined;
}

/** Undefined if the reader has done nothing. Throws if only some of the work could be kept. */
export function workOf(element: Workpiece): KeptWork | undefined {
  const inputs: KeptWork['inputs'] = {};
  for (const [name, entry] of element.readerInput) {
    if (element.hasAttributeFor(name))
      inputs[name] = typeof entry.value === 'boolean' ? entry.value : (element.entryText(name) ?? null);
    else if (entry === UNSET) inputs[name] = null;
    else if (!element.workParts.has(name)) throw new Error(`Nothing keeps the input ${name}.`);
  }
  const parts = Object.fromEntries([...element.workParts].map(([name, part]) => [name, part.save(TOOLS)]));
  const children: KeptWork['children'] = {};
  childrenOf(element).forEach((child, index) => {
    const work = workOf(child);
    if (work) children[index] = work;
  });

  const work = unlessEmpty({ inputs: unlessEmpty(inputs), parts: unlessEmpty(parts), children: unlessEmpty(children) });
  return work && { ...work, hidden: unlessEmpty(element.hiddenPageInput) };
}

/** Replaces whatever the reader has done. Throws if a part could not be restored, and then enters no inputs. */
export async function restoreWork(element: Workpiece, work: KeptWork = {}): Promise<void> {
  const { inputs = {}, hidden = [], parts = {}, children = {} } = work;
  element.restoreReaderInput();
  for (const [name, part] of element.workParts) await part.restore(parts[name], TOOLS);
  if (work.parts) await element.settled;
  const lost = Object.keys(parts).find((name) => element.workParts.get(name)?.save(TOOLS) === undefined);
  if (lost) throw new Error(`The part ${lost} was not restored.`);

  // Opening a file sets some inputs. The stored ones are from after that.
  const names = element.inputNames.filter((name) => element.hasAttributeFor(name) || !(name in parts));
  element.restoreReaderInput(undefined, names);
  element.hidePageInput(hidden);
  for (const name of names) if (name in inputs) element.setByReader(name, inputs[name]);
  for (const [index, child] of childrenOf(element).entries()) await restoreWork(child, children[index]);
}
