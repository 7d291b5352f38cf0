import jestSequencer from '@jest/test-sequencer';

const Sequencer = jestSequencer.default ?? jestSequencer;

/** With no timings yet, Jest goes by the size of a file. The longest suites are short files that import their parts. */
export default class LongFirst extends Sequencer {
  sort(tests) {
    const isEndToEnd = ({ path }) => Number(path.includes('/e2e/'));
    return super.sort(tests).toSorted((one, other) => isEndToEnd(other) - isEndToEnd(one));
  }
}
