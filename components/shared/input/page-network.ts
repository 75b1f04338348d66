// The ways in which a page gives a network other than by its address.
import type { Network } from '../../../core/networks/network.js';
import type { Codec } from './codecs.js';

export const networkCodec: Codec<Network | string> = {
  read: (raw) => raw as Network | string,
  write: () => '',
  // A network that is set again may have been changed in place.
  same: (before, now) => typeof now === 'string' && now === before,
  takesText: true,
};

export function inlineScripts(element: Element): HTMLElement[] {
  return [...element.querySelectorAll<HTMLElement>(':scope > script[type="text/touchstone" i]')];
}
