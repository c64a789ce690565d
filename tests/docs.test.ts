import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { buildSchema, isExecutableDefinitionNode, parse, validate } from 'graphql';

const ROOT = join(import.meta.dirname, '..');
const CODE_BLOCK = /^ *```(\w*)\n(.*?)^ *```$/gms;

/** Their queries ask for fields that exist only once the reader has added them. */
const TUTORIALS = ['docs/guides/new-module.md', 'docs/guides/custom-fields.md'];

const PAGES = find(['README.md', 'docs/**/*.md', 'examples/**/*.md']);

function find(patterns) {
  return globSync(patterns, { cwd: ROOT, exclude: ['**/node_modules', '**/tests'] });
}

function read(path) {
  return readFileSync(join(ROOT, path), 'utf8');
}

function proseOf(page) {
  return read(page).replace(CODE_BLOCK, '');
}

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function relativeLinksOf(page) {
  return [...proseOf(page).matchAll(/\]\((?!\w+:)([^)\s]+)\)/g)].map(([, link]) => {
    const [path, anchor] = link.split('#');
    return { page, link, anchor, target: path === '' ? page : join(dirname(page), path) };
  });
}

function resolves({ target, anchor }) {
  if (!existsSync(join(ROOT, target))) return false;
  return anchor === undefined || anchorsOf(target).includes(anchor);
}

function operationsOf(page) {
  return [...read(page).matchAll(CODE_BLOCK)]
    .filter(([, language]) => language === 'graphql')
    .map(([, , text]) => ({ page, document: parse(text) }))
    .filter(({ document }) => document.definitions.some(isExecutableDefinitionNode));
}

/** The name of a constant may look like a setting's, and is none. */
function settingsIn(files) {
  const text = files.map(read).join('\n');
  const names = new Set(text.match(/\bSEAMLINE_[A-Z_]+/g));
  return new Set([...names].filter((name) => !text.includes(`const ${name} =`)));
}

describe('the manual', () => {
  it('links only to files and headings that exist', () => {
    const links = PAGES.flatMap(relativeLinksOf);
    const broken = links.filter((link) => !resolves(link));

    expect(links).not.toEqual([]);
    expect(broken.map(({ page, link }) => `${page}: ${link}`)).toEqual([]);
  });

  it('shows only operations that the API accepts', () => {
    const schema = buildSchema(read('schema/api.graphql'));
    const operations = PAGES.filter((page) => !TUTORIALS.includes(page)).flatMap(operationsOf);
    const problems = operations.flatMap(({ page, document }) =>
      validate(schema, document).map(({ message }) => `${page}: ${message}`),
    );

    expect(operations).not.toEqual([]);
    expect(problems).toEqual([]);
  });

  it('stays under 33,000 words', () => {
    const words = find(['README.md', 'docs/**/*.md']).flatMap((page) => read(page).match(/\S+/g));

    expect(words.length).toBeLessThan(33_000);
  });

  it('names every setting that the source reads', () => {
    const settings = settingsIn(find(['{app,bin,gateway,modules,ops,platform,sdk}/**/*.{js,ts}']));
    const named = settingsIn(PAGES);

    expect(settings).toContain('SEAMLINE_DATA_DIR');
    expect([...settings].filter((setting) => !named.has(setting))).toEqual([]);
  });
});
