import type { Actor } from '@moderato/events';
import { Injectable } from '@nestjs/common';
import type { Case } from '../cases/case';
import type { CaseKey } from '../cases/case-file';
import { Cases } from '../cases/cases';
import { perform, type CaseAction } from './actions';
import type { Ruling, Terms } from './rulings.dto';

@Injectable()
export class Rulings {
  constructor(private readonly cases: Cases) {}

  rule(site: string, id: string, ruling: Ruling, by: Actor): Promise<Case> {
    return this.act({ site, id }, ruling.status, ruling, by);
  }

  act(key: CaseKey, action: CaseAction, terms: Terms, by: Actor): Promise<Case> {
    return this.cases.changeOne(key, (file) => perform(file, action, terms, by));
  }
}
