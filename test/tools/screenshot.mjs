// Draws a Markdown report as GitHub does. Needs Chromium on the PATH, or named by CHROMIUM.
// usage: npm run screenshot                       makes docs/comment.png from examples/
//        npm run screenshot -- FILE.md FILE.png   draws any report; with OPEN=1 its details are unfolded
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { chromium } from 'playwright-core';
import { commentOnExamples } from './example-comment.mjs';

const root = resolve(import.meta.dirname, '../..');
const [source, picture = join(root, 'docs/comment.png')] = process.argv.slice(2);
const markdown = source ? readFileSync(source, 'utf8') : await commentOnExamples(root);
const body = micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
const css = readFileSync(join(root, 'node_modules/github-markdown-css/github-markdown-light.css'), 'utf8');
const frame =
  '.markdown-body { font-size: 14px; padding: 16px; border: 1px solid #d1d9e0; border-radius: 6px; max-height: 1500px; overflow: hidden }';

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
  args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND'],
});
const page = await browser.newPage({ viewport: { width: 850, height: 600 }, deviceScaleFactor: source ? 1 : 2 });
await page.setContent(
  `<!doctype html><style>${css}${frame}</style><article class="markdown-body">${process.env.OPEN ? body.replaceAll('<details>', '<details open>') : body}</article>`,
);
await page.locator('article').screenshot({ path: picture });
await browser.close();
