export { forgetSurvey, holdsTransistors, surveyBiasPoints, surveyedFile } from '../../core/requests/bias-survey.js';
