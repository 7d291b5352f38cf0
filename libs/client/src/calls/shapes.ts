import type { components, operations } from '../api.generated';

type Json<Holder> = Holder extends { content: { 'application/json': infer Content } } ? Content : never;
type Responses<Name extends keyof operations> = operations[Name]['responses'];

/** What an operation of the API answers when it succeeds. */
export type Answer<Name extends keyof operations> = Json<Responses<Name>[keyof Responses<Name>]>;
export type Body<Name extends keyof operations> = Json<operations[Name]['requestBody']>;
export type Query<Name extends keyof operations> = NonNullable<operations[Name]['parameters']['query']>;

/** A comment as a site's key sees it: with its true status, its score and the reasons. */
export type Comment = Extract<Answer<'getComment'>, { reasons: unknown }>;
export type Problem = components['schemas']['Problem'];
