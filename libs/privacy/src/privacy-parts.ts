import type { Provider, Type } from '@nestjs/common';
import { ErasureStore } from './erasure/erasure-store';
import { ErasureWorker } from './erasure/erasure-worker';
import { ErasuresConsumer } from './erasure/erasures.consumer';
import { HoldingsController } from './export/holdings.controller';
import { PersonSeal } from './people/person-seal';
import { PersonalData } from './personal-data';
import { RetentionSchedule } from './retention/retention-schedule';

// Parts of a service's own module, and not a module of their own, so that its `PersonalData` can use its providers.

export const PRIVACY_CONTROLLERS = [ErasuresConsumer, HoldingsController];

export function privacyProviders(data: Type<PersonalData>): Provider[] {
  return [
    { provide: PersonalData, useClass: data },
    PersonSeal,
    ErasureStore,
    ErasureWorker,
    RetentionSchedule,
  ];
}
