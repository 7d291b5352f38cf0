import { Quality } from './quality';

function figuresOf({ spam = [], ham = [] }) {
  const quality = new Quality();
  const judged = (spam_score) => ({
    spam_score,
    action: spam_score > 0.9 ? 'spam' : spam_score > 0.5 ? 'hold' : 'publish',
  });
  for (const score of spam) quality.add('spam', judged(score));
  for (const score of ham) quality.add('ham', judged(score));
  return quality.figures();
}

it('lets 1% of the ham score above the cut, and counts no spam that only equals it', () => {
  const ham = [...Array(197).fill(0.1), 0.6, 0.8, 0.95];
  expect(figuresOf({ ham, spam: [0.05, 0.6, 0.7, 0.99] })).toEqual({
    spam_caught_at_1pct_ham: 0.5,
    roc_auc: expect.closeTo((0 + 197.5 + 198 + 200) / 800),
    accuracy: 200 / 204,
    spam_published: 0.25,
    ham_not_published: 3 / 200,
    ham_spam_or_rejected: 1 / 200,
  });
});

it('gives no figure that needs a class which the file lacks', () => {
  expect(figuresOf({ ham: [0.1] })).toMatchObject({
    spam_caught_at_1pct_ham: null,
    roc_auc: null,
    spam_published: null,
    accuracy: 1,
  });
});
