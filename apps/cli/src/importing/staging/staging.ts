import { portableComment, type PortableComment } from '@moderato/events';
import { findUnstorable } from '@moderato/text';
import type { Entry, Found, Placement, Skipped } from '../reading/entry';
import { KeyedSpool } from './keyed-spool';

/** A comment that is ready to be sent. */
export interface Staged {
  line: number;
  /** Its place in the file. */
  position: number;
  comment: PortableComment;
  /** It names a parent that the file lacks, or that is its own descendant. */
  lacksParent: boolean;
}

type Refused = Pick<Skipped, 'reason' | 'detail'>;

const UNKNOWN_PAGE = { reason: 'unknown_page', detail: 'the file lacks the page that it was written on' };

/** Holds a file's comments and pages, in whatever order they come, until all are read. */
export class Staging {
  private readonly found = new KeyedSpool<Found>();
  private readonly pages = new KeyedSpool<Placement | Refused>();

  constructor(private readonly tally: { skip(skipped: Omit<Skipped, 'kind'>): void }) {}

  get count(): number {
    return this.found.size;
  }

  add(entry: Entry): void {
    if (entry.kind === 'skipped') this.tally.skip(entry);
    else if (entry.kind === 'page') this.pages.add(entry.key, entry.placement);
    else if (!this.found.add(entry.draft.origin_id, entry)) {
      this.tally.skip({
        line: entry.line,
        reason: 'duplicate',
        detail: 'an earlier comment has its id, or is the same',
      });
    }
  }

  /** In the file's order, but each after its parent. Those with no date get one that keeps their order. */
  *comments(fallback: Placement): Generator<Staged> {
    const firstMs = Date.now() - this.count;
    for (const { position, lacksParent } of this.parentsFirst()) {
      const { line, draft, page } = this.found.at(position);
      const created_at = draft.created_at ?? new Date(firstMs + position).toISOString();
      const placement = page === undefined ? fallback : this.pageOf(page);
      const comment = 'reason' in placement ? placement : checked({ ...placement, ...draft, created_at });
      if ('reason' in comment) this.tally.skip({ line, ...comment });
      else yield { line, position, comment, lacksParent };
    }
  }

  close(): void {
    this.found.close();
    this.pages.close();
  }

  private *parentsFirst(): Generator<Pick<Staged, 'position' | 'lacksParent'>> {
    const [WAITING, CLIMBED, DONE] = [0, 1, 2];
    const states = new Uint8Array(this.count);
    for (let start = 0; start < this.count; start++) {
      const climbed: number[] = [];
      let above: number | 'none' | 'missing' = start;
      while (typeof above === 'number' && states[above] === WAITING) {
        states[above] = CLIMBED;
        climbed.push(above);
        above = this.parentOf(above);
      }
      let lacksParent = typeof above === 'number' ? states[above] !== DONE : above === 'missing';
      for (const position of climbed.reverse()) {
        states[position] = DONE;
        yield { position, lacksParent };
        lacksParent = false;
      }
    }
  }

  private parentOf(position: number): number | 'none' | 'missing' {
    const { parent_origin_id } = this.found.at(position).draft;
    return typeof parent_origin_id === 'string'
      ? (this.found.indexOf(parent_origin_id) ?? 'missing')
      : 'none';
  }

  private pageOf(key: string): Placement | Refused {
    const index = this.pages.indexOf(key);
    return index === undefined ? UNKNOWN_PAGE : this.pages.at(index);
  }
}

/** As the instance will, which would refuse the whole batch. */
function checked(given: object): PortableComment | Refused {
  const { data, error } = portableComment.safeParse(given);
  if (error) {
    const faults = error.issues.slice(0, 3).map(({ path, message }) => `${path.join('.')}: ${message}`);
    return { reason: 'bad_value', detail: faults.join('; ') };
  }
  const fault = findUnstorable(data);
  return fault ? { reason: 'bad_value', detail: `${fault.pointer} ${fault.detail}` } : data;
}
