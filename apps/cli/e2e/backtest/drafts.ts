/** Each changes another part of how the story's comments are decided. */
export const draftsFor = (outside) => ({
  'thresholds and word lists': () => ({
    thresholds: { hold: 0.15, spam: 0.5 },
    filters: {
      words: { hold: { words: ['glue'] }, spam: { substrings: ['dovetail'] } },
      links: { soft_limit: 1 },
    },
  }),
  'first-timers, whose standing comes from earlier outcomes': () => ({
    premoderation: { mode: 'first_timers', approved_needed: 1 },
    filters: { links: { hard_limit: 0 } },
  }),
  'rules that read the record and disguised links': () => ({
    content: { min_length: 6 },
    rules: [
      { name: 'bad past', when: 'author.spam + author.taken_down > 0', action: 'reject' },
      { name: 'shop', when: "'shop.com' in comment.domains", action: 'spam' },
      { name: 'one or three', when: 'author.approved == 1 || author.approved == 3', action: 'hold' },
    ],
  }),
  'admission, which also keeps a copy from a campaign': () => ({
    targets: { types: ['article'] },
    age: { close_after_days: 30 },
    form: { refuse_duplicates: true },
  }),
  'a smaller campaign, and a section': () => ({
    filters: { campaigns: { text_copies: 2, action: 'spam' } },
    sections: { video: { premoderation: { mode: 'all' } } },
  }),
  'filters that the chain never reached': () => ({
    combine: { method: 'average' },
    order: ['trusted_authors'],
    filters: { trusted_authors: {}, akismet: outside.configOf(outside.akismet) },
  }),
});
