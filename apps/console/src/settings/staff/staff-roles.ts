import type { Answer } from '../../api/api';
import { ROLE_NAMES } from '../../session/roles';

export type StaffRole = Answer<'changeRole'>['role'];

const MAY: Record<StaffRole, string> = {
  moderator: 'Rules on comments, bans, and answers appeals.',
  auditor: 'Reads, verifies the archive, and exports or erases a person.',
  admin: 'All of that, and changes the policy, keys and staff.',
};

export const STAFF_ROLES = Object.entries(MAY).map(([value, description]) => ({
  value,
  label: ROLE_NAMES[value as StaffRole],
  description,
}));
