import { oneLine } from '@moderato/text';
import { givenFacts, linesOf, type Block, type Content, type Link } from './content';

/** Only a quote can have several lines, and each is marked, so that none can pass for our own words. */
export function textPart({ blocks, footer }: Content): string {
  return `${blocks.map(textOf).join('\n\n')}\n\n-- \n${footer.map(textOf).join('\n')}\n`;
}

function textOf(block: Block): string {
  if (typeof block === 'string') return oneLine(block);
  if ('heading' in block) return `== ${oneLine(block.heading)} ==`;
  if ('link' in block) return linkLine(block.link);
  if ('buttons' in block) return block.buttons.map(linkLine).join('\n');
  const lines =
    'quote' in block
      ? linesOf(block.quote).map((line) => `> ${line}`)
      : givenFacts(block.facts).map(([label, value]) => `${label}: ${value}`);
  return lines.join('\n');
}

function linkLine({ label, url }: Link): string {
  return oneLine(`${label}: ${url}`);
}
