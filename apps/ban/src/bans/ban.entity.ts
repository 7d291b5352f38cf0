import { newId, type Actor } from '@moderato/events';
import { Column, Entity, PrimaryColumn } from 'typeorm';

const HOUR_MS = 3_600_000;

/** It names exactly one of `user_id`, `email` and `network`. */
@Entity('bans')
export class BanEntity {
  @PrimaryColumn('uuid') id!: string;
  /** A slug, or `ALL_SITES`. */
  @Column('text') site!: string;
  @Column('integer') sequence!: number;
  @Column('text', { nullable: true }) user_id!: string | null;
  @Column('text', { nullable: true }) email!: string | null;
  @Column('cidr', { nullable: true }) network!: string | null;
  @Column('text') reason!: string;
  @Column('boolean') shadow!: boolean;
  @Column('boolean') remove_comments!: boolean;
  @Column('uuid', { nullable: true }) comment_id!: string | null;
  /** The policy's `ban_after` when strikes brought it; null for a ban by a person. */
  @Column('integer', { nullable: true }) strikes_needed!: number | null;
  /** Whether too many of those strikes have been withdrawn since. */
  @Column('boolean') unfounded!: boolean;
  /** Its person was erased while it ran. It is deleted when it ends. */
  @Column('boolean') outlives_erasure!: boolean;
  /** Null for a permanent ban. Lifting sets it to that moment. */
  @Column('timestamptz', { nullable: true }) until!: Date | null;
  @Column('timestamptz') created_at!: Date;
  @Column('jsonb') created_by!: Actor;
  @Column('jsonb', { nullable: true }) lifted_by!: Actor | null;
}

type Given = Pick<BanEntity, 'site' | 'reason' | 'created_at' | 'created_by'> & Partial<BanEntity>;

/** 0 hours is for good. */
export function newBan(given: Given, hours: number): BanEntity {
  return {
    id: newId(),
    sequence: 1,
    user_id: null,
    email: null,
    network: null,
    shadow: false,
    remove_comments: false,
    comment_id: null,
    strikes_needed: null,
    unfounded: false,
    outlives_erasure: false,
    until: hours === 0 ? null : new Date(given.created_at.getTime() + hours * HOUR_MS),
    lifted_by: null,
    ...given,
  };
}

export function isActive({ until, lifted_by }: BanEntity, now: Date): boolean {
  return lifted_by === null && (until === null || until > now);
}

/** The same, as an SQL condition. */
export function isActiveAt(now: string): string {
  return `bans.lifted_by IS NULL AND (bans.until IS NULL OR bans.until > ${now})`;
}
