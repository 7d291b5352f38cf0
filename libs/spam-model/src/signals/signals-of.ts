import type { Comment } from '../reading/comment';

export const signalBucketsOf = (comment: Comment): number[] => (comment.links.length > 0 ? [1] : []);
export const wordingOf = (bucket: number): string | undefined => (bucket === 1 ? 'a link' : undefined);
