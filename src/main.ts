import { Notice, Plugin } from 'obsidian';
import { Distiller } from './app/distiller';
import { Gate } from './app/gate';
import { Interviews } from './app/interviews';
import { Runs } from './app/run';
import { ZettelLayouts } from './app/zettel-layouts';
import { Models } from './models/models';
import { SettingsStore } from './settings/settings-store';
import { registerDeviceCheck } from './ui/device-check/register';
import { registerGalaxy } from './ui/galaxy/galaxy-view';
import { registerInterview } from './ui/interview/register';
import { registerLinking } from './ui/linking/register';
import { registerNotes } from './ui/notes/register';
import { registerProviders, requestWithoutCors } from './ui/providers/register';
import { registerPublishing } from './ui/publish/register';
import { registerSearch } from './ui/search/register';
import type { Services } from './ui/services';
import { SettingsTab } from './ui/settings/settings-tab';
import { registerSynthesis } from './ui/synthesis/register';
import { registerDistillAudio } from './ui/voice/distill-audio';
import { offerLeftovers } from './ui/voice/leftover-notice';
import { voiceParts } from './ui/voice/voice-parts';
import { voiceSettings } from './ui/voice/voice-settings';
import { deviceOf, settingsFile } from './vault/device';
import { Exclusions } from './vault/exclusions';
import { History } from './vault/history';
import { Notes } from './vault/notes';
import { templateSyntax } from './vault/template-syntax';
import { VaultTags } from './vault/vault-tags';

export default class ZettelInterviewer extends Plugin {
  private readonly store = new SettingsStore(settingsFile(this), (message) => new Notice(message, 0));

  override async onExternalSettingsChange(): Promise<void> {
    await this.store.load();
  }

  override async onload(): Promise<void> {
    const { app, store: settings } = this;
    const exclusions = new Exclusions(this, settings);
    await Promise.all([settings.load(), exclusions.load()]);

    const notes = new Notes(app, () => settings.value);
    const device = deviceOf(app);
    const models = new Models(() => settings.value, device.secret, requestWithoutCors);
    const base = {
      plugin: this,
      app,
      settings,
      notes,
      exclusions,
      device,
      models,
      tags: new VaultTags(this, exclusions),
      layouts: new ZettelLayouts(notes, settings, () => templateSyntax(app.vault)),
      history: new History(this, notes),
      gate: new Gate(exclusions, (path) => notes.peek(path)),
      runs: new Runs(),
      ...voiceParts(this, settings, { models, secret: device.secret, withoutCors: requestWithoutCors }),
    };
    this.register(() => base.runs.close());
    const index = registerSearch(base);
    const parts = { ...base, search: index.search };
    const distiller = new Distiller(parts);
    const services: Services = { ...parts, distiller, interviews: new Interviews(parts, distiller) };

    registerDistillAudio(services, registerSynthesis(services));
    offerLeftovers(services);
    registerGalaxy(services);
    registerDeviceCheck(services);
    this.addSettingTab(
      new SettingsTab(services, [
        ...registerProviders(services),
        ...index.settings,
        ...registerInterview(services),
        ...registerNotes(services),
        ...registerLinking(services),
        voiceSettings(services),
        ...registerPublishing(services),
      ]),
    );
  }
}
