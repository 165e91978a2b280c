// The form in which a visitor builds a chain.
{
  const { byId, element, catalog, link, presets, rows, select, MOST_STAGES } = playground;
  const { flow, fromEvent } = preactor;
  const list = byId('stages');
  const kinds = byId('kinds');
  const preset = byId('preset');
  const [problems, undo] = [byId('problems'), byId('undo')];
  const ownChain = element('option', { disabled: true }, 'Your own chain');

  playground.readKind = () => kinds.querySelector(':checked').value;

  /** What is wrong with a number is said in its row, so that it is in view. */
  const showProblemsIn = (row = byId('chain-card')) => {
    if (problems.parentElement !== row) row.append(problems);
  };

  const readStages = () => [...list.children].map(rows.read);
  const showStages = (stages) => {
    showProblemsIn();
    list.replaceChildren(...stages.map(rows.make));
  };

  /** "Start from" names a preset only while the chain is just that. */
  const showPreset = () => {
    const textOf = (stages) => stages.join('/');
    const isShown = (name) =>
      textOf(presets[name].map(rows.make).map(rows.read)) === textOf(readStages());
    const name = Object.keys(presets).find(isShown);
    if (name) ownChain.remove();
    else preset.prepend(ownChain);
    preset.value = name ?? ownChain.value;
  };

  const announce = () => {
    undo.hidden = true;
    const isFull = list.children.length >= MOST_STAGES;
    for (const button of [byId('add'), ...list.querySelectorAll('.insert')])
      button.disabled = isFull;
    byId('full').textContent = isFull
      ? `A chain here has ${MOST_STAGES} operators at most, so that all lanes stay in view. Remove one to add another.`
      : '';
    // Not `disabled`, which would take the focus from a row that has just reached the end.
    for (const row of list.children) {
      row.querySelector('.earlier').ariaDisabled = !row.previousElementSibling;
      row.querySelector('.later').ariaDisabled = !row.nextElementSibling;
    }
    showPreset();
    list.dispatchEvent(new Event('chain'));
  };

  const changed = () => {
    byId('link-problem').textContent = byId('field-problem').textContent = '';
    link.write(playground.readKind(), readStages());
    announce();
  };

  const addBefore = (next) => {
    list
      .insertBefore(rows.make(['map']), next)
      .querySelector('select')
      .focus();
    changed();
  };

  const on = (target, name, listener) => flow(fromEvent(target, name)).subscribe(listener);

  on(list, 'input', ({ target }) => {
    showProblemsIn(target.closest('li'));
    if (target.name === 'operator') rows.swap(target.closest('li'), target.value);
    if (target.type !== 'number') return changed();
    if (!target.value) {
      byId('field-problem').textContent =
        `“${target.parentElement.textContent}” needs a number. Until then it stays ${target.defaultValue}.`;
      return;
    }
    target.defaultValue = target.value;
    changed();
  });
  on(list, 'focusout', ({ target }) => {
    if (target.type !== 'number' || target.value) return;
    target.value = target.defaultValue;
    byId('field-problem').textContent = '';
  });
  on(
    list,
    'input',
    () => problems.textContent.trim() && problems.scrollIntoView({ block: 'nearest' }),
  );

  let removed;
  on(list, 'click', ({ target, detail }) => {
    // After the first click of a double one, another row's button lies under the pointer.
    if (detail > 1) return;
    if (target.matches('.insert')) addBefore(target.closest('li'));
    if (!target.matches('.remove')) return;
    const row = target.closest('li');
    removed = { row, next: row.nextElementSibling };
    showProblemsIn();
    row.remove();
    changed();
    Object.assign(undo, { hidden: false, textContent: `Put ${row.dataset.name} back` });
    byId('add').focus();
  });
  on(undo, 'click', ({ detail }) => {
    if (detail > 1) return;
    list.insertBefore(removed.row, removed.next).querySelector('select').focus();
    changed();
  });
  on(list, 'moved', changed);
  on(kinds, 'input', changed);
  on(byId('add'), 'click', ({ detail }) => (detail < 2 || undo.hidden) && addBefore(null));

  preset.append(...select(Object.keys(presets)).children);
  on(preset, 'input', () => {
    showStages(presets[preset.value]);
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
    const { kind = 'pipe', stages = Object.values(presets)[0] } = linked ?? {};
    kinds.querySelector(`[value=${kind}]`).checked = true;
    showStages(stages);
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
