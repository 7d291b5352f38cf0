import { gzipSync } from 'node:zlib';
import { problem } from '../support/api';

export function serving(platform) {
  it('sends one script of at most 25 kB gzipped, which a browser can keep', async () => {
    const { body, headers } = await platform.anyone.get('/widget.js');
    expect(gzipSync(body).length).toBeLessThanOrEqual(25_000);
    expect(headers).toMatchObject({ 'content-encoding': 'gzip', 'access-control-allow-origin': '*' });
    expect((await platform.anyone.get('/widget.js', { 'if-none-match': headers.etag })).status).toBe(304);
    const plain = await platform.anyone.get('/widget.js', { 'accept-encoding': 'gzip;q=0, identity' });
    expect([plain.headers['content-encoding'], plain.body]).toEqual([undefined, body]);
  });

  it('has no demo page without a demo site', async () => {
    expect(await platform.anyone.get('/demo', { accept: 'text/html' })).toMatchObject(
      problem(404, 'not_found'),
    );
  });
}
