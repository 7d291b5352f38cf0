import type { ArchivedData } from '../archived';
import { saying, who } from './phrases';

export function erasureRequested({ by, reference }: ArchivedData<'erasure.requested'>): string {
  return `${who(by)} asked for a person to be erased${saying(reference)}`;
}

export function erasureClosed({ status }: ArchivedData<'erasure.closed'>): string {
  return status === 'complete'
    ? 'The erasure was completed in every service.'
    : 'The erasure was refused, because several members share the address.';
}
