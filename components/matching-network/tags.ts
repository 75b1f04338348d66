import { MatchingNetwork } from './matching-network.js';

export const tags = { 'matching-network': MatchingNetwork };
