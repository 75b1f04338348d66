export { designLine } from '../../core/requests/line-design.js';
