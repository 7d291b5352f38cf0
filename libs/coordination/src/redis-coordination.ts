import type { Logger } from '@moderato/observability';
import { messageOf } from '@moderato/settings';
import { Redis } from 'ioredis';
import { RateLimiterMemory, RateLimiterRedis } from 'rate-limiter-flexible';
import { Coordination } from './coordination';

/** While Redis is away, each instance counts for itself, and broadcasts are dropped. */
export class RedisCoordination extends Coordination {
  private readonly commands: Redis;
  private subscriber: Redis | undefined;

  constructor(
    private readonly url: string,
    private readonly prefix: string,
    logger: Logger,
  ) {
    super();
    this.commands = new Redis(url, {
      enableOfflineQueue: false,
      enableAutoPipelining: true,
      maxRetriesPerRequest: 0,
      commandTimeout: 250,
    });
    let wasUp = true;
    this.commands.on('ready', () => (wasUp = true));
    this.commands.on('error', (error) => {
      if (wasUp)
        logger.warn({ cause: messageOf(error) }, 'Redis is away; rate limits are counted per instance');
      wasUp = false;
    });
  }

  broadcast(channel: string, message: string): void {
    this.commands.publish(`${this.prefix}:${channel}`, message).catch(() => undefined);
  }

  listen(channel: string, listener: (message: string) => void): void {
    const name = `${this.prefix}:${channel}`;
    this.subscriber ??= new Redis(this.url, { maxRetriesPerRequest: null }).on('error', () => undefined);
    this.subscriber.on('message', (from: string, message: string) => {
      if (from === name) listener(message);
    });
    // Queued until Redis is there, and renewed by ioredis after each reconnection.
    this.subscriber.subscribe(name).catch(() => undefined);
  }

  isUp(): Promise<boolean> {
    return this.commands.ping().then(Boolean, () => false);
  }

  close(): void {
    this.commands.disconnect();
    this.subscriber?.disconnect();
  }

  protected createLimiter(windowSeconds: number): RateLimiterRedis {
    const options = { points: Number.MAX_SAFE_INTEGER, duration: windowSeconds };
    return new RateLimiterRedis({
      ...options,
      storeClient: this.commands,
      keyPrefix: `${this.prefix}:limit`,
      rejectIfRedisNotReady: true,
      insuranceLimiter: new RateLimiterMemory(options),
    });
  }
}
