// The benchmark's yardstick: reads every schema of two commits from git and parses it, and nothing more.
const { execFileSync } = require('node:child_process');

const git = (args, input) => execFileSync('git', args, { input, maxBuffer: 2 ** 30 });

for (const commit of process.argv.slice(2)) {
  const ids = String(git(['ls-tree', '-r', commit])).match(/[\da-f]{40}(?=\t.*\.json$)/gm);
  const blobs = git(['cat-file', '--batch', '--buffer'], `${ids.join('\n')}\n`);
  for (let offset = 0; offset < blobs.length; ) {
    const start = blobs.indexOf(10, offset) + 1;
    const end = start + Number(blobs.toString('latin1', offset, start).split(' ')[2]);
    JSON.parse(blobs.toString('utf8', start, end));
    offset = end + 1;
  }
}
