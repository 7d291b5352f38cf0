import { forms } from './forms';

/** Inflections and common compounds that naughty-words lacks. Model-written. */
export const ENGLISH_FORMS = forms(`
  (|mother)fuck(s|ed|er|ers|in|ing), fuck(face|head|heads|tard|up|wit|wits), (dumb|cluster)fuck(|s)
  shit(s|e|ted|ting|tier|tiest|head|heads|hole|holes|load|show|storm), (bat|dip|horse|dog)shit, bullshit(ting|ter)
  (ass|arse)holes, arse, asses, (dumb|jack)ass(|es), ass(hat|wipe), bastards, bitch(ed|ing|y)
  cocksuck(er|ers|ing), cunts, dicks, dickhead(|s), douchebag(|s), piss(|ed), pussies
  slut(s|ty), twats, wank(ed|er|ers|ing), whores, blowjobs, dildos, fags, faggots, nigg(as|ers)
`);
