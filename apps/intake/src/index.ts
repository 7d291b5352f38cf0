import { banListMigration, BanListModule } from '@moderato/ban-list';
import { erasuresMigration, PRIVACY_CONTROLLERS, privacyProviders } from '@moderato/privacy';
import type { ServiceDefinition } from '@moderato/service';
import { BrowserAccess } from '@moderato/tenancy';
import { tombstonesMigration } from '@moderato/tombstones';
import { Module } from '@nestjs/common';
import { AKISMET_PROVIDERS, akismetUsageMigration } from './akismet';
import { Backlog } from './backlog/backlog';
import { Turns } from './backlog/turns';
import { Waves } from './backlog/waves';
import { MeController } from './commenters/me.controller';
import { Participation } from './commenters/participation';
import { CommentStore } from './comments/comment-store';
import { DeletingController } from './deleting/deleting.controller';
import { Deletion } from './deleting/deletion';
import { Duplicates } from './duplicates/duplicates';
import { Editing } from './editing/editing';
import { EditingController } from './editing/editing.controller';
import { Revisions } from './editing/revisions';
import { ExportingController } from './exporting/exporting.controller';
import { Challenges } from './form/challenges';
import { FormCheck } from './form/form-check';
import { FormController } from './form/form.controller';
import { Forms } from './form/forms';
import { NonceKey } from './form/nonce-key';
import { SpentNonces } from './form/spent-nonces';
import { Importer } from './importing/importer';
import { ImportingController } from './importing/importing.controller';
import { migrations } from './migrations';
import { MembersController } from './points/members.controller';
import { PointsConsumer } from './points/points.consumer';
import { ErasureRequestsConsumer } from './privacy/erasure-requests.consumer';
import { IntakeData } from './privacy/intake-data';
import { PeopleController } from './privacy/people.controller';
import { PurgesConsumer } from './purging/purges.consumer';
import { ReactionStore } from './reactions/reaction-store';
import { ReactionsController } from './reactions/reactions.controller';
import { Reports } from './reports/reports';
import { ReportsController } from './reports/reports.controller';
import { Admission } from './submission/admission';
import { Submission } from './submission/submission';
import { SubmissionController } from './submission/submission.controller';
import { TakenDownController } from './taken-down/taken-down.controller';
import { TargetStore } from './targets/target-store';
import { Targets } from './targets/targets';
import { TargetsController } from './targets/targets.controller';
import { PublicPages } from './threads/public-pages';
import { Threads } from './threads/threads';
import { ThreadsController } from './threads/threads.controller';
import { Outcomes } from './verdicts/outcomes';
import { VerdictWaits } from './verdicts/verdict-waits';
import { VerdictsConsumer } from './verdicts/verdicts.consumer';

@Module({
  imports: [BanListModule],
  controllers: [
    SubmissionController,
    FormController,
    ThreadsController,
    EditingController,
    DeletingController,
    ReactionsController,
    ReportsController,
    MeController,
    TakenDownController,
    MembersController,
    TargetsController,
    ImportingController,
    ExportingController,
    VerdictsConsumer,
    PointsConsumer,
    PurgesConsumer,
    PeopleController,
    ErasureRequestsConsumer,
    ...PRIVACY_CONTROLLERS,
  ],
  providers: [
    Submission,
    Admission,
    Backlog,
    Turns,
    Waves,
    CommentStore,
    Duplicates,
    VerdictWaits,
    Outcomes,
    Participation,
    Threads,
    PublicPages,
    Editing,
    Revisions,
    Deletion,
    ReactionStore,
    Reports,
    Targets,
    TargetStore,
    Importer,
    BrowserAccess,
    Forms,
    Challenges,
    FormCheck,
    NonceKey,
    SpentNonces,
    ...AKISMET_PROVIDERS,
    ...privacyProviders(IntakeData),
  ],
})
class IntakeModule {}

export const intake: ServiceDefinition = {
  name: 'intake',
  module: IntakeModule,
  migrations: [
    banListMigration,
    tombstonesMigration,
    erasuresMigration,
    ...migrations,
    akismetUsageMigration,
  ],
};
