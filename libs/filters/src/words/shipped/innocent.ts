import { forms } from './forms';

/** Phrases in which a shipped word means no harm. Model-written. */
export const INNOCENT_PHRASES = forms(`
  cum laude, moby dick, maine coon(|s), pussy (cat|cats|willow|willows|riot), (blue|great|coal) tits
  spic and span, cock(-| )and(-| )bull, cock-a-doodle-doo, bastard sword, wild ass(|es)
  (don't|dont|do not|won't|not) kill yourself
`);

/** Passed over when spelled exactly so, with one capital. */
export const PROPER_NAMES = new Set(['Coon', 'Coons', 'Dick', 'Dicks', 'Hoven', 'Kike', 'Kundu', 'Quim']);
