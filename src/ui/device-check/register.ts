import { attempt } from '../controls';
import { closingOnUnload, type Services } from '../services';

export function registerDeviceCheck(services: Services): void {
  const open = async (): Promise<void> => {
    const { CheckModal } = await import('./check-modal');
    closingOnUnload(services.plugin, new CheckModal(services)).open();
  };
  services.plugin.addCommand({ id: 'check-device', name: 'Check this device', callback: () => attempt(open) });
}
