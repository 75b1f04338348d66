import { define } from '../shared/element/define.js';
import { MatchingNetwork } from './matching-network.js';

export { MatchingNetwork };
export type { MatchDesign as MatchingNetworkResult } from '../../core/requests/match-design.js';

define({ 'matching-network': MatchingNetwork });

declare global {
  interface HTMLElementTagNameMap {
    'matching-network': MatchingNetwork;
  }
}
