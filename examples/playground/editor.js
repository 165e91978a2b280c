// The form in which a visitor builds a chain.
{
  const { byId, element, catalog, presets } = playground;
  const { fromEvent, pipe } = preactor;
  const MOST_STAGES = 4;
  const list = byId('stages');

  const select = (names, properties) =>
    element('select', properties, ...names.map((name) => element('option', {}, name)));

  const field = ({ label, initial, options }) =>
    element(
      'label',
      {},
      label,
      options
        ? select(Object.keys(options), { name: 'argument' })
        : element('input', { name: 'argument', type: 'number', value: initial }),
    );

  const changed = () => {
    byId('add').disabled = list.children.length >= MOST_STAGES;
    list.dispatchEvent(new Event('chain'));
  };

  const row = (name) => {
    const [about, parameters = []] = catalog[name];
    const picker = select(Object.keys(catalog), { name: 'operator', ariaLabel: 'Operator' });
    picker.value = name;
    const remove = element(
      'button',
      { type: 'button', className: 'remove', ariaLabel: `Remove ${name}` },
      'Remove',
    );
    return element(
      'li',
      {},
      picker,
      ...parameters.map(field),
      element('div', { className: 'about' }, element('p', { className: 'note' }, about), remove),
    );
  };

  const on = (target, name, listener) => pipe(fromEvent(target, name)).subscribe(listener);

  on(list, 'input', ({ target }) => {
    if (target.name === 'operator') {
      const replacement = row(target.value);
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
  on(byId('add'), 'click', () => {
    list.appendChild(row('map')).firstChild.focus();
    changed();
  });

  const showPreset = () => {
    list.replaceChildren(...presets[byId('preset').value].map(row));
    changed();
  };
  byId('preset').append(...select(Object.keys(presets)).children);
  byId('preset').selectedIndex = 0;
  on(byId('preset'), 'input', showPreset);
  showPreset();

  playground.chainChanges = fromEvent(list, 'chain');

  /** The chain as it stands: each operator's name, and its arguments as `{ value, code }`. */
  playground.readChain = () =>
    [...list.children].map((item) => {
      const name = item.firstChild.value;
      const controls = item.querySelectorAll('[name=argument]');
      const args = catalog[name][1]?.map(({ options, definition }, i) => {
        const { value, valueAsNumber } = controls[i];
        return options
          ? { value: options[value], code: value, definition }
          : { value: valueAsNumber, code: String(valueAsNumber) };
      });
      return { name, args };
    });
}
