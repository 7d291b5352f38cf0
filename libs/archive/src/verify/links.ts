import { NOWHERE, placeOf, type Place } from '../export/findings';
import type { EntryLine, Header } from '../export/format';
import type { Find } from './verify-report';

/** Beyond these, a break is reported with no attempt at its cause. */
const MAX_BREAKS = 10_000;

interface Link extends Pick<EntryLine, 'number' | 'position' | 'hash'> {
  previous?: string;
  place: Place;
  /** Whether it has a finding of its own, which explains a break beside it. */
  isChanged: boolean;
}

interface Break {
  before: Link;
  after: Link;
}

/** Follows the chain. What a break means depends on the others, so they are named at the end. */
export class Links {
  private readonly breaks: Break[] = [];
  private last: Link;
  private highest: number;

  constructor(
    private readonly header: Header,
    private readonly find: Find,
  ) {
    this.highest = header.first - 1;
    this.last = {
      number: this.highest,
      position: 0,
      hash: header.previous,
      place: NOWHERE,
      isChanged: false,
    };
  }

  follow(entry: EntryLine, isChanged: boolean): void {
    const { number, position, previous, hash } = entry;
    const [before, after] = [
      this.last,
      { number, position, previous, hash, place: placeOf(entry), isChanged },
    ];
    this.last = after;
    this.highest = Math.max(this.highest, number);
    if (previous === before.hash && number === before.number + 1 && position > before.position) return;
    if (this.breaks.length < MAX_BREAKS) this.breaks.push({ before, after });
    else this.find('reordered', after.place, `It does not follow from entry ${before.number}.`);
  }

  finish(): void {
    const ends = new Map(
      [...this.breaks.map(({ before }) => before), this.last].map((end) => [end.hash, end]),
    );
    const starts = new Set(this.breaks.map(({ after }) => after.previous));
    const beforeInsertions = new Set<string | undefined>();
    for (const { before, after } of this.breaks) {
      // Here the chain goes on from where an insertion broke it.
      if (beforeInsertions.delete(after.previous)) continue;
      const added = this.nameBreak(
        { before, after },
        ends.get(after.previous ?? ''),
        starts.has(before.hash),
      );
      if (added) this.find('inserted', added.place, 'The chain goes on as if it were not there.');
      if (added === after) beforeInsertions.add(before.hash);
    }
    const { last, head } = this.header;
    if (this.highest < last)
      this.missing(last < head.length ? 'removed' : 'truncated', this.highest + 1, last);
  }

  /**
   * Returns the entry that was inserted, if one was.
   * @param parent The entry that `after` was written after, if that stands at a break.
   * @param goesOnElsewhere Whether the entry that was written after `before` stands at a break.
   */
  private nameBreak(
    { before, after }: Break,
    parent: Link | undefined,
    goesOnElsewhere: boolean,
  ): Link | null {
    if (after.previous === before.hash) {
      if (after.isChanged) return after;
      if (before.isChanged) return null;
      const what = after.position > before.position ? 'number' : 'position';
      this.find('reordered', after.place, `Its ${what} does not follow from that of entry ${before.number}.`);
    } else if (after.previous === before.previous) {
      return goesOnElsewhere || after.hash === before.hash ? after : before;
    } else if (parent) {
      const places = `after entry ${before.number}, but was written after entry ${parent.number}`;
      this.find('reordered', after.place, `It stands ${places}.`);
    } else if (goesOnElsewhere) {
      return after;
    } else if (after.number > before.number + 1) {
      this.missing('removed', before.number + 1, after.number - 1);
    } else if (!before.isChanged && !after.isChanged) {
      this.find('removed', after.place, 'The entry that it was written after is gone, or was replaced.');
    }
    return null;
  }

  private missing(kind: 'removed' | 'truncated', first: number, last: number): void {
    const which = first === last ? `Entry ${first} is` : `Entries ${first} to ${last} are`;
    this.find(
      kind,
      { ...NOWHERE, entry: first },
      `${which} missing${kind === 'truncated' ? ' at the end' : ''}.`,
    );
  }
}
