/** Each has a schema, its consumer groups and a part in every erasure. */
export const SERVICE_NAMES = [
  'sites',
  'intake',
  'scoring',
  'decision',
  'ban',
  'notification',
  'audit',
] as const;
