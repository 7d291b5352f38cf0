import { Coordination } from '@moderato/coordination';
import { rateLimited } from '@moderato/http';
import { hashKey } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import type { Account } from '../accounts/account';
import { Passwords } from '../accounts/passwords';
import type { Device } from './device';

const WINDOW_SECONDS = 300;
const WRONG_PASSWORDS = { pair: 5, network: 30, account: 20 };

/** Every route that checks a password does it here, so that none is a way round the limits. */
@Injectable()
export class Attempts {
  constructor(
    private readonly coordination: Coordination,
    private readonly passwords: Passwords,
  ) {}

  /** An address with no account is counted, and takes its time, like one that has one. */
  async isPasswordOf(
    email: string,
    account: Account | undefined,
    password: string,
    device: Device,
  ): Promise<boolean> {
    const network = device.network ?? 'unknown';
    const whom = hashKey(email);
    // Strangers can use up the account's limit, so it does not hold where its owner has signed in before.
    const isFamiliar = account?.networks.includes(network);
    const allowances = [
      { key: `sign-in:pair:${whom}:${network}`, limit: WRONG_PASSWORDS.pair },
      { key: `sign-in:network:${network}`, limit: WRONG_PASSWORDS.network },
      ...(isFamiliar ? [] : [{ key: `sign-in:account:${whom}`, limit: WRONG_PASSWORDS.account }]),
    ].map((allowance) => ({ ...allowance, windowSeconds: WINDOW_SECONDS }));

    // Taken first and given back after, or guesses sent side by side would all get through.
    const wait = await this.coordination.take(allowances);
    if (wait > 0) throw rateLimited('wrong passwords', wait);
    const isRight = await this.passwords.matches(password, account?.password_hash);
    if (isRight) await this.coordination.giveBack(allowances);
    return isRight;
  }
}
