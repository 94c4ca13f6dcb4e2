import type { WrittenAnswer } from '../../core/common/results';
import { data, fill, make, phrase } from './page';

/** The addresses of the PDFs on show, which hold memory until they are revoked. */
let documents: string[] = [];

/** A written answer. Its pictures only ever go into an `<img>`, where no script of an SVG runs. */
export function writtenView({ html, files }: WrittenAnswer): HTMLElement {
  documents.forEach((address) => URL.revokeObjectURL(address));
  documents = [];
  // The grader has typeset it, and has escaped any markup of the student's.
  const view = make('div', { className: 'written', innerHTML: html });
  for (const link of view.querySelectorAll('a')) link.target = '_blank';
  for (const { path, digest } of files) {
    const inText = [...view.querySelectorAll('img')].filter(
      (one) => one.getAttribute('src') === `data:,${digest}`,
    );
    const place = view.appendChild(make('figure'));
    const tell = (name: 'unshown' | 'tooLarge'): void =>
      fill(place, make('p', 'notice', phrase(name, { file: path })));
    if (digest === undefined) tell('unshown');
    else {
      void attachment(digest).then((address) => {
        if (address === undefined) return tell('tooLarge');
        if (!address.startsWith('data:image/')) return fill(place, ...documentView(address, path));
        for (const picture of inText) picture.src = address;
        if (inText.length > 0) place.remove();
        else fill(place, make('img', { src: address, alt: path }));
      });
    }
  }
  return view;
}

async function attachment(digest: string): Promise<string | undefined> {
  if (!data.live) return data.attachments[digest];
  const reply = await fetch(`attachment?digest=${digest}`).catch(() => undefined);
  return reply?.ok ? ((await reply.json()) as { address?: string }).address : undefined;
}

function documentView(address: string, path: string): HTMLElement[] {
  const text = atob(address.slice(address.indexOf(',') + 1));
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  // With this type the browser never takes it for a page, whatever it holds.
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/pdf' }));
  documents.push(href);
  const link = make('a', { href, target: '_blank' }, phrase('openFile', { file: path }));
  return [
    link,
    ...(navigator.pdfViewerEnabled
      ? [make('iframe', { src: `${href}#navpanes=0&view=FitH`, title: path })]
      : []),
  ];
}
