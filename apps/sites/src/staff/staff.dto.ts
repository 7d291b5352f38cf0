import { STAFF_ROLES, type StaffRole } from '@moderato/events';
import { ChoiceField } from '@moderato/http';
import { z } from 'zod';

export class RoleChoice {
  @ChoiceField(STAFF_ROLES, { example: 'moderator' })
  role!: StaffRole;
}

/** Nothing here tells of other sites. */
export const staffView = z.object({
  id: z.uuid(),
  name: z.string(),
  email: z.string().nullable(),
  role: z.enum(STAFF_ROLES),
  joined_at: z.iso.datetime(),
});

export type StaffView = z.infer<typeof staffView>;
export type StaffRow = Omit<StaffView, 'joined_at'> & { joined_at: Date };

export function viewOfStaff(row: StaffRow): StaffView {
  return { ...row, joined_at: row.joined_at.toISOString() };
}
