import { saveFile } from './dom';

const PAINT = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'opacity',
  'font-size',
  'font-style',
];
// Around the chart, and above it for the title, in the chart's units.
const MARGIN = 30;
const TITLE_HEIGHT = 70;

/** A figure as an SVG file that needs no style sheet. It is dark on white, whatever the page's theme. */
export function svgOf(figure: HTMLElement): string {
  const chart = figure.querySelector('svg')!;
  const copy = chart.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll('path, text');
  figure.classList.add('on-paper');
  chart.querySelectorAll('path, text').forEach((shape, index) => {
    const style = getComputedStyle(shape);
    for (const name of PAINT) copies[index].setAttribute(name, style.getPropertyValue(name));
  });
  figure.classList.remove('on-paper');

  const box = chart.viewBox.baseVal;
  const [x, y] = [-MARGIN, -MARGIN - TITLE_HEIGHT];
  const [width, height] = [box.width + 2 * MARGIN, box.height + 2 * MARGIN + TITLE_HEIGHT];
  function withAttributes<T extends Element>(shape: T, attributes: object): T {
    for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, String(value));
    return shape;
  }
  const make = (tag: string, attributes: object): Element =>
    withAttributes(document.createElementNS(chart.namespaceURI, tag), attributes);
  const title = make('text', { y: -MARGIN, 'font-size': 44, 'font-weight': 600 });
  title.textContent = titleOf(figure);
  copy.prepend(make('rect', { x, y, width, height, fill: 'white' }), title);
  withAttributes(copy, {
    viewBox: `${x} ${y} ${width} ${height}`,
    width: width / 2,
    height: height / 2,
    'font-family': 'sans-serif',
  });
  return new XMLSerializer().serializeToString(copy);
}

export const titleOf = (figure: HTMLElement): string =>
  figure.querySelector('h3')!.textContent.trim();

export const dataAddressOf = (svg: string): string =>
  `data:image/svg+xml,${encodeURIComponent(svg)}`;

/** As PNG, which any word processor takes. */
export async function savePlot(figure: HTMLElement): Promise<void> {
  const image = new Image();
  image.src = dataAddressOf(svgOf(figure));
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), {
    width: 2 * image.width,
    height: 2 * image.height,
  });
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob((png) => saveFile(png!, titleOf(figure), 'png'));
}
