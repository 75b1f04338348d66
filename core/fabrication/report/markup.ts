// HTML and SVG in which whatever is put in stays text, unless it is markup that was made here.
import { escapeXml } from '../text.js';

export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | undefined | false | Content[];

function written(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(written).join('');
  if (typeof content === 'number') return String(Number(content.toFixed(3)));
  return content ? escapeXml(content) : '';
}

/** It has no name that Prettier or the build would take for a Lit template's. */
export function markup(strings: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(strings.reduce((text, string, index) => text + written(values[index - 1]) + string));
}

/** The first cell of each row heads it. */
export function table(columns: string[], rows: Content[][], kind = ''): Markup {
  const head = columns.length > 0 && markup`<thead><tr>${columns.map((name) => markup`<th>${name}</th>`)}</tr></thead>`;
  const line = ([first, ...rest]: Content[]): Markup =>
    markup`<tr><th scope="row">${first}</th>${rest.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`;
  return markup`<table class="${kind}">${head}<tbody>\n${rows.map(line)}</tbody></table>\n`;
}

/** A number stays on one line with its unit. */
function unbroken(content: Content): Content {
  if (Array.isArray(content)) return content.map(unbroken);
  return typeof content === 'string'
    ? content.replace(/(?<=\d) (?=%|dB|[µmkMG]?(Hz|[VAWΩ])(?![a-z]))/g, '\u00A0')
    : content;
}

export function list(kind: 'ul' | 'ol', items: Content[]): Markup {
  return markup`<${kind}>${items.filter(Boolean).map((item) => markup`<li>${unbroken(item)}</li>\n`)}</${kind}>\n`;
}

export function paragraph(...sentences: (string | false | undefined)[]): Markup {
  return markup`<p>${unbroken(sentences.filter(Boolean).join(' '))}</p>\n`;
}

/** The style sheet numbers it. */
export function figure(drawing: Content, caption: string): Markup {
  return markup`<figure>${drawing}<figcaption>${caption}</figcaption></figure>\n`;
}

export function section(heading: string, ...content: Content[]): Markup {
  return markup`<section><h2>${heading}</h2>\n${content}</section>\n`;
}
