// What a stage's bias asks of the ladder round it.
import { designBias } from '../../bias/design-bias.js';
import type { StageDevice } from '../../bias/device.js';
import { stageRules, type BiasOptions, type StageRules } from '../../bias/stage-rules.js';
import type { Ladder } from '../../circuits/parts.js';

/** The shares of the most resistance that the supply allows an output's feed, in the order that they are tried. */
const FEED_SHARES = [1, 0.9, 0.8, 0.7, 0.55, 0.4];

/**
 * What an output's feed drops is not fed back, so the more resistance it has, the more the current spreads between
 * devices. Where less resistance keeps that spread from being poor, the search may use no more.
 */
export function feedRulesOf(device: StageDevice, options: BiasOptions): StageRules {
  const rules = stageRules(device, options);
  const limits = FEED_SHARES.map((share) => share * rules.maxFeedOhms.output);
  const isSteady = (ohms: number): boolean =>
    designBias(plainStage(ohms, rules), [device], options).stages[0]?.spread?.isPoor === false;
  const output = limits.find(isSteady) ?? rules.maxFeedOhms.output;
  return { ...rules, maxFeedOhms: { ...rules.maxFeedOhms, output } };
}

/** Only direct current is asked about, so any blocks and any choke will do. */
function plainStage(outputOhms: number, { leadChips }: StageRules): Ladder {
  const block = { kind: 'capacitor', value: 1e-12, placement: 'series' } as const;
  return [
    block,
    { kind: 'inductor', value: 1e-9, placement: 'shunt' },
    { kind: 'network', network: 0, commonLead: leadChips },
    { kind: 'resistor', value: outputOhms, placement: 'shunt' },
    block,
  ];
}
