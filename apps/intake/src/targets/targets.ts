import { targetRefusal, type Policy, type Refusal } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import { isDeepStrictEqual } from 'node:util';
import { withDefaults, type Description, type TargetKey } from './target';
import { TargetStore } from './target-store';

export interface TargetState {
  /** Undefined if the site has never described it. */
  target: Description | undefined;
  /** Why it takes no comment now, if it takes none. */
  refusal: Refusal | undefined;
}

/** Whether a target is open, given what is stored of it and what a request says of it inline. */
@Injectable()
export class Targets {
  constructor(private readonly store: TargetStore) {}

  async look(policy: Policy, key: TargetKey, inline?: Partial<Description>): Promise<TargetState> {
    return stateOf(policy, key, await this.stored(key), inline);
  }

  /** Also keeps the inline description, which is true whatever becomes of the comment. */
  async describe(policy: Policy, key: TargetKey, inline?: Partial<Description>): Promise<TargetState> {
    const stored = await this.stored(key);
    const state = stateOf(policy, key, stored, inline);
    const isNews = inline && !isDeepStrictEqual(state.target, stored);
    if (isNews && !typeRefusal(policy, key.target_type)) await this.store.merge(key, inline);
    return state;
  }

  private async stored(key: TargetKey): Promise<Description | undefined> {
    const found = await this.store.find(key);
    return found && withDefaults(found.description);
  }
}

/** A target that is open and has no date can be refused for nothing but its type. */
export function typeRefusal(policy: Policy, type: string): Refusal | undefined {
  return targetRefusal(policy, type, withDefaults({}), new Date());
}

function stateOf(
  policy: Policy,
  { target_type }: TargetKey,
  stored: Description | undefined,
  inline: Partial<Description> | undefined,
): TargetState {
  const target = inline ? withDefaults({ ...stored, ...inline }) : stored;
  return { target, refusal: targetRefusal(policy, target_type, target, new Date()) };
}
