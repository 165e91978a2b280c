// One operator of the chain, with its settings, as a row of the form.
{
  const { catalog, element } = playground;

  playground.select = (names, properties) =>
    Object.assign(
      element('select', {}, ...names.map((name) => element('option', {}, name))),
      properties,
    );
  const { select } = playground;

  const field = ({ label, initial, options }, setting = initial) =>
    element(
      'label',
      {},
      label,
      options
        ? select(Object.keys(options), { name: 'argument', selectedIndex: setting })
        : element('input', {
            name: 'argument',
            type: 'number',
            step: 'any',
            defaultValue: setting,
          }),
    );

  const controlsOf = (row) => [...row.querySelectorAll('[name=argument]')];

  /** A number's `defaultValue` is the last that was one, which stands in while the field is empty. */
  const settingOf = (control) => control.selectedIndex ?? Number(control.defaultValue);

  const BUTTONS = [
    ['earlier', '↑', (name) => `Move ${name} up`],
    ['later', '↓', (name) => `Move ${name} down`],
    ['insert', 'Insert', (name) => `Insert before ${name}`],
    ['remove', 'Remove', (name) => `Remove ${name}`],
  ];

  /** The list of operators stays in place, or it would forget what has been typed on it. */
  const fill = (row, name, settings) => {
    const { about, parameters = [] } = catalog[name];
    row.dataset.name = name;
    row
      .querySelector('.settings')
      .replaceChildren(...parameters.map((parameter, i) => field(parameter, settings[i])));
    row.querySelector('.note').textContent = about;
    for (const [job, , labelFor] of BUTTONS)
      row.querySelector(`.${job}`).ariaLabel = labelFor(name);
  };

  /** For each row, the values that differ from the initial ones, by their labels. */
  const chosen = new WeakMap();

  playground.rows = {
    make([name, ...settings]) {
      const buttons = BUTTONS.map(([job, text]) =>
        element('button', { type: 'button', className: job }, text),
      );
      const row = element(
        'li',
        {},
        element('span', { className: 'grip', title: 'Drag to move', ariaHidden: 'true' }, '⠿'),
        select(Object.keys(catalog), { name: 'operator', ariaLabel: 'Operator', value: name }),
        element('div', { className: 'settings' }),
        element(
          'div',
          { className: 'about' },
          element('p', { className: 'note' }),
          element('div', { className: 'tools' }, ...buttons),
        ),
      );
      chosen.set(row, new Map());
      fill(row, name, settings);
      return row;
    },

    /** Makes `row` another operator, which gets the visitor's settings where it has the same ones. */
    swap(row, name) {
      const values = chosen.get(row);
      controlsOf(row).forEach((control, i) => {
        const { label, initial, options } = catalog[row.dataset.name].parameters[i];
        if (settingOf(control) === initial) values.delete(label);
        else values.set(label, options ? control.value : settingOf(control));
      });
      const carried = ({ label, options }) => {
        if (!options) return values.get(label);
        return Math.max(0, Object.keys(options).indexOf(values.get(label)));
      };
      fill(row, name, catalog[name].parameters?.map(carried) ?? []);
    },

    read: (row) => [row.dataset.name, ...controlsOf(row).map(settingOf)],
  };
}
