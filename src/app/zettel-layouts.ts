import { titleOf } from '../markdown/paths';
import type { Settings } from '../settings/settings';
import { Observable, type Readable } from '../state/observable';
import type { TemplateSyntax } from '../synthesis/placeholders';
import { fileNameFault, USUAL_FILE_NAME } from '../synthesis/zettel-name';
import { readTemplate, USUAL_TEMPLATE, type ZettelTemplate } from '../synthesis/zettel-template';
import { messageOf } from '../text/messages';

/** How Zettels are named and laid out. */
export interface ZettelLayout {
  readonly template: ZettelTemplate;
  readonly fileName: string;
  readonly syntax: TemplateSyntax;
}

interface TemplateNotes {
  read(path: string): Promise<string>;
  resolve(linkpath: string, from: string): string | null;
}

/** Reads the user's template and pattern anew for each Zettel. A faulty one is named, and the usual one stands in. */
export class ZettelLayouts {
  /** Sentences for the user, about the layout that was last used. */
  readonly faults = new Observable<readonly string[]>([]);

  constructor(
    private readonly notes: TemplateNotes,
    private readonly settings: Readable<Pick<Settings, 'zettelTemplate' | 'zettelFileName'>>,
    readonly syntax: () => Promise<TemplateSyntax>,
  ) {}

  async current(): Promise<ZettelLayout> {
    const { zettelTemplate, zettelFileName } = this.settings.value;
    const faults: string[] = [];
    const template = await this.template(zettelTemplate).catch((error: unknown) => {
      faults.push(`The Zettel template “${titleOf(zettelTemplate)}” was not used. ${messageOf(error)}`);
      return USUAL_TEMPLATE;
    });
    const syntax = await this.syntax();
    const pattern = zettelFileName.trim() || USUAL_FILE_NAME;
    const nameFault = fileNameFault(pattern, syntax);
    if (nameFault) faults.push(`The Zettel file name “${pattern}” was not used. ${nameFault}`);
    this.faults.set(faults);
    return { template, fileName: nameFault ? USUAL_FILE_NAME : pattern, syntax };
  }

  /** Throws with what is wrong. */
  async template(typed: string): Promise<ZettelTemplate> {
    if (typed.trim() === '') return USUAL_TEMPLATE;
    const path = this.notes.resolve(typed.trim(), '');
    if (!path?.endsWith('.md')) throw new Error('The vault has no such note. Choose another in the settings.');
    return readTemplate(await this.notes.read(path), await this.syntax());
  }
}
