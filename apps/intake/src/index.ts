import { banListMigration, BanListModule } from '@moderato/ban-list';
import type { ServiceDefinition } from '@moderato/service';
import { Module } from '@nestjs/common';
import { BrowserAccess } from './browser/browser-access';
import { CommentStore } from './comments/comment-store';
import { migrations } from './migrations';
import { Admission } from './submission/admission';
import { Submission } from './submission/submission';
import { SubmissionController } from './submission/submission.controller';
import { TargetStore } from './targets/target-store';
import { Targets } from './targets/targets';
import { TargetsController } from './targets/targets.controller';
import { ThreadsController } from './threads/threads.controller';
import { VerdictWaits } from './verdicts/verdict-waits';
import { VerdictsConsumer } from './verdicts/verdicts.consumer';

@Module({
  imports: [BanListModule],
  controllers: [SubmissionController, ThreadsController, TargetsController, VerdictsConsumer],
  providers: [Submission, Admission, CommentStore, Targets, TargetStore, VerdictWaits, BrowserAccess],
})
class IntakeModule {}

export const intake: ServiceDefinition = {
  name: 'intake',
  module: IntakeModule,
  migrations: [banListMigration, ...migrations],
};
