import type { Actor } from '@moderato/events';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('bans')
export class BanEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') site!: string;
  @Column('integer') sequence!: number;
  @Column('text') user_id!: string;
  @Column('text') reason!: string;
  /** Null for a permanent ban. Lifting sets it to that moment. */
  @Column('timestamptz', { nullable: true }) until!: Date | null;
  @Column('timestamptz') created_at!: Date;
  @Column('jsonb') created_by!: Actor;
  @Column('jsonb', { nullable: true }) lifted_by!: Actor | null;
}

export function isActive({ until, lifted_by }: BanEntity, now: Date): boolean {
  return lifted_by === null && (until === null || until > now);
}
