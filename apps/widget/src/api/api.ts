import type { Settings } from '../element/settings';
import type { Identity } from '../identity/identity';
import type { Answer, Answers, Body, CommentOrStatus, Order, ReactionType, Submission } from './types';

export type Api = ReturnType<typeof apiFor>;

/** The public API, for one target and one reader. */
export function apiFor({ server, site, target }: Settings, identity: Identity) {
  const urlOf = (path: string, query?: object) =>
    `${server}/api/v1/${path}?${String(new URLSearchParams({ site, ...query }))}`;
  const get = <Result>(path: string, query?: object) =>
    identity.send({ method: 'GET', url: urlOf(`comments${path}`, query) }) as Promise<Result>;
  const send = <Result>(method: string, path: string, body?: object, idempotencyKey?: string) =>
    identity.send({ method, url: urlOf(path), body, idempotencyKey }) as Promise<Result>;

  return {
    form: () => get<Answer<'getForm'>>('/form', target),
    me: () => get<Answer<'getCommenter'>>('/me'),
    count: () => get<Answer<'countComments'>>('/counts', target),
    threads: (order: Order, page: number, page_size: number) =>
      get<Answer<'listThreads'>>('/threads', { ...target, order, page, page_size }),
    replies: (thread_id: string, page: number, page_size: number) =>
      get<Answer<'listComments'>>('', { ...target, thread_id, page, page_size }),
    comment: (id: string) => get<CommentOrStatus>(`/${id}`),
    takenDown: () => get<Answer<'listTakenDown'>>('/taken-down', target),
    appeals: () => get<Answer<'listOwnAppeals'>>('/unban-request'),

    preview: (content: string, form?: Answers) =>
      send<Answer<'previewComment'>>('POST', 'comments/preview', { ...target, content, form }),
    submit: (comment: Submission, key: string) =>
      send<CommentOrStatus>('POST', 'comments', { ...target, ...comment }, key),
    edit: (id: string, content: string) => send<CommentOrStatus>('PUT', `comments/${id}`, { content }),
    remove: (id: string) => send('DELETE', `comments/${id}`),
    react: (id: string, type: ReactionType | null) =>
      send<Answer<'removeReaction'>>(
        type ? 'POST' : 'DELETE',
        `comments/${id}/react`,
        type ? { type } : undefined,
      ),
    report: (id: string, reason: string) => send('POST', `comments/${id}/report`, { reason }),
    subscribe: (comment_id: string | null, email: string | undefined) =>
      send('POST', 'subscriptions', { ...target, comment_id, email }),
    appeal: (appeal: Body<'fileAppeal'>) =>
      send<Answer<'fileAppeal'>>('POST', 'comments/unban-request', appeal),
  };
}
