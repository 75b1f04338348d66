import { FriisCascade } from './friis-cascade.js';
import { FriisStage } from './friis-stage.js';

export const tags = { 'friis-stage': FriisStage, 'friis-cascade': FriisCascade };
