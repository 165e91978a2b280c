// The form in which a visitor builds a chain.
{
  const { byId, element, catalog, link, presets, MOST_STAGES } = playground;
  const { fromEvent, pipe } = preactor;
  const list = byId('stages');
  const kinds = byId('kinds');

  playground.readKind = () => kinds.querySelector(':checked').value;

  const select = (names, properties) =>
    Object.assign(
      element('select', {}, ...names.map((name) => element('option', {}, name))),
      properties,
    );

  const field = ({ label, initial, options }, setting = initial) =>
    element(
      'label',
      {},
      label,
      options
        ? select(Object.keys(options), { name: 'argument', selectedIndex: setting })
        : element('input', { name: 'argument', type: 'number', step: 'any', value: setting }),
    );

  const row = ([name, ...settings]) => {
    const { about, parameters = [] } = catalog[name];
    const remove = element(
      'button',
      { type: 'button', className: 'remove', ariaLabel: `Remove ${name}` },
      'Remove',
    );
    return element(
      'li',
      {},
      select(Object.keys(catalog), { name: 'operator', ariaLabel: 'Operator', value: name }),
      ...parameters.map((parameter, i) => field(parameter, settings[i])),
      element('div', { className: 'about' }, element('p', { className: 'note' }, about), remove),
    );
  };

  const readStages = () =>
    [...list.children].map((item) => [
      item.firstChild.value,
      ...[...item.querySelectorAll('[name=argument]')].map(
        (control) => control.selectedIndex ?? control.valueAsNumber,
      ),
    ]);

  const announce = () => {
    byId('add').disabled = list.children.length >= MOST_STAGES;
    list.dispatchEvent(new Event('chain'));
  };

  const changed = () => {
    byId('link-problem').textContent = '';
    link.write(playground.readKind(), readStages());
    announce();
  };

  const on = (target, name, listener) => pipe(fromEvent(target, name)).subscribe(listener);

  on(list, 'input', ({ target }) => {
    if (target.name === 'operator') {
      const replacement = row([target.value]);
      target.closest('li').replaceWith(replacement);
      replacement.firstChild.focus();
    }
    changed();
  });
  on(list, 'click', ({ target }) => {
    if (!target.matches('.remove')) return;
    target.closest('li').remove();
    changed();
    byId('add').focus();
  });
  on(kinds, 'input', changed);
  on(byId('add'), 'click', () => {
    list.appendChild(row(['map'])).firstChild.focus();
    changed();
  });

  const preset = byId('preset');
  preset.append(...select(Object.keys(presets)).children);
  on(preset, 'input', () => {
    list.replaceChildren(...presets[preset.value].map(row));
    changed();
  });

  const showLinked = () => {
    let linked;
    try {
      linked = link.read();
      byId('link-problem').textContent = '';
    } catch (error) {
      byId('link-problem').textContent = `This link's chain was not loaded: ${error.message}.`;
    }
    const { kind = 'pipe', stages } = linked ?? {};
    kinds.querySelector(`[value=${kind}]`).checked = true;
    preset.selectedIndex = stages ? -1 : 0;
    list.replaceChildren(...(stages ?? presets[preset.value]).map(row));
    announce();
  };
  on(window, 'hashchange', showLinked);
  showLinked();

  playground.chainChanges = fromEvent(list, 'chain');

  const argumentOf = ({ options, definitions }, setting) => {
    if (!options) return { value: setting, code: String(setting) };
    const [code, value] = Object.entries(options)[setting];
    return { value, code, definition: definitions[code] };
  };

  /** The chain as it stands: each operator's name, and its arguments as `{ value, code }`. */
  playground.readChain = () =>
    readStages().map(([name, ...settings]) => {
      const { parameters, arrange } = catalog[name];
      const args = parameters?.map((parameter, i) => argumentOf(parameter, settings[i]));
      return { name, args: args && arrange(args) };
    });
}
