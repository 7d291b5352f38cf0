import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import type { LookupFunction } from 'node:net';
import { OutboundError } from '../outbound-error';
import { PRIVATE_ADDRESS, type AddressGuard } from './address-guard';

type Resolve = (hostname: string) => Promise<LookupAddress[]>;

/** A socket's own look-up. It connects only to what this returns, so a name cannot change after the check. */
export function guardedLookup(
  guard: AddressGuard,
  resolve: Resolve = (hostname) => lookup(hostname, { all: true }),
): LookupFunction {
  // A look-up holds one of Node's few threads and cannot be cancelled, so a slow name gets only one.
  const underWay = new Map<string, Promise<LookupAddress[]>>();
  return (hostname, { all }, callback) => {
    const finding = underWay.get(hostname) ?? resolve(hostname).finally(() => underWay.delete(hostname));
    underWay.set(hostname, finding);
    finding.then(
      (found) => {
        const allowed = found.filter(({ address }) => guard.allows(address));
        const [first] = allowed;
        if (!first) callback(new OutboundError(`${PRIVATE_ADDRESS}.`, { mayHaveArrived: false }), []);
        else if (all) callback(null, allowed);
        else callback(null, first.address, first.family);
      },
      (error: unknown) => callback(error as NodeJS.ErrnoException, []),
    );
  };
}
