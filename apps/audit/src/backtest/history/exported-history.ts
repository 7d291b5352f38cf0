import { eventOf, ExportError, policyVersionOf } from '@moderato/archive';
import type { BodyLine, Examiner, Header, RecordedEvent } from '@moderato/archive';
import { policySchema, writtenAt, type Policy } from '@moderato/policy';
import { pointerTo } from '@moderato/text';
import { LRUCache } from 'lru-cache';
import { ZodError } from 'zod';
import { STEP_TYPES, stepOf, type ArchivedStep, type History, type Step } from './history';
import type { Scope } from './scope';
import type { Spool, Spooled } from './spool';
import { StepOrder, type Placed } from './step-order';

/** An export has its events as they reached the archive. This reads it to its end, and then gives them in order. */
export class ExportedHistory implements Examiner<History> {
  private readonly order: StepOrder;
  private readonly versions = new Map<string, Spooled>();
  private readonly policies = new LRUCache<Spooled, Policy>({ max: 8 });
  private site = { sequence: 0, url: null as string | null };
  private lines = 0;

  constructor(
    private readonly header: Header,
    scope: Scope,
    private readonly spool: Spool,
  ) {
    const from = [header.from, scope.from]
      .filter((time) => typeof time === 'string')
      .sort()
      .at(-1);
    const to = [header.to, scope.to]
      .filter((time) => typeof time === 'string')
      .sort()
      .at(0);
    this.order = new StepOrder({ ...scope, from, to });
  }

  take(line: BodyLine): void {
    this.lines++;
    if (line.kind !== 'entry' && line.kind !== 'context') return;
    const event = eventOf(line);
    try {
      if (!event) throw new ExportError(line.line ?? 0, 'it holds no event; the export is damaged');
      if (event.type === 'site.configured') this.takeSite(event);
      if (line.kind !== 'entry' || !STEP_TYPES.includes(event.type)) return;
      const archived: ArchivedStep = {
        event,
        personal: line.personal,
        lacksAddress: line.address_hash !== null && line.address_salt === null,
      };
      const place = placeOf(event, stepOf(archived));
      if (this.order.wants(place)) this.order.add({ ...place, ...this.spool.write(archived) });
    } catch (error) {
      if (!(error instanceof ZodError)) throw error;
      throw new ExportError(
        line.line ?? 0,
        `its event is not valid at ${pointerTo(error.issues[0]?.path ?? []) || '/'}`,
      );
    }
  }

  finish({ lines, line }: { lines: number; line: number }): History {
    if (lines !== this.lines) {
      throw new ExportError(
        line,
        `${lines} lines were written after the header, and ${this.lines} are there; the export is damaged`,
      );
    }
    const { steps, ...counts } = this.order.finish();
    return {
      ...counts,
      site: { slug: this.header.chain, url: this.site.url },
      steps: this.read(steps),
      policyAt: (version) => Promise.resolve(this.policyAt(version)),
    };
  }

  private takeSite(event: RecordedEvent): void {
    const { sequence, url, policy } = event.data;
    if (Number(sequence) > this.site.sequence)
      this.site = { sequence: Number(sequence), url: typeof url === 'string' ? url : null };
    if (!this.versions.has(policyVersionOf(event)))
      this.versions.set(policyVersionOf(event), this.spool.write(policySchema.parse(policy)));
  }

  private policyAt(version: number): Policy | undefined {
    const spooled = this.versions.get(String(version));
    if (spooled && !this.policies.has(spooled))
      this.policies.set(spooled, this.spool.read(spooled) as Policy);
    return spooled && this.policies.get(spooled);
  }

  private *read(steps: Placed[]): Generator<Step> {
    for (const step of steps) yield stepOf(this.spool.read(step) as ArchivedStep);
  }
}

/** As in the archive's own index. */
function placeOf({ time, subject }: RecordedEvent, { kind, data }: Step): Omit<Placed, keyof Spooled> {
  if (kind === 'removal')
    return { atMs: Date.parse(time), subject, rank: Number.MAX_SAFE_INTEGER, kind: 'other' };
  const writtenMs = Date.parse(writtenAt(data));
  const rank = data.revision * 2 ** 20 + data.sequence;
  if (kind === 'decision') return { atMs: writtenMs, subject, rank, kind };
  return {
    atMs: Math.max(writtenMs, Date.parse(time)),
    subject,
    rank,
    kind: data.ruling ? 'ruling' : 'other',
  };
}
