import { COMMENT_STATUSES, type CommentStatus } from '@moderato/policy';
import { z } from 'zod';

const decidedStatus = z.enum(COMMENT_STATUSES).exclude(['pending']);

export const statusCounts = z.object({
  visible: z.int(),
  held: z.int(),
  spam: z.int(),
  hidden: z.int(),
  rejected: z.int(),
  deleted: z.int(),
});

type StatusCounts = z.infer<typeof statusCounts>;

export function sumOf(groups: { count: number }[]): number {
  return groups.reduce((sum, { count }) => sum + count, 0);
}

export function countByStatus(groups: { status: CommentStatus; count: number }[]): StatusCounts {
  const countOf = (wanted: CommentStatus) => sumOf(groups.filter(({ status }) => status === wanted));
  return Object.fromEntries(decidedStatus.options.map((status) => [status, countOf(status)])) as StatusCounts;
}
