import { asWritten, plain, unstyled, type Span } from '@moderato/text';
import { addressesIn, blanked, type NameJudge } from './addresses';
import { isSiteName } from './bare-names';
import { hostsOf } from './hosts-of';
import { anchorsIn, type Anchor } from './markup';
import { refang } from './refang';

export interface Link {
  /** As the author typed it. */
  written: string;
  /** With its disguises off. */
  address: string;
}

interface Options {
  bareDomains: boolean;
  /** Names that are links however little they look it. */
  isKnown: (name: string) => boolean;
}

const WEB_SCHEME = /^https?:\/\/../i;
const EXTERNAL = /^(?:(?:https?|ftps?)\\?:|[/\\]{2})../i;
const DOTTED = /^[^/.]+\.[^/]/;
const DEFANGED = /[\s[({。]/;

const found = new WeakMap<object, Link[]>();

/** With bare domains and no block list, which is how most filters ask. Found once for a comment. */
export function usualLinksOf(written: { content: string }): Link[] {
  const links = found.get(written) ?? linksIn(written.content, { bareDomains: true, isKnown: () => false });
  found.set(written, links);
  return links;
}

/** Every link in a comment, in order, repeats included. */
export function linksIn(content: string, { bareDomains, isKnown }: Options): Link[] {
  const seen = unstyled(plain(asWritten(content)));
  const { text, toSource } = bareDomains ? refang(seen) : seen;
  const addressAt = ({ start, end }: Span) => text.slice(start, end);
  const writtenAt = (span: Span) => {
    const { start, end } = toSource(span);
    return content.slice(start, end);
  };
  const judge: NameJudge = (name, span, hasPath) =>
    isSiteName(name, { hasPath, wasDefanged: DEFANGED.test(writtenAt(span)) }) || isKnown(name);
  const isExternal = ({ destination, isAlwaysExternal }: Anchor) => {
    const address = addressAt(destination);
    if (!bareDomains) return WEB_SCHEME.test(address);
    return EXTERNAL.test(address) || (isAlwaysExternal && DOTTED.test(address));
  };

  const anchors = anchorsIn(text);
  const destinations = anchors.filter(isExternal).map(({ destination }) => destination);
  const inProse = addressesIn(blanked(text, destinations), bareDomains ? judge : undefined);
  const spans = [...destinations, ...inProse].sort((one, other) => one.start - other.start);
  return withoutEchoes(spans, anchors, addressAt).map((span) => ({
    written: writtenAt(span),
    address: addressAt(span),
  }));
}

/** A label that shows where its anchor leads is no second link. One that shows another site is. */
function withoutEchoes(spans: Span[], anchors: Anchor[], addressAt: (span: Span) => string): Span[] {
  if (anchors.length === 0) return spans;
  const places = new Map(spans.map(({ start }, at) => [start, at]));
  const siteAt = (span: Span) =>
    hostsOf(addressAt(span))
      .join()
      .replace(/^www\./, '');
  const echoes = new Set<Span>();
  for (const { destination, label } of anchors) {
    const at = places.get(destination.start);
    if (at === undefined || !label) continue;
    const shown = spans[label.start < destination.start ? at - 1 : at + 1];
    const isInLabel = shown && shown.start >= label.start && shown.start < label.end;
    if (isInLabel && siteAt(shown) === siteAt(destination)) echoes.add(shown);
  }
  return spans.filter((span) => !echoes.has(span));
}
