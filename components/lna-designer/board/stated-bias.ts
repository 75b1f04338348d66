import { statedBias, type StatedBias } from '../../../core/formats/stated-bias.js';
import type { DesignFile } from '../files/design-file.js';

const known = new WeakMap<DesignFile, StatedBias>();

/** The bias point that a transistor's file gives in its comments or its name. */
export function biasStatedIn(file: DesignFile): StatedBias {
  const { content } = file.stored;
  const { biasPoints } = file.summary;
  const stated =
    known.get(file) ??
    statedBias({
      touchstone: 'touchstone' in content ? content.touchstone : undefined,
      name: file.name,
      pointName: biasPoints?.names[biasPoints.chosen - 1],
    });
  known.set(file, stated);
  return stated;
}
