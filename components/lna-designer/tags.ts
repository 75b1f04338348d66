import { LnaDesigner } from './lna-designer.js';

export const tags = { 'lna-designer': LnaDesigner };
