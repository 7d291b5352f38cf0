import type { Actor } from '@moderato/events';
import type { Section } from '@moderato/policy';
import { linkTo, type Block } from '../mail/content';
import type { Standing } from '../standings/standing';

// The parts that statements of reasons share. Their headings follow Article 17(3) of the Digital Services Act.

/** The site that decided. A ban across sites has none, and no terms to cite. */
export type Issuer = Pick<Section['notifications'], 'terms_url' | 'redress_contact'> & {
  name: string;
  url: string | null;
};

export const FOOTER = [
  'You get this because it concerns your account. Replies to this address may not be read.',
];

/** The moderator's own words, if there are any. */
export function reasonGiven(reason: string | null): Block[] {
  return reason ? ['The reason given:', { quote: reason }] : [];
}

/** Who reported it is never said. */
export function cause(comment: Standing | undefined): string {
  return comment?.was_reported
    ? 'Readers had reported the comment.'
    : "It follows from the site's own checks, and not from a report.";
}

export function automation(by: Actor, comment: Standing | undefined): Block[] {
  const detected = comment?.was_flagged
    ? 'Automated checks had held the comment back for review.'
    : 'No automated check brought it to our attention.';
  const decided =
    by.kind === 'policy'
      ? "It was decided automatically, by the site's rule on repeated breaches."
      : `${detected} A person made the decision.`;
  return [{ heading: 'Use of automation' }, decided];
}

export function ground({ terms_url }: Issuer): Block[] {
  return [
    { heading: 'The ground' },
    "The decision rests on the site's terms of use. If it also rests on a law, the reason above names it.",
    ...linkTo('Read the terms', terms_url),
  ];
}

export function redress({ url, redress_contact }: Issuer, { mayAppeal }: { mayAppeal: boolean }): Block[] {
  const appeal =
    'You can appeal free of charge: sign in where you commented, and a person will look at it again.';
  return [
    { heading: 'What you can do' },
    ...(mayAppeal ? [appeal, ...linkTo('Go to the site', url)] : []),
    ...(redress_contact ? [`To complain in writing: ${redress_contact}`] : []),
    'You can take the matter to a court. In the EU, you may also be able to turn to a certified out-of-court dispute settlement body.',
  ];
}
