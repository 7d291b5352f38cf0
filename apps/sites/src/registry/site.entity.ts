import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('sites')
export class SiteEntity {
  @PrimaryColumn('text') slug!: string;
  @Column('text') name!: string;
  @Column('text', { nullable: true }) url!: string | null;
  /** Counts the site's changes, so that consumers can tell a stale event. */
  @Column('integer') sequence!: number;
  @Column('integer') policy_version!: number;
  @Column('timestamptz') created_at!: Date;
}
