import type { SettingDefinitionItem } from 'obsidian';
import { webAddress } from '../../publish/rich-text';
import type { Services } from '../services';
import { secretRow, testRow } from '../settings/rows';

const validate = (address: string): string | undefined =>
  !address || webAddress(address.trim()) ? undefined : 'Enter an address that starts with https://.';

/** `signIn` gives a sentence that says where the user is signed in. */
export function publishingSettings(services: Services, signIn: () => Promise<string>): SettingDefinitionItem[] {
  return [
    {
      type: 'group',
      heading: 'Publishing',
      items: [
        {
          name: 'Handle',
          desc: 'Your Bluesky or other AT Protocol account. A note stays private until you publish it and confirm.',
          control: { type: 'text', key: 'atprotoHandle', placeholder: 'name.bsky.social' },
        },
        secretRow(services, 'atprotoPasswordKeyId', {
          name: 'App password',
          desc: 'Make one in your account’s settings. It stays on this device, and goes only to your account’s server.',
        }),
        testRow('Connection', 'Signs in to check both. Nothing is published.', signIn, 'Sign in'),
        {
          name: 'Galaxy page',
          desc: 'Where the public galaxy page is hosted. Your share link starts with this address.',
          control: { type: 'text', key: 'galaxyPageAddress', placeholder: 'https://', validate },
        },
        {
          name: 'Handle resolver',
          desc: 'Finds the account that a handle names. It sees the handles that you look up.',
          control: { type: 'text', key: 'atprotoHandleResolver', validate },
        },
        {
          name: 'Account directory',
          desc: 'Finds the server that holds an account. Change it only for a network of your own.',
          control: { type: 'text', key: 'atprotoDirectory', validate },
        },
      ],
    },
  ];
}
