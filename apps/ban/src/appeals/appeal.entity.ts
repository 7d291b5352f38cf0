import type { Actor } from '@moderato/events';
import { Column, Entity, PrimaryColumn } from 'typeorm';

export const APPEAL_STATUSES = ['pending', 'approved', 'rejected'] as const;
export type AppealStatus = (typeof APPEAL_STATUSES)[number];

@Entity('appeals')
export class AppealEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') site!: string;
  @Column('integer') sequence!: number;
  @Column('text') user_id!: string;
  /** These two are kept only if a ban on them stopped the person. */
  @Column('text', { nullable: true }) email!: string | null;
  @Column('text', { nullable: true }) ip!: string | null;
  /** These two are set against a take-down, and null against a ban. */
  @Column('uuid', { nullable: true }) comment_id!: string | null;
  @Column('integer', { nullable: true }) revision!: number | null;
  /** No two pending appeals of a site have the same. */
  @Column('text') matter!: string;
  @Column('text') message!: string;
  @Column('text') status!: AppealStatus;
  /** The moderator's answer. */
  @Column('text', { nullable: true }) reason!: string | null;
  @Column('timestamptz') created_at!: Date;
  @Column('timestamptz', { nullable: true }) resolved_at!: Date | null;
  @Column('jsonb', { nullable: true }) resolved_by!: Actor | null;
}
