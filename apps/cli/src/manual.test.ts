import MarkdownIt from 'markdown-it';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const ROOT = join(__dirname, '../../..');
const PAGES = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((file) => file.endsWith('.md'))
  .map((file) => join('docs', file));

const tokensOf = (page) => new MarkdownIt().parse(readFileSync(join(ROOT, page), 'utf8'), {});

/** Links and images that lead into the repository, with their paths from its root. */
function linksIn(page) {
  return tokensOf(page)
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .filter((address) => !URL.canParse(address))
    .map((address) => {
      const [path, anchor] = decodeURI(address).split('#');
      return { path: path ? join(dirname(page), path) : page, anchor };
    });
}

/** As GitHub names them. */
function anchorsIn(page) {
  return tokensOf(page)
    .filter((_, at, tokens) => tokens[at - 1]?.type === 'heading_open')
    .map(({ children }) => children.map(({ content }) => content).join(''))
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );
}

it.each(['README.md', ...PAGES])('%s links only to files and headings that exist', (page) => {
  const resolves = ({ path, anchor }) =>
    existsSync(join(ROOT, path)) && (!anchor || anchorsIn(path).includes(anchor));
  expect(linksIn(page).filter((link) => !resolves(link))).toEqual([]);
});

it('leads from the README to every page', () => {
  const reached = new Set(['README.md']);
  for (const page of reached) {
    for (const { path } of linksIn(page)) if (PAGES.includes(path)) reached.add(path);
  }
  expect(PAGES.filter((page) => !reached.has(page))).toEqual([]);
});
