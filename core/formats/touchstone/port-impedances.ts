import type { Warnings } from './warnings.js';

/** A port this close to the reference reflects less than −50 dB. */
const TOLERANCE = 0.005;

/** A field solver may say that its data is "not renormalized", and give the ports' true impedances in comments. */
export class PortImpedances {
  private noticeLine?: number;
  /** Real and imaginary parts in turn, for each port of each row. */
  private readonly values: number[] = [];

  readComment(comment: string, line: number): void {
    if (/not renormali[sz]ed/i.test(comment)) this.noticeLine ??= line;
    const listed = this.noticeLine && /^!\s*Port Impedance(.*)/i.exec(comment)?.[1];
    if (listed) for (const word of listed.trim().split(/\s+/)) this.values.push(Number(word));
  }

  /** Warns unless the comments show that every port has its reference resistance in every row. */
  check(z0: number[], rows: number, warnings: Warnings): void {
    const isAsAssumed = (value: number, at: number): boolean => {
      const ohms = z0[Math.floor(at / 2) % z0.length];
      return Math.abs(at % 2 === 0 ? value - ohms : value) <= TOLERANCE * ohms;
    };
    if (!this.noticeLine || (this.values.length >= 2 * z0.length * rows && this.values.every(isAsAssumed))) return;
    warnings.add(
      'not-renormalised',
      'The data is not renormalised, so it refers to the port impedances in the comments ' +
        'and not to the resistance used here. Export it again, renormalised.',
      this.noticeLine,
    );
  }
}
