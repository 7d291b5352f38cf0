import type { Answer, Body, operations } from '@moderato/client';

export type { Answer, Body };

export type Comment = Answer<'listComments'>['items'][number];
/** Of a comment that they may not read, a visitor gets no more than this. */
export type CommentOrStatus = Comment | Pick<Comment, 'id' | 'status'>;
export type ThreadStart = Answer<'listThreads'>['items'][number];
export type Order = NonNullable<operations['listThreads']['parameters']['query']['order']>;
export type FormRules = Answer<'getForm'>;
export type Challenge = NonNullable<FormRules['challenge']>;
export type Member = NonNullable<Answer<'getCommenter'>['user']>;
export type Ban = NonNullable<Answer<'getCommenter'>['ban']>;
export type Appeal = Answer<'listOwnAppeals'>['items'][number];
export type ReactionType = Body<'reactToComment'>['type'];
export type Submission = Omit<Body<'submitComment'>, 'target_type' | 'target_id'>;
export type Answers = NonNullable<Submission['form']>;
