import {
  Badge,
  Button,
  createTheme,
  Drawer,
  Modal,
  Paper,
  Table,
  Tooltip,
  type CSSVariablesResolver,
} from '@mantine/core';
import { COLOURS } from './colours';

const SERIF = 'Charter, "Iowan Old Style", "Sitka Text", Cambria, Georgia, "Noto Serif", serif';
const CLOSE = { 'aria-label': 'Close' };

/** Ink on paper. Colour is kept for outcomes: green is public, yellow waits, red is spam. */
export const theme = createTheme({
  colors: COLOURS,
  primaryColor: 'ink',
  primaryShade: 7,
  black: COLOURS.gray[9],
  fontFamily: 'Inter, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif',
  headings: {
    fontFamily: SERIF,
    fontWeight: '600',
    sizes: { h1: { fontSize: '1.625rem' }, h2: { fontSize: '1.2rem' }, h3: { fontSize: '1.05rem' } },
  },
  defaultRadius: 6,
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    Badge: Badge.extend({ defaultProps: { variant: 'light', radius: 'sm', tt: 'none', fw: 600, lts: 0 } }),
    Button: Button.extend({ defaultProps: { fw: 600 } }),
    Drawer: Drawer.extend({ defaultProps: { position: 'right', closeButtonProps: CLOSE } }),
    Modal: Modal.extend({
      defaultProps: {
        radius: 'lg',
        padding: 'lg',
        closeButtonProps: CLOSE,
        transitionProps: { duration: 90 },
      },
    }),
    Paper: Paper.extend({ defaultProps: { radius: 'md' } }),
    Table: Table.extend({ defaultProps: { verticalSpacing: 'xs', horizontalSpacing: 'md' } }),
    Tooltip: Tooltip.extend({ defaultProps: { openDelay: 400, fz: 'xs' } }),
  },
});

const shade = (colour: string, index: number) => `var(--mantine-color-${colour}-${index})`;
const forEachHue = (variables: (hue: string) => [string, string][]) =>
  Object.fromEntries(
    Object.keys(COLOURS)
      .filter((hue) => hue !== 'dark')
      .flatMap((hue) => variables(hue).map(([name, value]) => [`--mantine-color-${hue}-${name}`, value])),
  );

/** Our own surfaces, and those of Mantine's colours that fall short of a 4.5:1 contrast. */
export const variables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--page': shade('gray', 0),
    '--sunken': shade('gray', 1),
    '--line': shade('gray', 2),
    '--mantine-color-placeholder': shade('gray', 6),
    '--mantine-color-error': shade('red', 7),
  },
  dark: {
    '--page': shade('dark', 8),
    '--sunken': shade('dark', 6),
    '--line': shade('dark', 5),
    '--mantine-color-error': shade('red', 4),
    '--mantine-color-anchor': shade('ink', 3),
    ...forEachHue((hue) => [
      ['text', shade(hue, 3)],
      ['outline', shade(hue, 3)],
      ['light', `color-mix(in srgb, ${shade(hue, 5)} 18%, ${shade('dark', 7)})`],
      ['light-hover', `color-mix(in srgb, ${shade(hue, 5)} 28%, ${shade('dark', 7)})`],
      ['light-color', shade(hue, 2)],
    ]),
  },
});
