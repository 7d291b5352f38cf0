import { Database } from '@moderato/database';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { TargetKey } from '../targets/target';
import { derive, readNonce, signNonce, type Nonce } from './nonce';

/** The key that a migration made. Every instance has the same one, so any of them can check a nonce. */
@Injectable()
export class NonceKey implements OnModuleInit {
  private key!: string;

  constructor(private readonly database: Database) {}

  async onModuleInit(): Promise<void> {
    const [row] = await this.database.query<{ key: string }>('SELECT key FROM nonce_key');
    if (!row) throw new Error('The table nonce_key is empty.');
    this.key = row.key;
  }

  sign(nonce: Nonce, target: TargetKey): string {
    return signNonce(this.key, nonce, target);
  }

  read(token: string | null | undefined, target: TargetKey): Nonce | undefined {
    return token ? readNonce(this.key, token, target) : undefined;
  }

  /** What the nonce's puzzles are made from. It never reaches the browser. */
  secretOf({ id }: Nonce): string {
    return derive(this.key, `secret ${id}`).toString('hex');
  }
}
