import type { operations } from '@moderato/client';

type Json<Holder> = Holder extends { content: { 'application/json': infer Content } } ? Content : never;
type Responses<Name extends keyof operations> = operations[Name]['responses'];

export type Answer<Name extends keyof operations> = Json<Responses<Name>[keyof Responses<Name>]>;
export type Body<Name extends keyof operations> = Json<operations[Name]['requestBody']>;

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
