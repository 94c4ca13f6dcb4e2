import Handlebars from 'handlebars';
import { scriptDigest } from '../common/digest';
import { UsageError } from '../common/errors';
import { oncePer } from '../common/once';
import { phraseHelpers, type Say } from '../common/wording';

/** Fills `pages/<page>.hbs`. */
export type Render = (page: string, data: object) => string;

/** The files that pages are made from. Plain data. */
export interface Templates {
  /** By path under templates/, such as `pages/student.hbs`. */
  files: Record<string, string>;
  /** By path: a template as JavaScript, if the build has compiled it. */
  compiled: Record<string, string | undefined>;
  /** The instructor's folder, if it replaces any file. */
  ownFolder?: string;
}

/** The path of the rules that typeset formulas need. */
export const FORMULA_STYLES = 'styles/formulas.css';

// Indenting a partial would also indent the code and the output that it shows.
export const COMPILE_OPTIONS = { preventIndent: true };

export function createRenderer(say: Say, { files, compiled, ownFolder }: Templates): Render {
  const engine = Handlebars.create();

  function source(path: string): string {
    if (!Object.hasOwn(files, path)) throw new Error(`no file ${path}`);
    return files[path];
  }
  const helpers: Handlebars.HelperDeclareSpec = {
    ...phraseHelpers(say.language),
    say: (phraseId: string, { hash }: Handlebars.HelperOptions) => say(phraseId, hash),
    include: (path: string) => new Handlebars.SafeString(source(path)),
    digest: oncePer(String, (path: string) => scriptDigest(source(path))),
  };
  engine.registerHelper(helpers);

  for (const [path, text] of Object.entries(files)) {
    if (!path.endsWith('.hbs')) continue;
    const code = compiled[path];
    const template = code
      ? engine.template(new Function(`return ${code}`)())
      : engine.compile(text, COMPILE_OPTIONS);
    engine.registerPartial(path.slice(0, -'.hbs'.length), template);
  }

  return (page, data) => {
    try {
      const fill = engine.partials[`pages/${page}`] as Handlebars.TemplateDelegate;
      return fill({ language: say.language, ...data });
    } catch (error) {
      if (ownFolder === undefined || error instanceof UsageError) throw error;
      const reason = (error as Error).message;
      throw new UsageError('report.templateFailed', { folder: ownFolder, reason });
    }
  };
}
