import type { Case } from '../fitting/regression';
import { probabilityOf } from '../logistic';

const LEAST_PULL = 0.4;
/** A handful of labels have too few words between them to cause drift, so they may pull harder. */
const HANDFUL = { size: 10, pull: 2 };
const PULL_PER_OPPOSITE = 0.4;
/** Lets a label that the base model already gets right hold its ground against the others. */
const LEAST_SURPRISE = 0.02;

/**
 * Keeps a class from pulling much harder than the other class can pull back, however many labels it has. Most of
 * its pull goes to the labels that the base model gets most wrong.
 */
export function limitPull(own: Case[], opposites: number): void {
  const pull =
    LEAST_PULL + HANDFUL.pull / (1 + (own.length / HANDFUL.size) ** 2) + PULL_PER_OPPOSITE * opposites;
  const total = own.reduce((sum, each) => sum + surpriseOf(each), 0);
  for (const each of own) each.maxPull = (pull * surpriseOf(each)) / total;
}

const surpriseOf = ({ label, offset }: Case): number =>
  LEAST_SURPRISE + probabilityOf(label === 'spam' ? -offset : offset);
