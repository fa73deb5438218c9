// The benchmark's yardstick: reads every schema and query of some commits from git, and nothing more.
// usage: node read-blobs.cjs read|parse COMMIT...
const { execFileSync } = require('node:child_process');

const git = (args, input) => execFileSync('git', args, { input, maxBuffer: 2 ** 30 });

const [mode, ...commits] = process.argv.slice(2);
for (const commit of commits) {
  const ids = String(git(['ls-tree', '-r', commit])).match(/[\da-f]{40}(?=\t.*\.(?:json|sql)$)/gm);
  const blobs = git(['cat-file', '--batch', '--buffer'], `${ids.join('\n')}\n`);
  for (let offset = 0; offset < blobs.length; ) {
    const start = blobs.indexOf(10, offset) + 1;
    const end = start + Number(blobs.toString('latin1', offset, start).split(' ')[2]);
    if (mode === 'parse') JSON.parse(blobs.toString('utf8', start, end));
    offset = end + 1;
  }
}
