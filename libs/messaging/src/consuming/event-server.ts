import { within } from '@moderato/concurrency';
import { EVENT_TYPES, type EventType } from '@moderato/events';
import type { Logger } from '@moderato/observability';
import { Server, type CustomTransportStrategy, type MessageHandler } from '@nestjs/microservices';
import { Counter, type Registry } from 'prom-client';
import { isObservable, lastValueFrom } from 'rxjs';
import type { Consumer, Transport } from '../transport';
import { Dispatcher } from './dispatcher';
import { EventBatchContext, type Delivery } from './event-batch-context';
import { IMPORT_GROUPS } from './imports';

export const MAIN_LANE = { lane: 'main' } as const;
const WITH_PERSONAL_DATA: EventType[] = [
  'comment.submitted',
  'comment.scored',
  'comment.decided',
  'comment.imported',
  'comment.reported',
  'ban.changed',
  'appeal.changed',
  'erasure.requested',
  'erasure.identified',
  'event.dead-lettered',
];

/** `@EventPattern` extras for sites, keys and bans, which must not queue behind a backlog of comments. */
export const CONFIGURATION_LANE = { lane: 'configuration', isUrgent: true } as const;
/** `@EventPattern` extras for a step on the way to a verdict. A lane with no urgent handler is paced. */
export const VERDICT_LANE = { ...MAIN_LANE, isUrgent: true } as const;

const LAG_TIMEOUT_MS = 2000;

type Handlers = Map<EventType, MessageHandler>;
type Prepare = (rewind: () => Promise<void>) => Promise<void>;

/**
 * The Nest transport. It calls each `@EventPattern(type)` method with a batch of valid events. The handlers
 * of one lane share a consumer group, and lanes never wait for each other.
 */
export class EventServer extends Server implements CustomTransportStrategy {
  override readonly propagatesEventHandlerErrors = true;
  private readonly lanes = new Map<string, Handlers>();
  private readonly urgentLanes = new Set<string>();
  private readonly consumers = new Map<string, Consumer>();
  private readonly consumed: Counter<'lane' | 'outcome'>;
  private prepare: Prepare = () => Promise.resolve();

  constructor(
    readonly service: string,
    private readonly transport: Transport,
    private readonly log: Logger,
    metrics: Registry,
  ) {
    super();
    this.consumed = new Counter({
      name: 'moderato_events_consumed_total',
      help: 'Events that a lane has handled or dead-lettered.',
      labelNames: ['lane', 'outcome'],
      registers: [metrics],
    });
  }

  // Nest's own would chain two handlers of one type together, even across lanes.
  override addHandler(
    pattern: unknown,
    handler: MessageHandler,
    _isEvent?: boolean,
    extras?: { lane?: string; isUrgent?: boolean },
  ) {
    const type = EVENT_TYPES.find((known) => known === pattern);
    const lane = extras?.lane ?? MAIN_LANE.lane;
    const handlers = this.lanes.get(lane) ?? (new Map() as Handlers);
    if (!type) throw new Error(`There is no event type ${String(pattern)}.`);
    if (handlers.has(type)) throw new Error(`The ${lane} lane has two handlers for ${type}.`);
    this.lanes.set(lane, handlers.set(type, handler));
    if (extras?.isUrgent) this.urgentLanes.add(lane);
  }

  listen(done: (error?: unknown) => void): void {
    const rewind = () => this.transport.rewind([...this.lanes.keys()].map((lane) => this.groupOf(lane)));
    this.prepare(rewind)
      .then(() => Promise.all([...this.lanes].map(([lane, handlers]) => this.subscribe(lane, handlers))))
      .then(() => done(), done);
  }

  /** For a service that can be rebuilt from its topics: `rewind` sends every lane back to their start. */
  beforeSubscribing(prepare: Prepare): void {
    this.prepare = prepare;
  }

  async close(): Promise<void> {
    const consumers = [...this.consumers.values()];
    this.consumers.clear();
    await Promise.all(consumers.map((consumer) => consumer.stop()));
  }

  isReady(): boolean {
    return [...this.lanes.keys()].every((lane) => this.consumers.get(lane)?.isReady());
  }

  async catchUp({ lane }: { lane: string }, timeoutMs: number): Promise<boolean> {
    return (await this.consumers.get(lane)?.catchUp(timeoutMs)) ?? false;
  }

  async catchUpAll(timeoutMs: number): Promise<boolean> {
    const lanes = [...this.lanes.keys()].map((lane) => this.catchUp({ lane }, timeoutMs));
    return (await Promise.all(lanes)).every(Boolean);
  }

  /** Each lane's group, with the events that wait for it: `null` while the transport cannot say. */
  lags(): Promise<{ name: string; lag: number | null }[]> {
    return Promise.all(
      [...this.lanes.keys()].sort().map(async (lane) => {
        const asked = this.consumers.get(lane)?.lag();
        const lag = asked && (await within(LAG_TIMEOUT_MS, asked).catch(() => undefined));
        return { name: this.groupOf(lane), lag: lag ?? null };
      }),
    );
  }

  /** How many imported comments some service has yet to take in. */
  importBacklog(): Promise<number> {
    return this.transport.backlog('comment.imported', IMPORT_GROUPS);
  }

  /** Drops the personal data that the transport itself holds on these subjects, as far as it can. */
  forget(subjects: string[], onlyEvents?: string[]): Promise<void> {
    return this.transport.forget(WITH_PERSONAL_DATA, subjects, onlyEvents);
  }

  on(): never {
    throw new Error('This transport emits no events of its own.');
  }

  unwrap(): never {
    throw new Error('No service may know which transport it has.');
  }

  private groupOf(lane: string): string {
    return lane === MAIN_LANE.lane ? this.service : `${this.service}.${lane}`;
  }

  private async subscribe(lane: string, handlers: Handlers): Promise<void> {
    const group = this.groupOf(lane);
    const dispatcher = new Dispatcher({
      service: this.service,
      group,
      handle: (deliveries) => callHandler(handlers, deliveries),
      transport: this.transport,
      logger: this.log.child({ lane }),
      count: (outcome, events) => this.consumed.inc({ lane, outcome }, events),
    });
    const consumer = await this.transport.subscribe({
      group,
      topics: [...handlers.keys()],
      isPaced: !this.urgentLanes.has(lane),
      handle: (records, leaving) => dispatcher.dispatch(records, leaving),
    });
    this.consumers.set(lane, consumer);
  }
}

async function callHandler(handlers: Handlers, deliveries: Delivery[]): Promise<void> {
  const events = deliveries.map(({ event }) => event);
  const handler = events[0] && handlers.get(events[0].type);
  const result: unknown = await handler?.(events, new EventBatchContext([deliveries]));
  // Nest reports a handler's failure as a successful result: an observable that errors.
  if (isObservable(result)) await lastValueFrom(result, { defaultValue: undefined });
}
