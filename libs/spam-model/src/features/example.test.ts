import fc from 'fast-check';
import { read } from '../reading/comment';
import { exampleOf, featuresIn, MAX_EXAMPLE_BYTES } from './example';
import { extract } from './extract';
import { GROUP_LIMITS, GROUPS } from './space';

const SAMPLE = {
  content: 'Splendid, 42 [gnomes](http://quill.test/a)!',
  name: 'Ann Quill',
  url: 'quill.test',
  email: 'ann@mail.test',
};

describe('an example', () => {
  it('holds exactly the features of its sample', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme', maxLength: 300 }), fc.webUrl(), (content, url) => {
        const sample = { ...SAMPLE, content, url };
        const stored = featuresIn(exampleOf(sample));
        const { features } = extract(read(sample));
        for (const group of GROUPS) expect([...stored[group]]).toEqual([...features[group].toSorted()]);
      }),
      { seed: 1 },
    );
  });

  it('stays as it is, since sites have stored it', () => {
    expect(Buffer.from(exampleOf(SAMPLE)).toString('base64')).toBe(
      'AQgBBRAEFAUqBATCywe8pwHm+yfkTAL+3TCqtQUP75kEsIYFwbsDk5AT+tcFj5MBvZIEmb0Eo7oC8X7+kAGf6gOHOMFEmu4EAp3GB5CcEgOv0BuXhwbwnQcnuKsCt8MC4bMBu6AC8SjNHaQSuSXyN5WKAaM3lC2QqQHb0gL8Du2vAcXAA8LgAac95ir+1wK0V5AqpccCkYkB2lSVEbNtoh25wwbP3QHkkgP03QGErgTY2QP0igLNJ/+5A58b',
    );
  });

  it('takes nothing from the local part of a mail address', () => {
    expect(exampleOf({ ...SAMPLE, email: 'other@mail.test' })).toEqual(exampleOf(SAMPLE));
  });

  it('is bounded', () => {
    const content = Array.from({ length: 50_000 }, (_, at) => (at * 7919).toString(36)).join(' ');
    expect(exampleOf({ ...SAMPLE, content }).length).toBeLessThanOrEqual(MAX_EXAMPLE_BYTES);
    const most = GROUPS.reduce((sum, group) => sum + 2 + 2 * GROUP_LIMITS[group] + 64, 1);
    expect(most).toBeLessThanOrEqual(MAX_EXAMPLE_BYTES);
  });

  it.each([
    ['empty', () => []],
    ['of a later version', (bytes: number[]) => [2, ...bytes.slice(1)]],
    ['cut short', (bytes: number[]) => bytes.slice(0, -1)],
    ['too long', (bytes: number[]) => [...bytes, 0]],
    ['of a huge count', () => [1, 255, 255, 255, 127]],
  ])('is refused when %s', (_, damage) => {
    expect(() => featuresIn(Uint8Array.from(damage([...exampleOf(SAMPLE)])))).toThrow(
      'The example is damaged',
    );
  });
});
