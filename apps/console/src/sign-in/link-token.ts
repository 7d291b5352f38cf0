import { useLocation } from 'react-router';

/** It comes after the `#`, which browsers send to no server. */
export function useLinkToken(): string | null {
  return new URLSearchParams(useLocation().hash.slice(1)).get('token');
}
