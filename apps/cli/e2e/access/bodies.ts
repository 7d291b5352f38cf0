/** A valid body for each route with an `{id}` that needs one before it looks the id up. */
export const BODIES = {
  'PATCH admin/staff/{id}': { role: 'auditor' },
  'PUT comments/{id}': { content: 'Second thoughts.' },
  'POST comments/{id}/react': { type: 'like' },
  'POST comments/{id}/report': { reason: 'spam' },
  'PATCH admin/comments/{id}/status': { status: 'hidden' },
  'PUT admin/comments/{id}/content': { content: 'Second thoughts.' },
  'POST admin/comments/unban-requests/{id}/resolve': { action: 'reject', reason: 'It stands.' },
};
