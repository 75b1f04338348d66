export { readStock } from '../../core/requests/stock-files.js';
