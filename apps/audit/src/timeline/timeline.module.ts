import { Module } from '@nestjs/common';
import { SiteChanges } from './site-changes';
import { TimelineController } from './timeline.controller';
import { Timelines } from './timelines';

@Module({ controllers: [TimelineController], providers: [SiteChanges, Timelines] })
export class TimelineModule {}
