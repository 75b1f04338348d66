import type { AmplifierDesign } from '../../../core/requests/amplifier-design.js';

const FAULTS = {
  block: 'has no DC block',
  feed: 'has no bias feed',
  feedback: 'is joined to its input by a feedback path with no DC block',
  lead: 'has no DC return through the common lead',
};

/** A sentence for each reason that a transistor cannot be biased. There are none where bias was left out on purpose. */
export function biasFaults({ bias, request }: AmplifierDesign): string[] {
  if (request.bias === 'none') return [];
  return bias.flatMap(({ transistorId, side, fault }) =>
    fault ? [`The ${side} of ${transistorId} ${FAULTS[fault]}.`] : [],
  );
}
