// What the quick models leave out of a common lead: its pads, with which it resonates at 7 to 12 GHz. The transistor
// may oscillate there, so the search must know of it. These figures were fitted to the field solver.
import type { PackageName } from '../../boards/packages.js';
import { isCopperLead } from '../../boards/via.js';
import { idOf, isTransistor, type Component, type Lumped, type Part } from '../../circuits/parts.js';

const COPPER_LEAD_FARADS = 0.26e-12;
/** A source resistor and its bypass capacitors add their own pads, and a strap under the package. */
const BYPASSED_LEAD_FARADS = 0.57e-12;
/** The further inductance of the way to those chips, which is longest along the legs of a micro-X. */
const BYPASSED_LEAD_HENRIES = { microX: 0.23e-9, other: 0.08e-9 };

/** `part` is from an assembled ladder. */
export function withLeadPads(part: Part, packageName?: PackageName): Part {
  if (!isTransistor(part) || !part.commonLead) return part;
  const lead = part.commonLead;
  const copper = (kind: Component['kind'], value: number): Component => ({
    kind,
    value,
    id: `${idOf(part)} pads’ ${kind}`,
    locked: true,
  });
  const withPads = (toGround: Lumped, farads: number): Part => ({
    ...part,
    commonLead: { kind: 'branch', wiring: 'parallel', of: [toGround, copper('capacitor', farads)] },
  });
  if (isCopperLead(lead)) return withPads(lead, COPPER_LEAD_FARADS);
  if (lead.kind !== 'branch' || lead.wiring !== 'parallel') return part;

  const legs = copper('inductor', BYPASSED_LEAD_HENRIES[packageName === 'micro-X' ? 'microX' : 'other']);
  return withPads({ kind: 'branch', wiring: 'series', of: [lead, legs] }, BYPASSED_LEAD_FARADS);
}
