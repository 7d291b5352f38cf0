import { SessionCookie } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { SESSION_SECONDS, type StartedSession } from '../sessions/session';
import type { SignedInView } from '../sessions/session.dto';
import { Sessions } from '../sessions/sessions';
import { Devices, type Device } from './device';

/** What every way of signing in shares. */
@Injectable()
export class Entrance {
  constructor(
    private readonly cookie: SessionCookie,
    private readonly devices: Devices,
    private readonly sessions: Sessions,
  ) {}

  async admit(
    reply: FastifyReply,
    start: (device: Device) => Promise<StartedSession>,
  ): Promise<SignedInView> {
    // Or another page could sign a browser in to an account of its own choosing.
    this.cookie.refuseCrossOrigin(reply.request);
    const { id, token } = await start(this.devices.of(reply.request));
    reply.header('set-cookie', this.cookie.holding(token, SESSION_SECONDS));
    return this.sessions.describe(id);
  }
}
