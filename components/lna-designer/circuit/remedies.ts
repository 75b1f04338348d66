// Changes to the circuit that a message offers as one button.
import type { WrittenPart } from '../../../core/circuits/notation.js';
import { isTransistor, type Lumped } from '../../../core/circuits/parts.js';
import { call } from '../../../worker/client.js';
import type { Host } from '../inputs/host.js';
import { splitSections, stageInputNames } from '../inputs/section-inputs.js';
import type { Sections } from './sections.js';

export type RemediesHost = Host<'result' | 'bias' | 'setByReader' | 'enter' | 'announce'>;

/** A stage that the steps design gets its own from `bias`. The matches that they design allow for the new parts. */
export async function addBiasTees(host: RemediesHost, sections: Sections): Promise<void> {
  const design = host.result;
  if (!design) return;
  const mended = splitSections(await call('bias-tees', 'addBiasTees', design.request, design.sections));
  if (sections.isOptimised) sections.fixAll();
  const inputs = stageInputNames(sections.stageCount);
  inputs.forEach((input, stage) => sections.isFixed(input) && host.setByReader(input, mended.stages[stage]));
  if (host.bias === 'none') host.enter('bias', 'chokes');
  else host.announce(inputs[0]);
}

/** Stages are counted from 0. */
export function setCommonLead(host: RemediesHost, sections: Sections, stage: number, commonLead: Lumped): void {
  if (sections.isOptimised) sections.fixAll();
  const { input, parts } = splitSections(sections.list()).stages[stage];
  const withLead = (part: WrittenPart): WrittenPart => (isTransistor(part) ? { ...part, commonLead } : part);
  host.enter(input, parts.map(withLead));
}
