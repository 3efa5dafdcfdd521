import { USER_PARAMETER } from '../publish/share-link';
import { Visit } from './visit';

/** Only the page's host can set these. No link can point a visitor at another directory. */
function setting(name: string): string {
  return document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content ?? '';
}

new Visit(document.querySelector('main') ?? document.body, {
  user: new URLSearchParams(location.search).get(USER_PARAMETER) ?? '',
  directories: { handleResolver: setting('handle-resolver'), directory: setting('plc-directory') },
  onChoose: (user) => {
    location.search = new URLSearchParams({ [USER_PARAMETER]: user }).toString();
  },
});
