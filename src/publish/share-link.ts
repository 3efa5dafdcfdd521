import { webAddress } from './rich-text';

export const USER_PARAMETER = 'user';

/** The address at which anyone can see this user's galaxy. Null when `page` is no web address. */
export function shareLink(page: string, user: string): string | null {
  const address = webAddress(page.trim());
  if (!address) return null;
  const link = new URL(address);
  link.searchParams.set(USER_PARAMETER, user.trim().replace(/^@/, ''));
  return link.href;
}
