/** What `require('obsidian')` gives a plugin: the mocks where they act like the app, and the host's own parts. */
export {
  apiVersion,
  BaseComponent,
  Component,
  getFrontMatterInfo,
  getLinkpath,
  MarkdownRenderChild,
  moment,
  parseFrontMatterAliases,
  parseFrontMatterEntry,
  parseFrontMatterStringArray,
  parseLinktext,
  parseYaml,
  Platform,
  requireApiVersion,
  stringifyYaml,
  stripHeading,
  stripHeadingForLink,
  TAbstractFile,
  TFile,
  TFolder,
} from 'obsidian-test-mocks/obsidian';
export { App } from './app';
export { debounce } from './debounce';
export { Events } from './events';
export { Plugin } from './plugin';
export { requestUrl } from './request-url';
export { SecretComponent } from './settings/secrets';
export { Setting, SettingGroup } from './settings/setting';
export { PluginSettingTab } from './settings/setting-tab';
export { getAllTags, parseFrontMatterTags } from './vault/parse-note';
export { normalizePath } from './vault/paths';
export { Vault } from './vault/vault';
export * from './widgets/buttons';
export { getIcon, setIcon, setTooltip } from './widgets/icons';
export { AbstractInputSuggest } from './widgets/input-suggest';
export * from './widgets/inputs';
export { Keymap, Scope } from './widgets/keymap';
export * from './widgets/menu';
export * from './widgets/modal';
export { Notice } from './widgets/notice';
export * from './widgets/suggest-modal';
export { Editor } from './workspace/editor';
export { WorkspaceLeaf } from './workspace/leaf';
export { MarkdownRenderer } from './workspace/markdown-renderer';
export { MarkdownView } from './workspace/markdown-view';
export { FileView, ItemView, View } from './workspace/leaf';

export function getLanguage(): string {
  return document.documentElement.lang;
}
