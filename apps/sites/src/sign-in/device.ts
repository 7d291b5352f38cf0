import { networkOf, TrustedProxies } from '@moderato/http';
import { excerpt } from '@moderato/text';
import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

/** Where a request comes from, for rate limits and for telling one's sessions apart. */
export interface Device {
  ip: string | null;
  network: string | null;
  userAgent: string | null;
}

@Injectable()
export class Devices {
  constructor(private readonly proxies: TrustedProxies) {}

  of({ raw, headers }: FastifyRequest): Device {
    const ip = this.proxies.clientAddress(raw) ?? null;
    const userAgent = headers['user-agent'];
    return { ip, network: ip && networkOf(ip), userAgent: userAgent ? excerpt(userAgent, 300) : null };
  }
}
