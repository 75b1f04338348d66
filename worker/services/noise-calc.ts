export { noiseWorksheet } from '../../core/requests/noise-worksheet.js';
