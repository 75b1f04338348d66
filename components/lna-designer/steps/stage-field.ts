import type { TemplateResult } from 'lit';
import type { Codec } from '../../shared/input/codecs.js';
import type { FieldOptions } from '../../shared/input/fields.js';
import { flat } from '../../shared/drawing/symbols.js';
import type { LnaDesigner } from '../lna-designer.js';
import { withStage } from '../request.js';

type PerStage = 'transistor' | 'stabilizer' | 'sourceInductance' | 'gammaS';

/** The input's value, with another for one stage. */
export function changedFor(host: LnaDesigner, input: PerStage, stage: number, value: unknown): unknown[] {
  return withStage<unknown>(host[input], stage, value);
}

/** A field for one stage's value. */
export function stageField<Value>(
  host: LnaDesigner,
  input: PerStage,
  stage: number,
  codec: Codec<Value>,
  options: FieldOptions & { label: string },
): TemplateResult {
  const binding = {
    input,
    codec,
    noun: flat(options.label),
    optional: true,
    present: () => host[input],
    change: (value: unknown) => changedFor(host, input, stage, value),
  };
  return host.nested.text(`${input}-${stage + 1}`, binding, options);
}
