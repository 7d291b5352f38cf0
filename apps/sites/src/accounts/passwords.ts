import { unavailable } from '@moderato/http';
import { Environment } from '@moderato/settings';
import { Injectable } from '@nestjs/common';
import { randomBytes, scrypt, timingSafeEqual, type ScryptOptions } from 'node:crypto';
import { promisify } from 'node:util';

const derive = promisify<string, string, number, ScryptOptions, Buffer>(scrypt);

const HASH_BYTES = 32;
const MAX_WAITING = 50;

const newSalt = () => randomBytes(16).toString('hex');

@Injectable()
export class Passwords {
  /** scrypt's N, r and p: by default 32 MB, three times over. Each hash names its own. */
  private readonly cost: number[];
  /** No password matches it, but finding that out takes the usual time. */
  private readonly decoy: string;
  private last: Promise<unknown> = Promise.resolve();
  private waiting = 0;

  constructor(environment: Environment) {
    this.cost = [2 ** (environment.integer('MODERATO_PASSWORD_COST', { min: 8, max: 18 }) ?? 15), 8, 3];
    this.decoy = this.format(newSalt(), randomBytes(HASH_BYTES));
  }

  async hash(password: string): Promise<string> {
    const salt = newSalt();
    return this.format(salt, await this.deriveInTurn(password, salt, this.cost));
  }

  /** Takes as long without a hash as with one, so that time tells nobody which accounts exist. */
  async matches(password: string, hash: string | null | undefined): Promise<boolean> {
    const [, cost = '', salt = '', key = ''] = (hash ?? this.decoy).split(':');
    const derived = await this.deriveInTurn(password, salt, cost.split(',').map(Number));
    return timingSafeEqual(derived, Buffer.from(key, 'hex'));
  }

  private format(salt: string, key: Buffer): string {
    return ['scrypt', this.cost.join(','), salt, key.toString('hex')].join(':');
  }

  /** One at a time: Node has four threads for such work, and checking commenters' tokens needs them too. */
  private async deriveInTurn(password: string, salt: string, [N, r, p]: number[]): Promise<Buffer> {
    if (this.waiting >= MAX_WAITING) throw unavailable('Checking passwords');
    this.waiting++;
    // Keyboards differ in how they compose the same letter.
    const turn = this.last.then(() =>
      derive(password.normalize('NFKC'), salt, HASH_BYTES, { N, r, p, maxmem: 2 ** 29 }),
    );
    this.last = turn.catch(() => undefined);
    return turn.finally(() => this.waiting--);
  }
}
