import { serving } from './console/serving';
import { inTheConsole } from './support/console';

inTheConsole((platform) => {
  describe('serving', () => serving(platform));
});
