import type { WrittenPart } from '../../../core/circuits/notation.js';
import type { Section } from '../../shared/circuit/editor/part-editor.js';
import type { Host } from '../inputs/host.js';
import { sectionInputs, type SectionInput } from '../inputs/section-inputs.js';

type SectionsHost = Host<SectionInput | 'stages' | 'result' | 'setByReader' | 'announce'>;

/** The optimiser, whose circuit lies over the one that the inputs describe. */
export interface CircuitOverlay {
  readonly isShown: boolean;
  stop(): void;
}

/** The amplifier's matches and stages. Each is either designed by the steps, or fixed as parts. */
export class Sections {
  /** `deselect` is called when the selected part may have gone. */
  constructor(
    private readonly host: SectionsHost,
    private readonly optimiser: CircuitOverlay,
    private readonly deselect: () => void,
  ) {}

  /** That of the circuit on screen, to which the optimiser may have added a stage. */
  get stageCount(): number {
    return this.host.result?.stages.length ?? this.host.stages;
  }

  /** From left to right. */
  get inputs(): SectionInput[] {
    return sectionInputs(this.stageCount);
  }

  get isOptimised(): boolean {
    return this.optimiser.isShown;
  }

  /** Whether the page or the reader has written the parts of any section. */
  get hasWrittenParts(): boolean {
    return this.inputs.some((input) => this.writtenParts(input));
  }

  isFixed(input: SectionInput): boolean {
    return this.optimiser.isShown || this.writtenParts(input) !== undefined;
  }

  /** As the inputs have them, which may be ahead of the result, or else as the result does. */
  list(): (Section & { input: SectionInput })[] {
    return this.inputs.map((input, index) => ({
      input,
      parts: this.writtenParts(input) ?? this.host.result?.sections[index] ?? [],
      store: (parts) => parts,
    }));
  }

  /** Writes every section's parts into its input, so that no other part moves while one is tuned. */
  fixAll(): void {
    const unwritten = this.list().filter(({ input }) => !this.writtenParts(input));
    this.stopOptimiser();
    for (const { input, parts } of unwritten) this.host.setByReader(input, parts);
  }

  /** Goes back to the circuit that the inputs describe, but keeps the optimiser's number of stages. */
  stopOptimiser(): void {
    if (this.optimiser.isShown) this.host.setByReader('stages', this.stageCount);
    this.optimiser.stop();
  }

  /** Hands these sections back to the steps. The others stay as they are. The caller tells the page. */
  unfix(inputs: readonly SectionInput[]): void {
    if (this.optimiser.isShown) this.fixAll();
    this.optimiser.stop();
    for (const input of inputs) if (this.isFixed(input)) this.host.setByReader(input, undefined);
    this.deselect();
  }

  /** As `unfix`, and tells the page. */
  designAgain(inputs: readonly SectionInput[]): void {
    this.unfix(inputs);
    this.host.announce(inputs[0]);
  }

  /** Undefined too while the optimiser's circuit hides them. */
  private writtenParts(input: SectionInput): WrittenPart[] | undefined {
    const value = this.host[input];
    return Array.isArray(value) && !this.optimiser.isShown ? value : undefined;
  }
}
