import obsidianmd from 'eslint-plugin-obsidianmd';

/** The rules that the community directory's review (obsidianmd/obsidian-workflows) counts as errors. */
const ERRORS = [
  'no-eval',
  'no-implied-eval',
  'no-unsanitized/method',
  'no-unsanitized/property',
  'obsidianmd/detach-leaves',
  'obsidianmd/no-forbidden-elements',
  'obsidianmd/no-plugin-as-component',
  'obsidianmd/no-sample-code',
  'obsidianmd/no-static-styles-assignment',
  'obsidianmd/no-unsupported-api',
  'obsidianmd/no-view-references-in-plugin',
  'obsidianmd/platform',
  'obsidianmd/regex-lookbehind',
  'obsidianmd/sample-names',
  'obsidianmd/settings-tab/no-manual-html-headings',
  'obsidianmd/settings-tab/no-problematic-settings-headings',
];

const { recommended } = obsidianmd.configs;
const recommendedRules = recommended.flatMap(({ rules = {} }) => Object.entries(rules));
const { 'no-unsanitized': unsanitized, 'eslint-comments': comments } = Object.assign(
  {},
  ...recommended.map(({ plugins }) => plugins),
);

/** The review reads the tools too, though they do not ship. This goes last, so that nothing can turn it off. */
export const directoryReview = {
  files: ['src/**/*.ts', 'tools/**/*.ts'],
  // The review passes over scripts. The smoke test is a project of its own.
  ignores: ['tools/scripts/**', 'tools/smoke/**'],
  plugins: { obsidianmd, 'no-unsanitized': unsanitized, 'eslint-comments': comments },
  languageOptions: { parserOptions: { projectService: true } },
  rules: {
    ...Object.fromEntries(recommendedRules.filter(([name]) => name.startsWith('eslint-comments/'))),
    ...Object.fromEntries(ERRORS.map((name) => [name, 'error'])),
    'eslint-comments/require-description': 'error',
  },
};
