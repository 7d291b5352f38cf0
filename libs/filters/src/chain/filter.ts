import type { CommentSubmitted, Masked } from '@moderato/events';
import type { Outbound } from '@moderato/outbound';
import type { PluginHost } from '@moderato/plugins';
import type { DetectorStatus, FilterReport, RuleHit } from '@moderato/policy';
import type { Label } from '@moderato/spam-model';
import type { Sightings } from '../campaigns/sightings';
import type { Models } from '../model/model.filter';

export type { Label };

export interface Hit extends RuleHit {
  /** The parts of the comment that made the rule fire. They are personal data, and travel apart. */
  excerpts: string[];
}

export interface Finding {
  status: DetectorStatus;
  score: number;
  hits: Hit[];
  /** More parts of the comment that tell why, under a name that is no rule's. */
  evidence?: Pick<Hit, 'name' | 'excerpts'>[];
  model?: FilterReport['model'];
  /** Ends the chain, whatever the policy's `stop_on` says. */
  stop?: boolean;
  /** The text and the name as readers should see them: the same code points, some of them now asterisks. */
  masked?: Masked;
  /** An outside service's own name for this check, which comes back with feedback. */
  reference?: string;
}

/** Looks at one comment. It holds no database, and decides nothing. If `check` throws, it has `failed`. */
export interface Filter {
  /** Whether it waits for anything outside the process. Such a filter keeps to its own timeout. */
  isSlow?: boolean;
  check(comment: CommentSubmitted): Finding | Promise<Finding>;
  /** Hears a moderator's ruling. It is called again only after throwing `NotDelivered`. */
  feedback?(comment: CommentSubmitted, label: Label, reference: string | undefined): Promise<void>;
  /** Asks its service whether the key works. Throws a `FilterFailure` if it cannot tell. */
  verifyKey?(): Promise<boolean>;
}

export interface FilterContext {
  site: { slug: string; url: string | null };
  /** Opens one of the config's sealed secrets, or throws. */
  reveal: (sealed: string) => string;
  outbound: Outbound;
  plugins: PluginHost;
  models: Models;
  /** Without it each comment stands on its own, and there are no campaigns. */
  sightings?: Sightings;
  /** A dry run, from which no outside service should learn. */
  isTest: boolean;
}

/** A failure whose message is safe to store and to show: it holds no secret, and nothing from the comment. */
export class FilterFailure extends Error {}

/** The request certainly never arrived, so sending it again repeats nothing. */
export class NotDelivered extends FilterFailure {}
