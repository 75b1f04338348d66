import { download } from './download.js';
import { resolvedColor, svgNode } from './svg.js';

export { svgNode };

export type PictureFormat = 'svg' | 'png';

const CAPTION_LINE = 18;
/** Generous, for wrapping a caption. */
const CHARACTER_WIDTH = 7.2;
const PNG_SCALE = 3;
const MARGIN = 8;
const FONT_SIZE = 12;
/** Where a legend's text starts, after its sample. */
const LEGEND_TEXT = { x: 32, y: 10 };
const PAINT = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'paint-order',
];
const TYPE = ['font-family', 'font-size', 'font-style', 'font-weight'];

/** Copies of a drawing's children that need no style sheet. */
export function standalone(drawing: Element): (Node | string)[] {
  return [...drawing.childNodes].flatMap((node): (Node | string)[] => {
    if (node instanceof Text) return node.data.trim() ? [node.data] : [];
    if (!(node instanceof SVGElement) || node.classList.contains('screen-only')) return [];
    const style = getComputedStyle(node);
    const own = [...node.attributes]
      .filter(({ name }) => !/^(class|part|color|data-.*)$/.test(name))
      .map(({ name, value }) => [name, value]);
    const properties =
      node instanceof SVGGElement ? [] : [...PAINT, ...(node instanceof SVGTextContentElement ? TYPE : [])];
    const painted = properties.map((name) => [
      name,
      style.getPropertyValue(name).replace(/url\(".*#(.*)"\)/, 'url(#$1)'),
    ]);
    return [svgNode(node.localName, Object.fromEntries([...own, ...painted]), ...standalone(node))];
  });
}

/** The colour that a theme variable has inside `element`, in a form that a canvas or another program takes. */
function themeColor(element: Element, name: string): string {
  return resolvedColor(element, `var(--${name})`);
}

/** A picture on the theme's paper, in the text colour and font of `element`, below the lines of its caption. */
export function picture(
  element: Element,
  caption: string[],
  width: number,
  drawingHeight: number,
  ...content: (Node | string)[]
): SVGElement {
  const lines = caption.flatMap((line) => wrapped(line, Math.floor(width / CHARACTER_WIDTH)));
  const top = CAPTION_LINE * (lines.length + 0.5);
  const height = top + drawingHeight;
  const texts = lines.map((line, index) => svgNode('text', { x: MARGIN, y: CAPTION_LINE * (index + 1) }, line));
  const drawing = svgNode('svg', { y: top, width, height: drawingHeight }, ...content);
  const { color, fontFamily } = getComputedStyle(element);
  const paper = svgNode('rect', { width, height, fill: themeColor(element, 'paper') });
  return svgNode(
    'svg',
    {
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      fill: color,
      'font-family': fontFamily,
      'font-size': FONT_SIZE,
    },
    paper,
    ...texts,
    drawing,
  );
}

/** A square chart of these layers, with the items of its legend below it. */
export function chartPicture(figure: Element, caption: string[], size: number, layers: (Node | string)[]): SVGElement {
  const legend = [...figure.querySelectorAll('.legend li')].map((item, index) =>
    svgNode(
      'g',
      { transform: `translate(${MARGIN} ${size + CAPTION_LINE * index})` },
      ...standalone(item.children[0]),
      svgNode('text', LEGEND_TEXT, item.textContent ?? ''),
    ),
  );
  const chart = svgNode('svg', { width: size, height: size }, ...layers);
  return picture(figure, caption, size, size + CAPTION_LINE * (legend.length + 0.5), chart, ...legend);
}

/** Never breaks within "L = 12 mm". */
function wrapped(line: string, columns: number): string[] {
  const glued = line.replace(/ ?= |(?<=\d) /g, (gap) => gap.replaceAll(' ', '\u00A0'));
  const lines = glued.match(new RegExp(`[^ ].{0,${columns}}(?= |$)|[^ ]+`, 'g')) ?? [];
  return lines.map((part) => part.replaceAll('\u00A0', ' '));
}

export async function downloadPicture(name: string, drawing: SVGElement, format: PictureFormat): Promise<void> {
  const markup = new XMLSerializer().serializeToString(drawing);
  if (format === 'svg') return download(`${name}.svg`, new Blob([markup], { type: 'image/svg+xml' }));

  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(markup)}`;
  await image.decode().catch(() => {
    throw new Error('This page’s security policy does not allow making a PNG. Save the SVG instead.');
  });
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width * PNG_SCALE,
    height: image.height * PNG_SCALE,
  });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error('The browser could not make a PNG. Save the SVG instead.');
  download(`${name}.png`, png);
}
