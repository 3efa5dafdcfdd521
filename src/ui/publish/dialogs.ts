import { Notice } from 'obsidian';
import { Publishing } from '../../app/publishing';
import type { Ledger } from '../../publish/ledger';
import { closingOnUnload, type Services } from '../services';
import { ConfirmModal, outcomeOf, whyNothing } from './confirm-modal';
import { ManageModal } from './manage-modal';

/** Publishing, with the dialogs and notices through which it asks and tells the user. */
export function publishingWithDialogs(services: Services, ledger: Ledger): Publishing {
  const { plugin, app } = services;
  return new Publishing(services, ledger, {
    whileChecking: () => {
      const notice = new Notice('Checking what is published…', 0);
      return () => notice.hide();
    },
    sayNothingToDo: (question, plan) => void new Notice(whyNothing(question, plan)),
    confirm: async (question, account, plan, carryOut) => {
      const done = await closingOnUnload(plugin, new ConfirmModal(app, question, account, plan)).ask(carryOut);
      if (done) new Notice(outcomeOf(done));
    },
    manage: (account, actions) => closingOnUnload(plugin, new ManageModal(app, account, actions)).open(),
  });
}
