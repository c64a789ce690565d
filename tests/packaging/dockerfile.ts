import { execFile } from 'node:child_process';
import { cp, mkdir, readFile } from 'node:fs/promises';
import { basename, join, matchesGlob, relative } from 'node:path';
import { promisify } from 'node:util';

/**
 * Does what a Dockerfile says with no Docker: each stage is a folder in `folder`, and the Node in
 * `base` stands in for the base image. Returns the last stage. An instruction that it does not know
 * is an error, so that none goes untested.
 */
export async function buildWithoutDocker(context, folder, { base, env }) {
  const isIgnored = await ignoreRulesOf(context);
  const stages = new Map();
  let stage;

  const instructions = {
    FROM(text) {
      const name = /AS (\S+)$/.exec(text)?.[1] ?? 'image';
      stage = { root: join(folder, name), env: { PATH: base } };
      stages.set(name, stage);
    },
    WORKDIR: (path) => mkdir((stage.cwd = join(stage.root, path)), { recursive: true }),
    async COPY(text) {
      const [, from, paths] = /^(?:--from=(\S+) )?(.*)$/.exec(text);
      const sources = paths.split(' ');
      const target = sources.pop();
      const targetBase = target.startsWith('/') ? stage.root : stage.cwd;

      for (const source of sources) {
        if (!from && isIgnored(source)) throw new Error(`${source} is not in the build's context.`);
        await cp(
          join(from ? stages.get(from).root : context, source),
          join(targetBase, target, target.endsWith('/') ? basename(source) : ''),
          {
            recursive: true,
            verbatimSymlinks: true,
            filter: (path) => Boolean(from) || !isIgnored(relative(context, path)),
          },
        );
      }
    },
    RUN: (line) => promisify(execFile)('sh', ['-c', line], { cwd: stage.cwd, env }),
    ENV(text) {
      for (const [name, value] of text.split(' ').map((pair) => pair.split('='))) {
        const inStage = value.startsWith('/') ? stage.root + value : value;
        stage.env[name] = inStage.replace(/\$(\w+)/g, (_all, other) => stage.env[other]);
      }
    },
    USER: (text) => ([stage.uid, stage.gid] = text.split(':').map(Number)),
    EXPOSE: (port) => (stage.port = port),
    HEALTHCHECK: (text) => (stage.healthCheck = JSON.parse(text.split(' CMD ')[1])),
    CMD: (text) => (stage.command = JSON.parse(text)),
  };

  for (const line of await linesOf(join(context, 'Dockerfile'))) {
    const [, name, text] = /^(\S+) (.*)$/.exec(line);
    if (!instructions[name]) throw new Error(`The instruction ${name} is not supported.`);
    await instructions[name](text);
  }
  return stage;
}

/** The last pattern that matches a path, or a folder above it, decides. */
async function ignoreRulesOf(context) {
  const patterns = await linesOf(join(context, '.dockerignore'));

  return (path) => {
    const above = path.split('/').map((_name, depth, names) => names.slice(0, depth + 1).join('/'));
    const last = patterns.findLast((pattern) =>
      above.some((each) => matchesGlob(each, pattern.replace(/^!/, ''))),
    );
    return last !== undefined && !last.startsWith('!');
  };
}

async function linesOf(file) {
  const lines = (await readFile(file, 'utf8')).split('\n');
  return lines.filter((line) => line !== '' && !line.startsWith('#'));
}
