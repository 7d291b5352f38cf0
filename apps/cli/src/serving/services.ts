import type { ServiceName } from '@moderato/gateway';
import type { ServiceDefinition } from '@moderato/service';

/** Loaded on demand, so that a process holds only the service that it runs. */
export const SERVICES: Record<ServiceName, () => Promise<ServiceDefinition>> = {
  sites: async () => (await import('@moderato/sites')).sites,
  intake: async () => (await import('@moderato/intake')).intake,
  scoring: async () => (await import('@moderato/scoring')).scoring,
  decision: async () => (await import('@moderato/decision')).decision,
  ban: async () => (await import('@moderato/ban')).ban,
  notification: async () => (await import('@moderato/notification')).notification,
  audit: async () => (await import('@moderato/audit')).audit,
};
