const SVG = 'http://www.w3.org/2000/svg';
const RING = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18';

/** Strokes on a grid of 24. */
const PATHS = {
  like: 'M7 11v9H4v-9zl4-7c2 0 3 1 2.6 3L13 10h5a2 2 0 0 1 2 2.4l-1.2 6A2 2 0 0 1 16.8 20H7',
  react: 'M20.8 11A9 9 0 1 1 13 3.1M8.5 14.5c1.8 2.2 5.2 2.2 7 0M9 10v.1M15 10v.1M19 2v6M16 5h6',
  reply: 'M9 6l-5 5 5 5M4 11h10a6 6 0 0 1 6 6v2',
  more: 'M5 11.5a.5.5 0 1 0 .01 0M12 11.5a.5.5 0 1 0 .01 0M19 11.5a.5.5 0 1 0 .01 0',
  link: 'M10 14l4-4M11 6.5l1-1a4.6 4.6 0 0 1 6.5 6.5l-1 1M13 17.5l-1 1A4.6 4.6 0 0 1 5.5 12l1-1',
  edit: 'M4 20l1-5L16 4l4 4L9 19zM13.5 6.5l4 4',
  remove: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
  report: 'M5 21V4h14l-3 4.5 3 4.5H5',
  bell: 'M4.5 17c1.5-2 1.5-4 1.5-7a6 6 0 0 1 12 0c0 3 0 5 1.5 7zM10 20.5h4',
  lock: 'M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3',
  down: 'M6 9l6 6 6-6',
  talk: 'M4 5h16v11h-8l-5 4v-4H4zM8 9h8M8 12h5',
  clock: `${RING}M12 7v5l3 2`,
  ban: `${RING}M5.7 5.7l12.6 12.6`,
  alert: `${RING}M12 8v5M12 16v.1`,
  done: `${RING}M8.5 12l2.5 2.5 4.5-5`,
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGSVGElement {
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.ariaHidden = 'true';
  svg.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', PATHS[name]);
  return svg;
}
