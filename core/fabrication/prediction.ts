// The simulated response as a Touchstone file, to lay over a measurement.
import { writeTouchstone } from '../formats/touchstone/write.js';
import type { Order } from './order.js';
import { ascii, linesOf } from './text.js';

/** Readers look in comments for ports' impedances, bias points and the like, so a name keeps only its plain words. */
function inert(name: string): string {
  return ascii(name).replace(/[^\w.+-]+/g, '_');
}

export function writePrediction({ design, name, remarks, verdict }: Order): string {
  const comments = [
    `Predicted by lna-elements for the board ${inert(name)}`,
    'The reference planes are at the outer ends of the lands of J1 and J2. The connectors are not included.',
    ...remarks,
    ...verdict.reasons,
  ];
  return linesOf(comments.map((comment) => `! ${ascii(comment)}`)) + writeTouchstone(design.response.network);
}
