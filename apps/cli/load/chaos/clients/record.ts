/** What a client does with a comment, and where that leaves it. */
export const STORIES = {
  plain: { isHeld: false, status: 'visible', revisions: 1, notices: ['published'] },
  held: { isHeld: true, status: 'held', revisions: 1, notices: ['held'] },
  approved: { isHeld: true, status: 'visible', revisions: 1, notices: ['held', 'published'] },
  hidden: { isHeld: false, status: 'hidden', revisions: 1, notices: ['published', 'hidden'] },
  edited: { isHeld: false, status: 'held', revisions: 2, notices: ['published', 'held'] },
} as const;

export type Story = keyof typeof STORIES;

export interface Sent {
  /** The author's id. Each writes one comment. */
  author: string;
  story: Story;
  /** From the acknowledgement. */
  id: string;
}

export interface Arrival {
  /** A comment's id and the webhook's type, or the address that a mail went to. */
  about: string;
  /** `webhook-id` or `Message-ID`. */
  id: string;
  at: number;
}

/** What the clients saw, with none of it taken from the inside. */
export interface ClientRecord {
  sent: Sent[];
  /** When each text was first seen in a public list. */
  listed: { id: string; content: string; at: number }[];
  arrivals: Arrival[];
  /** For each try at exceeding a rate limit, whether it was refused. */
  rateLimitHeld: boolean[];
  faults: { name: string; from: number; to: number }[];
}

export const addressOf = (author: string) => `${author}@readers.example`;
