import type { Answer } from '../api/api';

export type Role = Answer<'getSession'>['sites'][number]['role'];

// These only decide what is offered. The API decides what is allowed.
export const OPERATOR: readonly Role[] = ['operator'];
export const ADMINS: readonly Role[] = [...OPERATOR, 'admin'];
export const MODERATORS: readonly Role[] = [...ADMINS, 'moderator'];
export const AUDITORS: readonly Role[] = [...ADMINS, 'auditor'];
export const STAFF: readonly Role[] = [...MODERATORS, 'auditor'];

export const ROLE_NAMES: Record<Role, string> = {
  operator: 'Operator',
  admin: 'Admin',
  moderator: 'Moderator',
  auditor: 'Auditor',
};
