import type { Preset } from './preset';

export const textpattern: Preset = {
  age: { close_after_days: 42 },
  form: { forced_preview: true, require_name: true, require_email: true, refuse_duplicates: true },
  filters: { dnsbl: { use: 'dnsbl', action: 'reject', stop_on: ['spam', 'blatant'] } },
  combine: { method: 'estimates' },
  notifications: { mail: 'held' },
};
