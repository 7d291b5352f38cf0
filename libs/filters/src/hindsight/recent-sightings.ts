import { LATEST_PER_KEY, type Sighting, type SightingQuery, type Sightings } from '../campaigns/sightings';

const HOUR_MS = 3_600_000;

interface Filed {
  sighting: Sighting;
  atMs: number;
  expiresMs: number;
  keys: string[];
}

/** Campaigns' memory for comments that are gone through oldest first, in one process. */
export class RecentSightings implements Sightings {
  /** Until when the want of room has made it forget a comment that still counted. */
  incompleteUntilMs = -Infinity;
  /** Each list is in the order of submission. */
  private readonly byKey = new Map<string, Filed[]>();
  private readonly queue = new Map<number, Filed>();
  private oldest = 0;

  constructor(private readonly capacity: number) {}

  exchange({ sighting, keys, at, windowHours }: SightingQuery): Promise<(Sighting & { key: string })[]> {
    const atMs = Date.parse(at);
    const own: Filed = { sighting, atMs, expiresMs: atMs + windowHours * HOUR_MS, keys };
    this.makeRoom(atMs);
    this.queue.set(this.oldest + this.queue.size, own);
    const found = keys.flatMap((key) =>
      this.file(own, key)
        .filter((other) => other.atMs > atMs - windowHours * HOUR_MS)
        .map((other) => ({ ...other.sighting, key })),
    );
    return Promise.resolve(found);
  }

  /** Returns the latest that came before it under this key. An edit keeps the place of its first revision. */
  private file(own: Filed, key: string): Filed[] {
    const list = this.byKey.get(key);
    if (!list) {
      this.byKey.set(key, [own]);
      return [];
    }
    const place = list.findLastIndex((other) => isEarlier(other, own)) + 1;
    if (list[place]?.sighting.comment_id !== own.sighting.comment_id) list.splice(place, 0, own);
    return list.slice(Math.max(0, place - LATEST_PER_KEY), place);
  }

  private makeRoom(nowMs: number): void {
    for (let filed = this.queue.get(this.oldest); filed; filed = this.queue.get(this.oldest)) {
      if (filed.expiresMs > nowMs && this.queue.size < this.capacity) return;
      if (filed.expiresMs > nowMs) this.incompleteUntilMs = Math.max(this.incompleteUntilMs, filed.expiresMs);
      this.queue.delete(this.oldest++);
      for (const key of filed.keys) this.unfile(filed, key);
    }
  }

  private unfile(filed: Filed, key: string): void {
    const list = this.byKey.get(key) ?? [];
    const place = list.indexOf(filed);
    if (place >= 0) list.splice(place, 1);
    if (list.length === 0) this.byKey.delete(key);
  }
}

function isEarlier(one: Filed, other: Filed): boolean {
  return one.atMs === other.atMs
    ? one.sighting.comment_id < other.sighting.comment_id
    : one.atMs < other.atMs;
}
