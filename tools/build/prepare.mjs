// Builds dist. It is plain JavaScript because a global install from git runs it before anything is installed: npm then
// passes --global on to the step that should get the tools. docs/ci.md has the command that works.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const { npm_config_global: isGlobal, npm_config_install_links: copiesFolders } = process.env;
const run = (command) => execSync(command, { stdio: ['ignore', process.stderr, process.stderr] });

if (!existsSync('node_modules/tsx')) {
  if (isGlobal === 'true' && copiesFolders !== 'true') {
    console.error(
      'To install qt-rosetta globally from git, add --install-links. Else npm links to a folder that it then deletes.',
    );
    process.exit(1);
  }
  run('npm ci --global=false --prefix . --include=dev --ignore-scripts --no-audit --no-fund');
}
run('npm run --global=false --prefix . --silent build');
