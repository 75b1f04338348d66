// A minifier leaves Lit's templates alone. This finds them in the syntax tree, and takes out the formatter's spaces.
import { applyEdits, nodesIn } from './syntax.js';

/** Stands for each `${…}` while a template is one string. */
const HOLE = '\0';

/** A space just inside these tags never shows, so the formatter breaks lines there. */
const BLOCKS = 'button|caption|dd|div|dt|figcaption|figure|h\\d|legend|li|option|p|summary|td|text|th|title';
const AFTER_OPENING = new RegExp(`(<(?:${BLOCKS})(?:\\s[^<>]*)?>)\\n`, 'g');
const BEFORE_CLOSING = new RegExp(`\\n(</(?:${BLOCKS})>)`, 'g');

function tightenMarkup(text) {
  return text
    .replace(/\s*\n\s*/g, '\n')
    .replace(/\n>/g, '>')
    .replace(AFTER_OPENING, '$1')
    .replace(BEFORE_CLOSING, '$1')
    .replaceAll('\n', ' ');
}

function tightenStyles(text) {
  const tighten = (rules) =>
    rules
      .replace(/\s+/g, ' ')
      .replace(/ ?([{};,>]) ?/g, '$1')
      .replaceAll(': ', ':')
      .replaceAll(';}', '}');
  // Splitting at strings leaves them at the odd places, as they are.
  const runs = text.replace(/\/\*.*?\*\//gs, '').split(/('[^']*'|"[^"]*")/);
  return runs.map((run, at) => (at % 2 === 1 ? run : tighten(run))).join('');
}

const TIGHTEN_BY_TAG = new Map([
  ['html', tightenMarkup],
  ['svg', tightenMarkup],
  ['css', tightenStyles],
]);

function isTemplate({ type, tag }) {
  return type === 'TaggedTemplateExpression' && TIGHTEN_BY_TAG.has(tag.name);
}

/** The minifier escapes other text, but not that of a tagged template. */
function inAscii(text) {
  return text.replace(/[^\0-~]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function editsOf({ tag, quasi: { quasis } }) {
  const whole = quasis.map(({ value }) => value.raw).join(HOLE);
  const texts = inAscii(TIGHTEN_BY_TAG.get(tag.name)(whole)).split(HOLE);
  return quasis.map(({ start, end }, at) => ({ start, end, text: texts[at] }));
}

export function tightenTemplates() {
  return {
    name: 'tighten-templates',
    transform(code, id) {
      if (!/[\\/]build[\\/]components[\\/]/.test(id)) return null;
      return applyEdits(code, nodesIn(this.parse(code)).filter(isTemplate).flatMap(editsOf));
    },
  };
}
