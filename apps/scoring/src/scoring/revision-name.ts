/** Each revision is scored, and labelled, on its own. */
export function nameOf({ comment_id, revision }: { comment_id: string; revision: number }): string {
  return `${comment_id}:${revision}`;
}
