import type { Sample } from '../sample';

/** What readers of the sample article have to say. Like the rest, it is model-written. */
export const DISCUSSION: Sample[] = [
  {
    by: 'upper_berth',
    text: 'The part about waking up somewhere else is exactly it. I once pulled up the blind at six and there was a lake outside, completely still, with one man in a rowing boat. No airport has ever done that for me.',
    reactions: { like: 12, heart: 4 },
    replies: [
      {
        by: 'lightsleeper',
        text: 'You *slept*? I counted every set of points between the border and breakfast.',
        reactions: { like: 3, laugh: 6 },
        replies: [
          {
            by: 'upper_berth',
            text: 'Ask for a compartment in the middle of the carriage, away from the wheels. It makes more difference than earplugs do.',
            reactions: { like: 7 },
          },
        ],
      },
      { by: 'tea_trolley', text: 'The second night is always better than the first, I find.' },
      {
        by: 'windowseat',
        text: 'Mine was a field of sunflowers, and a dog that seemed to be waiting for the train in particular.',
        reactions: { smile: 2 },
      },
      {
        by: 'lightsleeper',
        text: 'Fine, you have all talked me into one more try. If I arrive looking like laundry, I know whom to blame.',
      },
    ],
  },
  {
    by: 'spreadsheet_dad',
    text: 'I like the idea, but the sums are kinder in the article than they were for us.\n\n> The ticket is also the hotel\n\nTrue for one person. For a family of four, one hotel room was cheaper than four berths, and it came with a shower.',
    reactions: { like: 8, thumbs_down: 1 },
    replies: [
      {
        by: 'editor',
        as: 'moderator',
        text: 'That is a fair point, and I should have said that I travel alone. Some operators sell a whole compartment at a flat price, which changes the sums for families.',
        reactions: { like: 5 },
        replies: [
          { by: 'spreadsheet_dad', text: 'I did not know that. Adding a column.', reactions: { laugh: 3 } },
        ],
      },
    ],
  },
  {
    by: 'nocni_sova',
    text: 'Nočním vlakem jezdím za babičkou už dvacet let a pořád mě to baví. Čaj od průvodčího chutná ráno líp než kdekoli jinde.',
    reactions: { like: 4, heart: 3 },
    replies: [
      {
        by: 'lehatko',
        text: 'Souhlas. Jen to topení má pořád jen dvě polohy: Sibiř a sauna.',
        reactions: { laugh: 5 },
        replies: [{ by: 'nocni_sova', text: 'A obě stihne za jednu noc.' }],
      },
    ],
  },
  {
    by: 'one_bag',
    text: 'After a dozen trips, this is all that I keep within reach:\n\n- earplugs, **two pairs**, because one always rolls away\n- a bottle of water\n- thick socks for the corridor\n\nThe rest goes on the rack and stays there until morning.',
    reactions: { like: 9, thumbs_up: 2 },
    replies: [
      {
        by: 'passing through',
        as: 'guest',
        text: 'And a clothes peg, for the curtain that never quite closes.',
      },
    ],
  },
  {
    by: 'ramp_please',
    text: 'I would love to agree, but I use a wheelchair, and there is usually one accessible compartment on the whole train. When it is taken, the train might as well not run.',
    reactions: { like: 6, sad: 4 },
    replies: [
      {
        by: 'editor',
        as: 'moderator',
        text: 'Thank you for saying so. That deserves an article of its own, and I am going to ask the operators about it.',
      },
    ],
  },
  {
    by: 'signalbox',
    text: 'I worked nights on the railway for years. That long stop at three in the morning is often deliberate: nobody wants to arrive at half past four, so the timetable has a nap built into it.',
    reactions: { like: 11, smile: 2 },
  },
  {
    by: 'red_eye',
    text: 'Unpopular opinion: twelve hours in a cupboard with five strangers is not romance, it is just a slow plane.',
    reactions: { like: 2, thumbs_down: 3 },
    reports: ['Off topic'],
    replies: [
      {
        by: 'tea_trolley',
        text: 'Two of those strangers still send me a card every winter.',
        reactions: { heart: 5 },
      },
    ],
  },
  {
    by: 'výpravčí',
    as: 'guest',
    text: 'Hezky napsané. Škoda jen, že lůžka bývají v létě vyprodaná měsíce dopředu.',
  },
  {
    by: 'two_wheels',
    text: 'Has anyone taken a bicycle on one? I can never tell from the booking page whether there is room for it.',
    replies: [
      {
        by: 'signalbox',
        text: 'It depends on the route. Ask at the counter, where they can see the carriage plan.',
      },
    ],
  },
  {
    by: 'first_timer',
    text: 'I read this on Monday and booked on Tuesday. My children think that we are going to wizard school.',
    reactions: { like: 4, laugh: 2 },
  },
  {
    by: 'windowseat',
    on: '2',
    text: 'I tried this for a week away and wore everything I brought, which has never happened before.',
  },
  {
    by: 'lehatko',
    on: '3',
    text: 'Nádražní gulášovka si zaslouží vlastní kategorii.',
    reactions: { like: 2 },
  },
];
