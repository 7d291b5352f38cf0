import type { Sample } from '../sample';

const OFFER = 'Cheap sleeper tickets and hotel vouchers, this week only. Get your discount here';

/** One text from many names. A moderator has caught the first. */
const CAMPAIGN = ['deals4u', 'best_fares', 'travel_promo', 'voucher_king', 'fly4less'].map(
  (by, at): Sample => ({
    by,
    on: String(1 + (at % 3)),
    text: `${OFFER}: https://cheap-tickets.example/offer?ref=${101 + at}`,
    ...(at === 0 && { ruling: { status: 'spam' } }),
  }),
);

/** Work for the moderators. Beyond the rulings here, each verdict is the policy's own. */
export const TROUBLE: Sample[] = [
  {
    by: 'loud_carriage',
    text: 'Only a complete fool would believe a word of this, and the people agreeing with it are no brighter.',
    reports: ['Insults other readers', 'Abuse or harassment'],
    ruling: { status: 'hidden', reason: 'Insults other readers' },
    ban: {
      reason: 'Insulting other readers',
      duration_hours: 168,
      appeal:
        'I had just missed my connection and took it out on everyone here. I am sorry, and it will not happen again.',
    },
  },
  {
    by: 'gricer99',
    text: 'The conductor on that route is a thief, and everybody knows it. I can tell you which street he lives on.',
    reports: ['Accuses a real person', 'Offers to share a home address', 'Abuse or harassment'],
  },
  {
    by: 'hot_take',
    on: '3',
    text: 'Whoever ranked these has clearly never tasted food. Stick to writing about luggage.',
    reports: ['Rude to the author', 'Adds nothing'],
  },
  {
    by: 'rail_diary',
    text: 'Great article! I wrote about the same route on my blog, please check it out: https://rail-diary.example/sleeper',
  },
  {
    by: 'map_nerd',
    on: '2',
    text: 'Check out my free packing list, you can download it here: https://lists.example/one-bag',
    ruling: { status: 'visible' },
  },
  {
    by: 'spare_berth',
    as: 'guest',
    text: 'I have two spare tickets for Friday, best price, contact me at spare@mail.example',
  },
  {
    by: 'cab_view',
    text: 'Nice post! Please follow my channel for more train videos https://videos.example/cab-view',
  },
  ...CAMPAIGN,
  {
    by: 'crypto_mentor',
    text: 'I make $7,500 a week from home with bitcoin trading!!! Visit https://fast-profit.example and subscribe to my channel to earn money now',
    ruling: { status: 'spam' },
    ban: { reason: 'Spam', duration_hours: 0 },
  },
  {
    by: 'Rychlá půjčka',
    as: 'guest',
    text: 'PŮJČKA BEZ REGISTRU do 15 minut!!! Peníze ihned na účet, klikněte zde: https://pujcka-hned.example',
  },
  {
    by: 'essay writing service',
    as: 'guest',
    on: '2',
    text: 'Very nice post, thanks for sharing this useful information. Visit our website for the best essay writing service: https://essays.example',
  },
];
