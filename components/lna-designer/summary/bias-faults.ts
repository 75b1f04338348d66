import { namesByPart } from '../../../core/circuits/parts.js';
import type { AmplifierDesign } from '../../../core/requests/amplifier-design.js';

const FAULTS = {
  block: 'has no DC block',
  feed: 'has no bias feed',
  feedback: 'is joined to its input by a feedback path with no DC block',
  lead: 'has no DC return through the common lead',
};

/** A sentence for each reason that a transistor cannot be biased. There are none where bias was left out on purpose. */
export function biasFaults({ bias, circuit, request }: AmplifierDesign): string[] {
  if (request.bias === 'none') return [];
  const names = namesByPart(circuit.drawn);
  return bias.flatMap(({ transistor, side, fault }) =>
    fault ? [`The ${side} of ${names[transistor][0]} ${FAULTS[fault]}.`] : [],
  );
}
