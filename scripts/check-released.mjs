// What is released may be added to, and never changed. So every file that the branch has ever gained under
// test/released must still be as it was then. After a mistaken edit, restoring the file makes this pass again.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const git = (...args) => execFileSync('git', ['-c', 'core.quotePath=false', ...args], { encoding: 'utf8' }).trim();

function fail(message) {
  console.error(message);
  process.exit(1);
}

if (git('rev-parse', '--is-shallow-repository') === 'true') {
  fail('This clone lacks the history of test/released, so it cannot be checked. Run "git fetch --unshallow".');
}

// Only first parents are followed, so a file counts as it was merged, and not as its branch first had it.
const options = ['--first-parent', '--no-renames', '--diff-filter=A', '--raw', '--no-abbrev', '--format=%H'];
const pinned = new Map();
let commit;
// The log starts with the newest commit, so a file that was added twice ends up with its first contents.
for (const line of git('log', ...options, '--', 'test/released').split('\n')) {
  const [details, file] = line.split('\t');
  if (file) pinned.set(file, { commit, blob: details.split(' ')[3] });
  else if (line) commit = line;
}
if (!pinned.size) fail('The history has no file under test/released. Run this from the root of the repository.');

const changed = [...pinned].filter(([file, { blob }]) => !existsSync(file) || git('hash-object', file) !== blob);
if (changed.length) {
  const commands = changed.map(([file, { commit }]) => `  git checkout ${commit.slice(0, 12)} -- ${file}`);
  fail(`Files under test/released were changed or deleted. Restore them:\n${commands.join('\n')}`);
}
console.log(`The ${pinned.size} files of test/released are unchanged.`);
