import { PolicyError, policySchema, resolvePolicy } from '../index';

function faultsOf(document) {
  try {
    resolvePolicy(document);
    return [];
  } catch (error) {
    expect(error).toBeInstanceOf(PolicyError);
    return error.faults.map(({ pointer }) => pointer);
  }
}

it('fills in the preset and the defaults around what a document says', () => {
  expect(resolvePolicy({ content: { max_length: 50 } })).toMatchObject({
    preset: 'balanced',
    content: { min_length: 1, max_length: 50 },
    rate_limit: { comments_per_minute: 20 },
  });
});

it("replaces the preset's list of filters", () => {
  expect(resolvePolicy({ filters: [] }).filters).toEqual([]);
});

it('reads a resolved policy back unchanged', () => {
  const resolved = resolvePolicy({});
  expect(policySchema.parse(JSON.parse(JSON.stringify(resolved)))).toEqual(resolved);
});

it.each([
  [{ preset: 'lenient' }, ['/preset']],
  [{ treshold: 1, content: { max: 1 } }, ['/content/max', '/treshold']],
  [{ content: { min_length: 10, max_length: 5 } }, ['/content/min_length']],
  [{ filters: [{ use: 'magic' }] }, ['/filters/0/use']],
  [{ browser: { origins: ['https://a.example/path'] } }, ['/browser/origins/0']],
  [{ notifications: { moderators: ['a@b.example\r\nBcc: c@d.example'] } }, ['/notifications/moderators/0']],
])('refuses %j at %j', (document, pointers) => {
  expect(faultsOf(document)).toEqual(pointers);
});
