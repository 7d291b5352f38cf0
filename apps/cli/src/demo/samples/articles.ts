/** Only the first has a page. The others give the queue more than one target. */
export const ARTICLES = [
  { id: '1', title: 'In praise of the night train', path: '/demo' },
  { id: '2', title: 'One bag is enough' },
  { id: '3', title: 'The station café, ranked by its soup' },
];
