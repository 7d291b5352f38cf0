import { banListMigration, BanListModule } from '@moderato/ban-list';
import type { ServiceDefinition } from '@moderato/service';
import { BrowserAccess } from '@moderato/tenancy';
import { Module } from '@nestjs/common';
import { CommentStore } from './comments/comment-store';
import { Duplicates } from './duplicates/duplicates';
import { Challenges } from './form/challenges';
import { FormCheck } from './form/form-check';
import { FormController } from './form/form.controller';
import { Forms } from './form/forms';
import { NonceKey } from './form/nonce-key';
import { SpentNonces } from './form/spent-nonces';
import { migrations } from './migrations';
import { PurgesConsumer } from './purging/purges.consumer';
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
  controllers: [
    SubmissionController,
    FormController,
    ThreadsController,
    TargetsController,
    VerdictsConsumer,
    PurgesConsumer,
  ],
  providers: [
    Submission,
    Admission,
    CommentStore,
    Duplicates,
    VerdictWaits,
    Targets,
    TargetStore,
    BrowserAccess,
    Forms,
    Challenges,
    FormCheck,
    NonceKey,
    SpentNonces,
  ],
})
class IntakeModule {}

export const intake: ServiceDefinition = {
  name: 'intake',
  module: IntakeModule,
  migrations: [banListMigration, ...migrations],
};
