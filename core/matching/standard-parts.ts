import { isComponent, itemsOf, mapItems, type Part } from '../circuits/parts.js';
import { combinationsOf, roundingsOf, withChoice } from '../parts/stock.js';
import { MatchEvaluator, type MatchTerminations } from './evaluator.js';
import type { MatchBuilder } from './match-builder.js';

/** A match can do without a part if it then reflects less than this share of the power: a return loss of 30 dB. */
const NEGLIGIBLE_REFLECTION = 1e-3;

/** Turns exact matches into ones of parts that are on sale. */
export class StandardPartChooser {
  private readonly evaluator: MatchEvaluator;

  constructor(
    private readonly terminations: MatchTerminations,
    private readonly builder: MatchBuilder,
  ) {
    this.evaluator = new MatchEvaluator(terminations, [terminations.frequency]);
  }

  choose(exact: Part<never>[]): Part<never>[] {
    return this.rounded(this.withoutNeedless(exact));
  }

  /** Leaves out the components that cannot be had, if the match holds without them. */
  private withoutNeedless(exact: Part<never>[]): Part<never>[] {
    const onSale = mapItems(exact, (item) => (isComponent(item) && this.builder.shortage(item) ? undefined : item));
    return onSale.length < exact.length && this.reflected(onSale) < NEGLIGIBLE_REFLECTION ? onSale : exact;
  }

  /** Gives each component the part just below or above its own value, in the combination that matches best. */
  private rounded(parts: Part<never>[]): Part<never>[] {
    const { materials } = this.builder;
    const components = parts.flatMap(itemsOf).filter(isComponent);
    if (!(materials.series ?? materials.stock) || components.length === 0) return parts;
    const roundings = components.map((component) => roundingsOf(component, materials, this.terminations.frequency));
    const choices = combinationsOf(roundings).map((chosen) => {
      const candidate = mapItems(parts, (item) =>
        isComponent(item) ? withChoice(item, chosen[components.indexOf(item)]) : item,
      );
      return { candidate, reflected: this.reflected(this.builder.assemble(candidate, this.terminations.copper).parts) };
    });
    return choices.reduce((best, choice) => (choice.reflected < best.reflected ? choice : best)).candidate;
  }

  private reflected(parts: Part[]): number {
    return this.evaluator.measure(parts).reflected[0];
  }
}
