/** Runs in the browser, as its own source text, so it may use nothing from outside itself. */
export function tryIt(): void {
  const MOST_SHOWN = 20_000;
  const find = <T extends HTMLElement>(within: ParentNode, selector: string): T => within.querySelector(selector) as T;
  const all = (form: HTMLElement, selector: string) => Array.from(form.querySelectorAll<HTMLInputElement>(selector));
  const quote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

  function requestOf(form: HTMLFormElement): { url: URL; init: RequestInit; curl: string } {
    // Relative, so that the page also works under a proxy's prefix.
    const url = new URL(`.${form.dataset.path}`, location.href);
    for (const { name, value } of all(form, '[data-query]')) if (value) url.searchParams.set(name, value);
    const headers: Record<string, string> = {};
    const curl = [`curl ${quote(url.href)}`];
    const key = document.querySelector<HTMLInputElement>('#key')?.value;
    if (key) {
      headers.Authorization = `Bearer ${key}`;
      curl.push('-H "Authorization: Bearer $TRFKIT_API_KEY"');
    }
    let body: string | FormData | undefined;
    const shown = form.querySelector<HTMLElement>('[data-type]:not([hidden])');
    const text = shown?.querySelector('textarea');
    if (shown && text) {
      body = text.value;
      headers['Content-Type'] = shown.dataset.type as string;
      curl.push(`-H ${quote(`Content-Type: ${shown.dataset.type}`)}`, `--data-binary ${quote(body)}`);
    } else if (shown) {
      body = new FormData();
      for (const { name, files } of all(shown, 'input')) {
        for (const file of Array.from(files ?? [])) {
          body.append(name, file);
          curl.push(`-F ${quote(`${name}=@${file.name}`)}`);
        }
      }
    }
    return { url, init: { method: form.dataset.method, headers, body }, curl: curl.join(' \\\n  ') };
  }

  async function textOf(answer: Blob): Promise<string> {
    if (!/^text|json/.test(answer.type)) return `${answer.size} bytes`;
    let text = await answer.slice(0, 2 ** 22).text();
    if (/^application\/(problem\+)?json/.test(answer.type) && answer.size <= 2 ** 22) {
      // A list of numbers stays on one line.
      text = JSON.stringify(JSON.parse(text), null, 2).replace(/\[\n[-+\d.e,\s]+\]/g, (list) =>
        list.replace(/\s+/g, '').replaceAll(',', ', '),
      );
    }
    return text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN)}\n… The download has the rest.` : text;
  }

  async function send(form: HTMLFormElement): Promise<void> {
    const { url, init, curl } = requestOf(form);
    const [status, output, button] = ['.status', '.output', 'button'].map((selector) => find(form, selector));
    const link = find<HTMLAnchorElement>(form, '.save');
    find(form, '.answer').hidden = false;
    find(form, '.curl').textContent = curl;
    status.textContent = 'Waiting…';
    status.className = 'status';
    output.textContent = '';
    link.hidden = true;
    URL.revokeObjectURL(link.href);
    button.toggleAttribute('disabled', true);
    try {
      const response = await fetch(url, init);
      const answer = await response.blob();
      let said = '';
      response.headers.forEach((value, name) => {
        if (name.startsWith('trfkit-') && value !== '[]') said += `${name}: ${value}\n`;
      });
      output.textContent = (said && `${said}\n`) + (await textOf(answer));
      status.textContent = `${response.status} ${response.statusText}`;
      status.classList.add(response.ok ? 'good' : 'bad');
      link.href = URL.createObjectURL(answer);
      link.hidden = !response.ok;
    } catch {
      status.textContent = 'No complete answer. Is the server running?';
      status.classList.add('bad');
    }
    button.toggleAttribute('disabled', false);
  }

  for (const form of Array.from(document.forms)) {
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      void send(form);
    });
    form.querySelector<HTMLSelectElement>('.body-type')?.addEventListener('change', ({ target }) => {
      for (const each of all(form, '[data-type]'))
        each.hidden = each.dataset.type !== (target as HTMLSelectElement).value;
    });
  }
}
