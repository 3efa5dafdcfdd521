import js from '@eslint/js';
import obsidianmd from 'eslint-plugin-obsidianmd';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { directoryReview } from './tools/lint/directory-review.mjs';
import { iosRule } from './tools/lint/ios-rule.mjs';

/** What each host-free folder may import, beside the leaves that any of them may use. */
const STAGES = {
  interview: ['synthesis', 'search', 'models'],
  synthesis: ['models'],
  linking: ['search', 'models'],
  search: ['models'],
  voice: ['search', 'models'],
  galaxy: ['search'],
  publish: [],
  models: [],
};
const LAYERS = { app: Object.keys(STAGES), ...STAGES, viewer: ['galaxy', 'publish', 'search'] };
const LEAVES = ['markdown', 'text', 'settings', 'state'];
const FOLDERS = [...Object.keys(LAYERS), 'ui', 'vault'];

const confine = (folder, allowed, paths = ['obsidian']) => {
  const barred = FOLDERS.filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join('|')})/`, message: 'This import runs against the flow.' }];
  return { files: [`src/${folder}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { paths, patterns }] } };
};

/** Members that the app's classes have, though `obsidian.d.ts` leaves them out. The compiler cannot see a clash. */
const COMPONENT = '_children _events _loaded registerScopeEvent';
const MODAL = 'bgEl bgOpacity dimBackground doc headerEl isOpen onClickOutside onEscapeKey selection shouldAnimate win';
const UNDECLARED_MEMBERS = {
  Component: COMPONENT,
  Plugin: `${COMPONENT} loadCSS onConfigFileChange settingTab`,
  ItemView: `${COMPONENT} actionsEl close closeable handleCopy handleCut handleDrop handlePaste headerEl iconEl open titleEl`,
  Modal: MODAL,
  '(Fuzzy)?SuggestModal': `${MODAL} chooser clearButtonEl ctaEl instructionsEl onInput updateSuggestions`,
  AbstractInputSuggest: 'isOpen lastRect reposition selectCb showSuggestions suggestEl suggestions textInputEl win',
  PluginSettingTab: 'id name navEl plugin renderedItems renderTab setting',
};

const clashes = Object.entries(UNDECLARED_MEMBERS).map(([base, members]) => {
  const names = `/^(${members.replaceAll(' ', '|')})$/`;
  const field = `:matches(PropertyDefinition, MethodDefinition)[key.name=${names}]`;
  const parameter = `TSParameterProperty:matches([parameter.name=${names}], [parameter.left.name=${names}])`;
  return {
    selector: `[superClass.name=/^${base}$/] :matches(${field}, ${parameter})`,
    message: 'Obsidian’s class has a member of this name, which this one would replace.',
  };
});

export default defineConfig([
  globalIgnores(['main.js', 'dist', 'tools/dist', '**/node_modules']),
  {
    files: ['src/**/*.ts'],
    extends: [obsidianmd.configs.recommended],
    plugins: { local: { rules: { ios: iosRule } } },
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'local/ios': 'error',
      'no-restricted-syntax': ['error', ...clashes],
      // These are proper names, which keep their capitals inside a sentence.
      'obsidianmd/ui/sentence-case': [
        'warn',
        {
          brands: [
            'Zettel Interviewer',
            'Zettels',
            'Zettel',
            'Obsidian',
            'Markdown',
            'Gemini',
            'Google',
            'Deepgram',
            'Ollama',
            'LM Studio',
            'OpenAI',
            'Whisper',
            'AT Protocol',
            'Bluesky',
            'WebGL',
            'Hugging Face',
          ],
        },
      ],
    },
  },
  {
    // These folders also run in workers, tests or the public page, where Obsidian's helpers and `window` are absent.
    files: [...Object.keys(LAYERS), ...LEAVES].map((folder) => `src/${folder}/**/*.ts`),
    rules: {
      'obsidianmd/prefer-window-timers': 'off',
      'obsidianmd/prefer-create-el': 'off',
      'obsidianmd/no-global-this': 'off',
    },
  },
  {
    // Streaming needs `fetch`, which `requestUrl` cannot do. Every other file goes through this one.
    files: ['src/models/network.ts'],
    rules: { 'no-restricted-globals': 'off' },
  },
  ...Object.entries(LAYERS).map(([folder, allowed]) => confine(folder, allowed)),
  ...LEAVES.map((folder) => confine(folder, [])),
  {
    files: ['src/text/**/*.ts'],
    rules: { 'no-restricted-imports': ['error', { paths: ['obsidian'], patterns: ['../*'] }] },
  },
  confine('vault', [], []),
  {
    // Tools and tests never run inside Obsidian, so its guidelines do not apply to them.
    files: ['tools/**/*.{ts,mts,mjs}', 'tests/**/*.{ts,mts}', '*.{mjs,mts}'],
    extends: [js.configs.recommended, typescript.configs.recommended],
    languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.jest } },
  },
  directoryReview,
]);
