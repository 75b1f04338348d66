export { writeCopper } from '../../core/requests/copper-file.js';
