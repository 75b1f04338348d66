import { define } from '../shared/element/define.js';
import { LnaDesigner } from './lna-designer.js';

export { LnaDesigner };
export type { AmplifierDesign as LnaDesignerResult } from '../../core/requests/amplifier-design.js';

define({ 'lna-designer': LnaDesigner });

declare global {
  interface HTMLElementTagNameMap {
    'lna-designer': LnaDesigner;
  }
}
