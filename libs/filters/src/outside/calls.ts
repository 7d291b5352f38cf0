import { OutboundError } from '@moderato/outbound';
import { FilterFailure, NotDelivered, type FilterContext } from '../chain/filter';

/** Runs a check behind the site's circuit breaker. An answer that `check` cannot use is a failure too. */
export function behindBreaker<Result>(
  { outbound, site, isTest }: FilterContext,
  endpoint: string,
  check: () => Promise<Result>,
): Promise<Result> {
  // A draft with a wrong key must not open the circuit of the policy in force.
  const circuit = outbound.circuitOf(site.slug, `${isTest ? 'draft' : 'live'} ${endpoint}`);
  return circuit.run(check).catch(rethrowAsFailure);
}

export function rethrowAsFailure(error: unknown): never {
  if (!(error instanceof OutboundError)) throw error;
  throw error.mayHaveArrived ? new FilterFailure(error.message) : new NotDelivered(error.message);
}

/** Opens a secret before a request. If it cannot be opened, nothing has been sent. */
export function openSecret({ reveal }: FilterContext, sealed: string): string {
  try {
    return reveal(sealed);
  } catch (error) {
    throw error instanceof FilterFailure ? new NotDelivered(error.message) : error;
  }
}
