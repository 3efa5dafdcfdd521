import type { HoverParent } from 'obsidian';
import { withoutPair } from '../../linking/dismissals';
import { linkOnEvidence } from '../../linking/proposals';
import type { Match } from '../../search/search';
import { iconButton } from '../controls';
import { noteLink } from '../navigation';
import type { Services } from '../services';
import { renderDetails, renderFolderIfNeeded, renderMarks } from './match-details';
import { addLink, offerUndo } from './undo';

export const HOVER_SOURCE = 'zettel-interviewer-related';

/** What the rows of one list have in common. */
export interface RelatedList {
  readonly services: Services;
  readonly hoverParent: HoverParent;
  /** The open note. Without one, rows can only be opened and dragged. */
  readonly from: string | undefined;
  readonly matches: readonly Match[];
}

export function renderRelatedRow(parent: HTMLElement, match: Match, list: RelatedList): void {
  const { services, from } = list;
  const row = parent.createEl('li', { cls: 'zi-match zi-related-row', attr: { draggable: 'true' } });
  row.addEventListener('dragstart', ({ dataTransfer }) => {
    dataTransfer?.clearData();
    dataTransfer?.setData('text/plain', services.notes.linkTo(match.path, from ?? ''));
  });

  const title = noteLink(row.createDiv('zi-match-title'), services.app, match.path, match.title);
  title.draggable = false;
  title.addEventListener('mouseover', (event) => {
    const { hoverParent } = list;
    const link = { linktext: match.path, sourcePath: from ?? '' };
    services.app.workspace.trigger('hover-link', {
      event,
      source: HOVER_SOURCE,
      hoverParent,
      targetEl: title,
      ...link,
    });
  });
  renderFolderIfNeeded(row, match, list.matches);
  renderDetails(row, match);

  const foot = row.createDiv('zi-match-foot');
  renderMarks(foot, match, list.matches);
  if (from === undefined) return;
  const actions = foot.createDiv('zi-match-actions');
  if (!match.linked)
    iconButton(actions, 'link', `Link to ${match.title}`, () => addLink(services, from, linkOnEvidence(match)));
  iconButton(actions, 'x', `Dismiss ${match.title}`, () => dismiss(services, from, match));
}

async function dismiss({ settings }: Services, from: string, { path, title }: Match): Promise<void> {
  await settings.update({ dismissedPairs: [...settings.value.dismissedPairs, [from, path]] });
  offerUndo(`“${title}” will not be suggested for this note again.`, () =>
    settings.update({ dismissedPairs: withoutPair(settings.value.dismissedPairs, from, path) }),
  );
}
