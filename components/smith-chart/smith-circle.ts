import { InputError } from '../../core/errors.js';
import type { Complex } from '../../core/values/complex.js';
import { formatNumber } from '../../core/values/format.js';
import { CENTER, constantQCircles, vswrToMagnitude } from '../../core/values/reflection.js';
import { complex, quantity, vswr as vswrCodec } from '../shared/input/codecs.js';
import { input } from '../shared/input/input-element.js';
import { SmithItem, type Contribution } from './smith-item.js';

/**
 * @summary A contour on a `<smith-chart>`, given by one of `vswr`, `q` and `radius`.
 * @tagname smith-circle
 */
export class SmithCircle extends SmithItem {
  /** Draws the impedances that have this VSWR against Z0. It also takes `2:1`, or a return loss such as `10 dB`. */
  @input(vswrCodec, { group: 'size' }) vswr?: number;
  /** Draws the two arcs on which |X|/R is this. */
  @input(quantity('', { above: 0 }), { group: 'size' }) q?: number;
  /** Draws a circle of this radius, in units of Γ, about `center`. */
  @input(quantity('', { atLeast: 0 }), { group: 'size' }) radius?: number;
  /** The reflection coefficient at the centre, with `radius`. By default 0. */
  @input(complex) center?: Complex;

  /** @internal */
  readonly tag = 'smith-circle';

  /** @internal */
  resolve(): Contribution {
    const { vswr, q, radius, center, label, color } = this;
    if (radius !== undefined)
      return { circles: [{ kind: 'plain', circles: [{ center: center ?? CENTER, radius }], label, color }] };
    if (center) throw new InputError('missing-value', 'A center needs a radius, and cannot go with vswr or q.');
    if (q !== undefined)
      return { circles: [{ kind: 'q', circles: constantQCircles(q), label: label ?? `Q ${formatNumber(q)}`, color }] };
    if (vswr === undefined) throw new InputError('missing-value', 'Give it vswr, q or radius.');
    return {
      circles: [
        {
          kind: 'vswr',
          circles: [{ center: CENTER, radius: vswrToMagnitude(vswr) }],
          label: label ?? `VSWR ${formatNumber(vswr)}`,
          color,
        },
      ],
    };
  }
}
